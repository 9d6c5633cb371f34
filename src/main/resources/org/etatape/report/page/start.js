// Brings the page to life. With ?figure=ID in its address, it shows that figure alone.

/**
 * The stage as a figure of a report. It opens on the first two methods that the address does not hide.
 * @param {Panel} panel
 * @param {StageData} data
 */
function showStage(panel, data) {
  const all = [...data.machines.keys()];
  const visible = all.filter((number) => !isHidden(data.machines[number].name));
  const chosen = (visible.length ? visible : all).slice(0, 2);
  mountStage(panel.canvas, data, { alone: panel.alone, address: true, theme: panel.alone ? '' : 'light', chosen });
}

function startPage() {
  const wanted = new URLSearchParams(location.search).get('figure');
  const figures = [...document.querySelectorAll('figure')];
  const alone = figures.find((figure) => figure.id === wanted);
  alone?.classList.add('chosen');
  document.body.classList.toggle('alone', alone !== undefined);

  /** @type {PackedTapes | null} */
  const packed = JSON.parse(document.getElementById('shared')?.textContent ?? 'null');
  const runs = packed?.runs.map(unpackRun) ?? [];
  for (const figure of alone ? [alone] : figures) {
    const panel = new Panel(figure);
    const data = JSON.parse(figure.querySelector('script')?.textContent ?? 'null');
    /** @type {Record<string, () => void>} */
    const kinds = {
      plot: () => showPlot(panel, data),
      bars: () => showBars(panel, data),
      picture: () => showPicture(panel, data),
      map: () => showMap(panel, data),
      closeUp: () => showCloseUp(panel, runs),
      heads: () => showHeads(panel, runs),
      stage: () => showStage(panel, data),
    };
    kinds[figure.dataset.kind ?? '']();
  }
  for (const table of document.querySelectorAll('table')) {
    if (table.classList.contains('sortable')) makeSortable(table);
    if (table.parentElement?.classList.contains('scroll')) stackWhenNarrow(table, table.parentElement);
  }
}

startPage();

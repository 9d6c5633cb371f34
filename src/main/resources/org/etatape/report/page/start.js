// Brings the page to life. With ?figure=ID in its address, it shows that figure alone.

function startPage() {
  const alone = document.getElementById(new URLSearchParams(location.search).get('figure') ?? '');
  alone?.classList.add('chosen');
  document.body.classList.toggle('alone', alone !== null);

  /** @type {PackedTapes | null} */
  const packed = JSON.parse(document.getElementById('shared')?.textContent ?? 'null');
  const tapes = { runs: packed?.runs.map(unpackRun) ?? [], names: packed?.names ?? {} };
  for (const figure of document.querySelectorAll('figure')) {
    const panel = new Panel(figure);
    const data = JSON.parse(figure.querySelector('script')?.textContent ?? 'null');
    /** @type {Record<string, () => void>} */
    const kinds = {
      plot: () => showPlot(panel, data),
      bars: () => showBars(panel, data),
      closeUp: () => showCloseUp(panel, tapes),
      heads: () => showHeads(panel, tapes),
      player: () => showPlayer(panel, tapes),
    };
    kinds[figure.dataset.kind ?? '']();
  }
  for (const table of document.querySelectorAll('table')) {
    if (table.classList.contains('sortable')) makeSortable(table);
  }
}

startPage();

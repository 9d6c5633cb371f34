// What is in core: the buffers and, for a small problem, the vector. The tableau stands beside them.

/** With more buffers than this, neighbouring blocks are shown together. */
const MOST_BUFFER_CELLS = 8;

/**
 * Draws the buffers, and gives the functions that fit and fill them.
 * @param {Element} parent
 * @param {Playlist} list
 * @returns {{resize: () => void, show: (inCore: InCore[], drives: DriveView[]) => void}}
 */
function drawBuffers(parent, list) {
  const count = list.machine.buffers;
  const row = addElement(parent, 'div', 'buffers');
  addElement(row, 'span', 'label', count === 1 ? 'buffer' : 'buffers');
  const cells = addElement(row, 'div', 'cells');
  const apart = count > 0 && count <= MOST_BUFFER_CELLS;
  let drawn = '';
  /** @type {(inCore: InCore[], drives: DriveView[]) => void} */
  const show = (inCore, drives) => {
    const contents = inCore.filter(({ reason }) => reason !== 'held').flatMap(({ drive, first, end, reason }) => {
      const { symbol, family } = describeRole(list.units[drive].role);
      const kind = `${family} ${reason}`;
      if (!apart) return [[kind, `${symbol} block${end - first > 1 ? `s ${first + 1}–${end}` : ` ${end}`}`]];
      return Array.from({ length: end - first }, (_, i) => {
        // A block goes by its name only if that is one vector's; otherwise by its number, as in the captions.
        const label = reason === 'buffered' && count <= 3 ? drives[drive].file.labels[first + i] ?? '' : '';
        if (label === symbol + (first + i + 1)) return [kind, label];
        return [kind, family === 'source' && /^[^–]+$/.test(label) ? `${symbol}: ${label}` : `${symbol} ${count > 3 && list.holds ? '#' : 'block '}${first + i + 1}`];
      });
    });
    while (contents.length < (apart ? count : 1)) contents.push(['empty', 'empty']);
    for (const [drive, { role }] of list.units.entries()) {
      const held = inCore.reduce((sum, blocks) => sum + (blocks.reason === 'held' && blocks.drive === drive ? blocks.end - blocks.first : 0), 0);
      if (held > 0) contents.push(['source held', `${describeRole(role).symbol}: ${grouped(held)} held`]);
    }
    if (String(contents) === drawn) return;
    drawn = String(contents);
    cells.replaceChildren();
    contents.forEach(([kind, text]) => addElement(cells, 'span', kind, text));
    fitText(cells, 16);
  };
  return { resize: () => fitText(cells, 16), show };
}

/** Shortens a logical such as slack:water to s:water, and sets a true minus sign. @param {string} text */
const cellText = (text) => text.replace(/^(s)(?:lack|urplus):|^(a)rtificial:/, '$1$2:').replace(/^-(?=[\d.])/, '−');

/**
 * Shows a vector or a tableau. The pivot is boxed, and its line and column are shaded.
 * @param {HTMLElement} box
 * @param {Grid | null | undefined} grid
 * @param {string} otherwise what to say if there is none
 */
function showGrid(box, grid, otherwise) {
  box.replaceChildren();
  if (!grid) {
    addElement(box, 'p', '', otherwise);
    return fitText(box, 15);
  }
  if (grid.title) addElement(box, 'h5', '', grid.title);
  const table = addElement(box, 'table');
  grid.cells.forEach((cells, line) => {
    const row = addElement(table, 'tr', grid.flagged.includes(line) ? 'flagged' : '');
    cells.forEach((text, column) => {
      const crossings = Number(line === grid.line) + Number(column === grid.column);
      addElement(row, line && column ? 'td' : 'th', ['', 'crossed', 'pivot'][crossings], cellText(text));
    });
  });
  fitText(box, 19);
}

// What is in core: the buffers and, for a small problem, the vector. The tableau stands beside them.

/** With more buffers than this, neighbouring blocks are shown together. */
const MOST_BUFFER_CELLS = 8;

/**
 * Draws the buffers, and gives the function that fills them.
 * @param {Element} parent
 * @param {Playlist} list
 * @returns {(inCore: InCore[], drives: DriveView[]) => void}
 */
function drawBuffers(parent, list) {
  const count = list.machine.buffers;
  const row = addElement(parent, 'div', 'buffers');
  addElement(row, 'span', 'label', count === 1 ? 'buffer' : 'buffers');
  const cells = addElement(row, 'div', 'cells');
  const apart = count > 0 && count <= MOST_BUFFER_CELLS;
  let drawn = '';
  return (inCore, drives) => {
    const contents = inCore.flatMap(({ drive, first, end, onTape }) => {
      const { symbol, family } = describeRole(list.units[drive].role);
      const kind = `${family} ${onTape ? 'buffered' : 'held'}`;
      if (!apart) return [[kind, `${symbol} block${end - first > 1 ? `s ${first + 1}–${end}` : ` ${end}`}`]];
      return Array.from({ length: end - first }, (_, i) => {
        const label = onTape && count <= 3 && drives[drive].file.labels[first + i];
        return [kind, !label ? `${symbol} block ${first + i + 1}` : family === 'source' ? `${symbol}: ${label}` : label];
      });
    });
    while (contents.length < (apart ? count : 1)) contents.push(['empty', 'empty']);
    if (String(contents) === drawn) return;
    drawn = String(contents);
    cells.replaceChildren();
    contents.forEach(([kind, text]) => addElement(cells, 'span', kind, text));
    fitText(cells, 16);
  };
}

/**
 * @param {HTMLElement} box
 * @param {VectorTable | undefined} vector
 */
function showVector(box, vector) {
  box.replaceChildren();
  addElement(box, 'h5', '', vector?.title ?? 'No vector is on its way.');
  if (!vector) return fitText(box, 17);
  const table = addElement(box, 'table');
  const headings = addElement(table, 'tr');
  ['', ...vector.names].forEach((name) => addElement(headings, 'th', '', name));
  for (const { label, cells, marked } of vector.rows) {
    const row = addElement(table, 'tr');
    addElement(row, 'th', '', label);
    cells.forEach((cell, i) => addElement(row, 'td', marked.includes(i) ? 'marked' : '', cell));
  }
  fitText(box, 19);
}

/**
 * @param {HTMLElement} box
 * @param {TableauTable | undefined} tableau
 */
function showTableau(box, tableau) {
  box.replaceChildren();
  if (!tableau) return;
  const table = addElement(box, 'table');
  const headings = addElement(table, 'tr');
  tableau.columns.forEach((name) => addElement(headings, 'th', '', name));
  tableau.rows.forEach((cells, r) => {
    const row = addElement(table, 'tr', tableau.infeasible.includes(r) ? 'infeasible' : '');
    cells.forEach((cell, c) => {
      const crossings = Number(r === tableau.pivotRow) + Number(c === tableau.pivotColumn);
      addElement(row, c === 0 ? 'th' : 'td', ['', 'crossed', 'marked'][crossings], cell);
    });
  });
  fitText(box, 17);
}

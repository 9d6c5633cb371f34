// The finish: who won, why, and the figures behind it.

/**
 * @param {Element} parent
 * @param {FinishData} finish
 * @param {number[]} chosen the machines on the stage, from left to right
 * @param {StageData} data
 */
function drawFinish(parent, finish, chosen, data) {
  const card = addElement(parent, 'div', 'finish');
  card.setAttribute('role', 'status');
  addElement(card, 'h4', '', finish.verdict);
  addElement(card, 'p', '', finish.margin);
  if (finish.rewinds) addElement(card, 'p', '', finish.rewinds);
  addElement(card, 'p', '', finish.why);
  addElement(card, 'small', '', 'Esc or a click closes this');
  if (finish.rows.length === 0) return card;
  const table = addElement(card, 'table');
  const headings = addElement(table, 'tr');
  addElement(headings, 'td');
  chosen.forEach((number, side) => {
    const heading = addElement(headings, 'th');
    drawSideMark(heading, side);
    addElement(heading, 'span', '', data.machines[number].name);
  });
  const most = Math.max(...finish.rows.flatMap((row) => row.amounts)) || 1;
  for (const { label, amounts, texts } of finish.rows) {
    const row = addElement(table, 'tr');
    addElement(row, 'th', '', label);
    chosen.forEach((number, side) => {
      const column = number === finish.first ? 0 : 1;
      const cell = addElement(row, 'td', `side-${side}`);
      if (amounts.length) addElement(cell, 'i').style.width = `${(66 * amounts[column] / most).toFixed(1)}%`;
      addElement(cell, 'span', '', texts[column]);
    });
  }
  return card;
}

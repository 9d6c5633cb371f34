// The map of a sweep over two parameters. It comes ready drawn: see report.sweep.MapPicture.

/**
 * @param {Panel} panel
 * @param {WinnerMap} map
 */
function showMap(panel, map) {
  const picture = new DOMParser().parseFromString(map.svg, 'image/svg+xml').documentElement;
  panel.canvas.replaceChildren(picture);
  // Its words would be too small to read at a phone's width, so there it scrolls.
  panel.canvas.style.overflowX = 'auto';
  picture.style.minWidth = '600px';
  const shown = panel.choices(map.methods, map.shown);
  const svg = d3.select(picture);
  panel.show(() => {
    const among = map.methods.filter((_, i) => shown[i]);
    svg.select('.among').text(`Among ${among.join(', ').replace(/, (?=[^,]*$)/, ' and ') || 'no methods'}`);
    const set = d3.sum(shown, (on, i) => (on ? 2 ** i : 0));
    svg.selectAll('.cell').each((_, k, cells) => {
      const look = map.looks[map.cells[k][set]];
      const cell = d3.select(cells[k]);
      cell.attr('fill-opacity', look.depth).select('rect').attr('fill', look.colour);
      cell.select('.winner').text(look.winner);
      cell.select('.margin').text(look.margin);
    });
  });
}

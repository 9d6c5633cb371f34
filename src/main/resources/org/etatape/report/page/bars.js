// Stacked bars.

/** Paul Tol's nine muted colours for colour-blind readers, with light and dark in turn. */
const PART_COLOURS = [
  '#999933', '#882255', '#ddcc77', '#332288', '#88ccee', '#cc6677', '#117733', '#44aa99', '#aa4499',
];

/**
 * @param {Panel} panel
 * @param {Bars} chart
 */
function showBars(panel, chart) {
  panel.show(() => {
    const svg = panel.clear();
    let y = drawLegend(svg, chart.parts.map((name, i) => ({
      name,
      draw: (swatch) => void swatch.append('rect').attr('x', -2).attr('y', -7)
        .attr('width', 14).attr('height', 14).attr('fill', PART_COLOURS[i]),
    })), panel.width);
    const longest = d3.max(chart.bars, (bar) => d3.sum(bar.values)) || 1;
    const x = d3.scaleLinear([0, longest], [6, panel.width - 24]);
    for (const bar of chart.bars) {
      svg.append('text').attr('x', x(0)).attr('y', y + 16)
        .text(`${bar.name}: ${formatSeconds(d3.sum(bar.values))}`);
      let before = 0;
      bar.values.forEach((value, i) => {
        const [left, width] = [x(before), x(value) - x(0)];
        svg.append('rect').attr('x', left).attr('y', y + 22).attr('width', width).attr('height', 22)
          .attr('fill', PART_COLOURS[i]).attr('stroke', '#fff').attr('stroke-width', 0.5)
          .append('title').text(`${bar.name}, ${chart.parts[i]}: ${formatSeconds(value)}`);
        if (width > textWidth(chart.parts[i]) + 6) {
          svg.append('text').attr('x', left + width / 2).attr('y', y + 37).attr('text-anchor', 'middle')
            .attr('font-size', 12).attr('fill', d3.lab(PART_COLOURS[i]).l > 52 ? '#000' : '#fff')
            .attr('pointer-events', 'none').text(chart.parts[i]);
        }
        before += value;
      });
      y += 48;
    }
    drawBottomAxis(svg, d3.axisBottom(x).ticks(panel.width / 100), y + 4, chart.axis);
    panel.size(svg, y + 50);
  });
}

// The race's curve. Styles are attributes, so that a saved SVG needs nothing from the page.

/**
 * @typedef {object} Chart
 * @property {string} title
 * @property {string} x
 * @property {string} y
 * @property {boolean} dots whether the points stand alone, and are not a line
 * @property {{name: string, points: number[][]}[]} series
 */

/**
 * @param {Chart} chart
 * @param {number} width
 * @param {number} height
 * @param {number} em the size of the type
 * @param {boolean} titled
 */
function drawChart(chart, width, height, em, titled = false) {
  const style = getComputedStyle(document.documentElement);
  /** @param {string} name */
  const colour = (name) => style.getPropertyValue(`--${name}`).trim();
  const svg = d3.create('svg').attr('width', width).attr('height', height).attr('viewBox', `0 0 ${width} ${height}`)
    .attr('role', 'img').attr('aria-label', `${chart.title}: ${chart.series.map((series) => series.name).join(' and ')}`)
    .attr('font-family', style.fontFamily).attr('font-size', em).attr('fill', colour('faint'));
  svg.append('rect').attr('width', width).attr('height', height).attr('fill', colour('card'));
  if (titled) {
    svg.append('text').attr('x', em).attr('y', 1.8 * em).attr('font-size', 1.15 * em).attr('font-weight', 700)
      .attr('fill', colour('ink')).text(chart.title);
  }

  const points = chart.series.flatMap((series) => series.points);
  // The key shares a line with the label of the axis, if both fit.
  const keyWidths = chart.series.map((series) => (3.2 + 0.6 * series.name.length) * em);
  const keyAbove = d3.sum(keyWidths) + (2 + 0.5 * chart.y.length) * em > width;
  const [top, bottom] = [((titled ? 4.6 : 1.9) + (keyAbove ? 1.5 : 0)) * em, height - 2.9 * em];
  const yRoom = clamp((bottom - top) / (3 * em), 2, 6);
  const y = d3.scaleLinear([0, d3.max(points, (p) => p[1]) || 1], [bottom, top]).nice(yRoom);
  const yTicks = y.ticks(yRoom).filter(Number.isInteger);
  const left = (titled ? 1.6 : 0.6) * em + 0.6 * em * grouped(y.domain()[1]).length;
  const x = d3.scaleLinear([0, d3.max(points, (p) => p[0]) || 1], [left, width - 1.2 * em]);
  svg.append('g').attr('transform', `translate(${left},0)`)
    .call(d3.axisLeft(y).tickValues(yTicks).tickFormat((v) => grouped(+v)).tickSize(left - x.range()[1]).tickPadding(0.4 * em))
    .call((axis) => axis.select('.domain').remove())
    .call((axis) => axis.selectAll('line').attr('stroke', colour('rule')))
    .attr('font-size', null).attr('font-family', null).attr('color', colour('faint'));
  svg.append('g').attr('transform', `translate(0,${bottom})`)
    .call(d3.axisBottom(x).tickValues(x.ticks(width / (7 * em)).filter(Number.isInteger)).tickFormat((v) => grouped(+v)).tickSizeOuter(0))
    .attr('font-size', null).attr('font-family', null).attr('color', colour('faint'));
  svg.append('text').attr('x', titled ? em : 0).attr('y', top - 0.95 * em).text(chart.y);
  svg.append('text').attr('x', (left + width) / 2).attr('y', height - 0.4 * em).attr('text-anchor', 'middle').text(chart.x);

  chart.series.forEach((series, side) => {
    const places = series.points.map((p) => /** @type {[number, number]} */ ([x(p[0]), y(p[1])]));
    const ink = colour(side ? 'right' : 'left');
    if (chart.dots) {
      const symbol = d3.symbol(side ? d3.symbolDiamond : d3.symbolCircle, em * em / (places.length > 40 ? 8 : 2.5))();
      svg.append('g').attr('fill', ink).attr('fill-opacity', 0.8).selectAll('path').data(places).join('path')
        .attr('d', symbol).attr('transform', (place) => `translate(${place.map((v) => v.toFixed(1))})`);
    } else {
      svg.append('path').attr('d', d3.line().digits(1)(places)).attr('fill', 'none').attr('stroke', ink)
        .attr('stroke-width', 0.22 * em).attr('stroke-linejoin', 'round')
        .attr('stroke-dasharray', side ? `${0.7 * em} ${0.22 * em}` : null);
    }
  });

  chart.series.forEach(({ name }, side) => {
    const ink = colour(side ? 'right' : 'left');
    const from = (keyAbove ? 0 : width - d3.sum(keyWidths)) + d3.sum(keyWidths.slice(0, side));
    const key = svg.append('g').attr('transform', `translate(${from},${top - (keyAbove ? 2.7 : 1.25) * em})`).attr('fill', ink);
    if (chart.dots) {
      key.append('path').attr('transform', `translate(${em},0)`).attr('d', d3.symbol(side ? d3.symbolDiamond : d3.symbolCircle, em * em / 2.5)());
    } else {
      key.append('path').attr('d', `M0,0H${1.62 * em}`).attr('stroke', ink).attr('stroke-width', 0.22 * em)
        .attr('stroke-dasharray', side ? `${0.7 * em} ${0.22 * em}` : null);
    }
    key.append('text').attr('x', 2.1 * em).attr('dy', '0.33em').attr('font-weight', 700).text(name);
  });
  return /** @type {SVGSVGElement} */ (svg.node());
}

// The feasible region of a problem in two variables, with each machine's path round it.

/**
 * Draws the region, and gives the function that moves the paths.
 * @param {Element} parent
 * @param {PolygonData} polygon
 * @param {Playlist[]} lists
 * @returns {(indexes: number[]) => void}
 */
function drawPolygon(parent, { names, costs, frame, corners, lines }, lists) {
  const [left, right, top, bottom] = [24, 196, 6, 170];
  const [x0, y0, x1, y1] = frame;
  const svg = addShape(addElement(parent, 'div', 'polygon'), 'svg', {
    viewBox: '0 0 200 192', role: 'img', 'aria-label': 'The feasible region, and the path so far',
  });
  /** @param {Place} place */
  const at = ({ x, y }) => `${(left + (right - left) * (x - x0) / (x1 - x0)).toFixed(1)},${(bottom - (bottom - top) * (y - y0) / (y1 - y0)).toFixed(1)}`;
  /** The line ax + by = c, across the frame. @param {number[]} line */
  const across = ([a, b, c]) => {
    if (a === 0 && b === 0) return '';
    const ends = Math.abs(b * (y1 - y0)) > Math.abs(a * (x1 - x0))
      ? [x0, x1].map((x) => ({ x, y: (c - a * x) / b }))
      : [y0, y1].map((y) => ({ x: (c - b * y) / a, y }));
    return `M${ends.map(at).join('L')}`;
  };
  const [width, height] = [right - left, bottom - top];
  const inside = addShape(svg, 'svg', { x: left, y: top, width, height, viewBox: `${left} ${top} ${width} ${height}` });
  addShape(inside, 'polygon', { class: 'region', points: corners.map(at).join(' ') });
  addShape(inside, 'path', { class: 'limits', d: lines.map(across).join('') });
  const level = addShape(inside, 'path', { class: 'level' });
  addShape(svg, 'path', { class: 'axes', d: `M${left},${top}V${bottom}H${right}` });
  addShape(svg, 'text', { x: (left + right) / 2, y: bottom + 18 }, names[0]);
  addShape(svg, 'text', { transform: `translate(${left - 9},${(top + bottom) / 2}) rotate(-90)` }, names[1]);
  const paths = lists.map((_, i) => addShape(svg, 'path', { class: `path side-${i}` }));
  const markers = lists.map((_, i) => addShape(svg, 'path', { class: `place side-${i}`, d: SIDE_MARKS[i] }));
  return (indexes) => {
    const visited = lists.map((list, i) => list.machine.bases
      .slice(0, (list.steps[indexes[i]].packed[14] ?? -1) + 1).flatMap((basis) => basis.point ?? []));
    visited.forEach((points, i) => {
      const here = points.at(-1);
      setAttributes(paths[i], { d: here ? `M${points.map(at).join('L')}` : '' });
      setAttributes(markers[i], here ? { transform: `translate(${at(here)})`, visibility: 'visible' } : { visibility: 'hidden' });
    });
    const ahead = visited.reduce((a, b) => b.length > a.length ? b : a).at(-1);
    setAttributes(level, { d: ahead ? across([costs[0], costs[1], costs[0] * ahead.x + costs[1] * ahead.y]) : '' });
  };
}

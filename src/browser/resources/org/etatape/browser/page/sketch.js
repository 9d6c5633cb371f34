// A diagram, not a measurement: how each way of finding a row moves over a file of four blocks.

/**
 * For each way: the blocks in their order on tape, and the head's moves as from, to and kind, with
 * places counted in blocks. Each inner list is one line of the diagram.
 * @type {Record<string, {blocks: string, lines: [number, number, string][][]}>}
 */
const SKETCHES = {
  ETA_PRIME: { blocks: '1234', lines: [[[0, 4, 'read']], [[4, 0, 'rewind']]] },
  BTRAN_BY_REWINDING: {
    blocks: '1234',
    lines: [4, 3, 2, 1].flatMap((k) => /** @type {[number, number, string][][]} */ (
      [[[0, k - 1, 'skip'], [k - 1, k, 'read']], [[k, 0, 'rewind']]])),
  },
  BTRAN_FROM_COPY: { blocks: '4321', lines: [[[0, 4, 'read']], [[4, 0, 'rewind']]] },
  BTRAN_BY_BACKSPACING: {
    blocks: '1234',
    lines: [4, 3, 2, 1].flatMap((k) => /** @type {[number, number, string][][]} */ (
      [[[Math.min(4, k + 1), k - 1, 'skip']], [[k - 1, k, 'read']]])),
  },
  BTRAN_BY_READING_BACKWARD: { blocks: '1234', lines: [[[4, 0, 'read']]] },
};

/** @param {Element} parent @param {string} way */
function addSketch(parent, way) {
  const sketch = SKETCHES[way];
  if (!sketch) return;
  const svg = addShape(parent, 'svg', { class: 'sketch', viewBox: '0 0 170 96', 'aria-hidden': 'true' });
  addShape(svg, 'title', {}, 'A diagram of how this method reads a file of four blocks to find one row');
  /** @param {number} place */
  const x = (place) => 3 + 30 * place;
  [...sketch.blocks].forEach((number, k) => {
    addShape(svg, 'rect', { x: x(k) + 1, y: 1, width: 28, height: 18, rx: 3 });
    addShape(svg, 'text', { x: x(k + 0.5), y: 14.5, class: 'block' }, number);
  });
  addShape(svg, 'text', { x: 129, y: 14.5 }, 'tape');
  const gap = Math.min(18, 72 / sketch.lines.length);
  const named = new Set();
  sketch.lines.forEach((moves, line) => {
    const y = 21 + gap * (line + 0.7);
    for (const [from, to, kind] of moves.filter(([a, b]) => a !== b)) {
      const back = to > from ? -6 : 6;
      addShape(svg, 'path', { class: kind, d: `M${x(from)},${y}H${x(to) + back}` });
      if (kind !== 'skip' || to < from) addShape(svg, 'path', { class: `${kind} tip`, d: `M${x(to)},${y}l${back},-3.5v7z` });
      if (!named.has(kind) && (kind !== 'skip' || to < from)) {
        addShape(svg, 'text', { class: kind, x: 129, y: y + 3.5 + (named.size && gap < 12 ? 4 : 0) }, kind === 'skip' ? 'back up' : kind);
        named.add(kind);
      }
    }
  });
}

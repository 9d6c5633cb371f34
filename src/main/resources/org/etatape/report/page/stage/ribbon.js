// A file as a ribbon of blocks, with the head on it.

const RIBBON = { left: 30, track: 7, top: 14, height: 25, leastCells: 5 };

/** @type {(text: string, room: number) => boolean} */
const fitsBlock = (text, room) => 7.6 * text.length + 3 <= room;

/**
 * A block's name if that fits, and otherwise its number; or nothing, if not all the numbers would fit.
 * @param {string | undefined} name
 * @param {number} block from 0
 * @param {number} cell its width
 * @param {number} records the most that the ribbon ever holds
 */
function ribbonLabel(name, block, cell, records) {
  if (!fitsBlock(String(records), cell)) return '';
  if (name && fitsBlock(name, cell)) return name;
  // A name can be cut short, but a range of numbers cannot.
  const letters = Math.floor((cell - 3) / 7.6);
  return name && letters >= 3 && !/\d$/.test(name) ? `${name.slice(0, letters)}.` : String(block + 1);
}

/**
 * Draws the blocks: those on tape, and after them any that wait in core to be written.
 * @param {Element} layer
 * @param {DriveView} view
 * @param {InCore[]} inCore
 * @param {number} cell the width of one
 * @param {number} most the records that the ribbon ever holds
 */
function drawBlocks(layer, { file, written }, inCore, cell, most) {
  layer.replaceChildren();
  /** @type {(kind: string, first: number, end: number) => void} */
  const draw = (kind, first, end) => {
    const together = cell < 4 ? end - first : 1;
    for (let block = first; block < end; block += together) {
      const x = RIBBON.left + block * cell;
      const gap = Math.min(2, cell / 4);
      addShape(layer, 'rect', { class: kind, x: x + gap / 2, y: RIBBON.top, width: Math.max(1, together * cell - gap), height: RIBBON.height, rx: gap });
      const label = kind === 'mark' ? fitsBlock('end', cell) && 'end' : ribbonLabel(kind === 'unwritten' ? '' : file.labels[block], block, cell, most);
      if (label) addShape(layer, 'text', { class: kind, x: x + cell / 2, y: RIBBON.top + 18 }, label);
    }
  };
  const records = Math.ceil(written - 1e-3);
  draw('block', 0, Math.min(records, file.blocks));
  draw('mark', file.blocks, records);
  for (const { first, end, reason } of [...inCore].reverse()) draw(reason, first, end);
}

/**
 * Draws a drive's ribbon, and gives the function that moves it.
 * @param {Element} parent
 * @param {Unit} unit
 * @returns {{resize: () => void, show: (view: DriveView, inCore: InCore[]) => void}}
 */
function drawRibbon(parent, { role, records }) {
  const { symbol, family } = describeRole(role);
  const svg = addShape(parent, 'svg', { class: `ribbon ${family}`, 'aria-hidden': 'true', 'data-role': role });
  addShape(svg, 'text', { class: 'symbol', x: 0, y: RIBBON.top + 19 }, symbol);
  const blank = addShape(svg, 'rect', { class: 'blank', x: RIBBON.left, y: RIBBON.top + 8, height: RIBBON.height - 16 });
  const blocks = addShape(svg, 'g');
  const trail = addShape(svg, 'path', { class: 'trail' });
  const chevrons = addShape(svg, 'path', { class: 'chevrons' });
  const head = addShape(svg, 'g', { class: 'marker' });
  addShape(head, 'path', { d: `M-8,1h16l-6,11V${RIBBON.top + RIBBON.height + 2}h-4V12Z` });
  const flag = addShape(head, 'text', { class: 'flag', y: RIBBON.top + 18 });
  let [width, cell, drawn, drawnFile] = [0, 1, '', BLANK_TAPE];
  return {
    resize() {
      width = svg.clientWidth - RIBBON.left - 8;
      cell = width / Math.max(RIBBON.leastCells, records);
      setAttributes(blank, { width });
      drawn = '';
    },
    show(view, inCore) {
      const state = JSON.stringify([Math.ceil(view.written - 1e-3), inCore]);
      if (state !== drawn || view.file !== drawnFile) drawBlocks(blocks, view, inCore, cell, records);
      [drawn, drawnFile] = [state, view.file];
      const { move } = view;
      const order = move ? ORDERS[move.kind].name : 'idle';
      const x = RIBBON.left + view.head * cell;
      setAttributes(svg, { 'data-order': order });
      setAttributes(head, { transform: `translate(${x.toFixed(1)},0)` });
      // A rewind is marked along its whole way, so that it reads as one even in a still picture.
      const [from, to] = [move?.from ?? 0, order === 'rewind' ? 0 : view.head].map((place) => RIBBON.left + place * cell);
      setAttributes(trail, { d: move ? `M${from.toFixed(1)},${RIBBON.track}H${to.toFixed(1)}` : '' });
      const count = order === 'rewind' ? Math.floor((from - to) / 11) : 0;
      setAttributes(chevrons, { d: Array.from({ length: count }, (_, i) => `M${to + 8 + 11 * i},3l-5,4l5,4`).join('') });
      // Where the blocks are too narrow for their numbers, the head carries the one that it is at.
      const block = Math.ceil(view.head - 1e-3);
      const leftward = x > RIBBON.left + width - 80;
      setText(flag, block > 0 && block <= view.file.blocks && !fitsBlock(String(records), cell) ? `block ${grouped(block)}` : '');
      setAttributes(flag, { x: leftward ? -6 : 6, 'text-anchor': leftward ? 'end' : 'start' });
    },
  };
}

// A tape drive: two reels behind glass, the head, two vacuum columns and the lamps.

/** The radii of an empty and a full pack: on a real 10½-inch reel in inches, and as drawn. */
const REEL = { hub: 2.56, full: 5, drawnHub: 15.5, drawnFull: 30.5 };

/** The share of the drawn reel that the longest file takes, so that the packs can be seen to change. */
const FILE_SHARE = 0.75;

/** Between these turns a second a reel blurs. Any faster, a screen would seem to turn it backward. */
const BLUR_TURNS = [2.5, 6];

/** @type {(share: number, hub: number, full: number) => number} */
const packRadius = (share, hub, full) => Math.sqrt(hub ** 2 + share * (full ** 2 - hub ** 2));

/**
 * @param {Element} svg
 * @param {number} x
 */
function drawReel(svg, x) {
  const reel = addShape(svg, 'g', { transform: `translate(${x},63)` });
  addShape(reel, 'circle', { class: 'flange', r: 33 });
  const pack = addShape(reel, 'circle', { class: 'pack' });
  const blur = addShape(reel, 'circle', { class: 'blur', r: 24, opacity: 0 });
  const turning = addShape(reel, 'g', { class: 'turning' });
  for (const angle of [0, 120, 240]) {
    addShape(turning, 'path', {
      class: 'spoke', transform: `rotate(${angle})`, d: 'M-4,-13L-9,-31.5A33,33 0 0 1 9,-31.5L4,-13Z',
    });
  }
  addShape(reel, 'circle', { class: 'rim', r: 33 });
  addShape(reel, 'circle', { class: 'hub', r: 14 });
  addShape(reel, 'circle', { class: 'knob', r: 8 });
  const arrow = addShape(reel, 'path', { class: 'turn-arrow', d: 'M-21,-12A24,24 0 0 1 17,-17M8,-16.5L18,-16L17,-26' });
  return { pack, blur, turning, arrow };
}

/**
 * Draws a drive, and gives the function that moves it.
 * @param {Element} parent
 * @param {Unit} unit
 * @param {{longest: number, magnification: number}} scale the inches of the longest file on the
 *   stage, and how many times longer than life the tape is taken to be
 * @returns {(view: DriveView, rate: number) => void}
 */
function drawTapeDrive(parent, { role }, { longest, magnification }) {
  const { symbol, family } = describeRole(role);
  const svg = addShape(parent, 'svg', { class: `drive ${family}`, viewBox: '0 0 150 200', role: 'img', 'data-role': role });
  addShape(svg, 'rect', { class: 'cabinet', x: 1.5, y: 1.5, width: 147, height: 197, rx: 7 });
  addShape(svg, 'path', { class: 'plate', d: 'M1.5,24V8.5a7,7 0 0 1 7,-7h133a7,7 0 0 1 7,7V24Z' });
  const name = addShape(svg, 'text', { class: 'name', x: 75, y: 18 });
  addShape(name, 'tspan', { class: 'symbol' }, family === 'copy' ? '' : `${symbol}\u2002`);
  addShape(name, 'tspan', {}, role);
  addShape(svg, 'rect', { class: 'glass', x: 4.5, y: 27, width: 141, height: 86, rx: 4 });
  for (const x of [17, 97]) addShape(svg, 'rect', { class: 'column', x, y: 112, width: 36, height: 58, rx: 2 });
  const reels = [39.5, 110.5].map((x) => drawReel(svg, x));
  const tape = addShape(svg, 'path', { class: 'tape' });
  for (const x of [24.5, 52.5, 97.5, 125.5]) addShape(svg, 'circle', { class: 'capstan', cx: x, cy: 107, r: 3 });
  addShape(svg, 'path', { class: 'head', d: 'M66,92h18v7l-5,4h-8l-5,-4Z' });
  ['read', 'write', 'space', 'rewind'].forEach((lamp, i) =>
    addShape(svg, 'rect', { class: `lamp ${lamp}`, x: 63, y: 119 + 12.5 * i, width: 24, height: 9, rx: 2 }));
  addShape(svg, 'path', { class: 'rewind-sign', d: 'M75,121v42l-31,-21ZM106,121v42l-31,-21Z' });
  addShape(svg, 'rect', { class: 'status', x: 6, y: 173, width: 138, height: 22, rx: 3 });
  const status = addShape(svg, 'text', { class: 'order', x: 75, y: 190 });
  const arrows = addShape(svg, 'path', { class: 'arrows' });

  return ({ move, inches, head, share }, rate) => {
    const order = move && ORDERS[move.kind];
    const way = order?.way ?? 0;
    const wound = FILE_SHARE * inches / longest;
    setAttributes(svg, {
      'data-order': order?.name ?? 'idle', 'data-head': head.toFixed(2),
      'aria-label': `${role} drive: ${order?.label.toLowerCase() ?? 'at rest'}`,
    });
    setText(status, order?.label ?? 'READY');
    setAttributes(status, { x: 75 - 9 * way });
    const arrow = way > 0 ? 'l11,7l-11,7z' : 'l-11,7l11,7z';
    setAttributes(arrows, { d: !order ? '' : `M${way > 0 ? 118 : 23},177${arrow}${order.arrows > 1 ? `m10,0${arrow}` : ''}` });

    const radii = [0.05 + FILE_SHARE - wound, 0.05 + wound].map((part) => packRadius(part, REEL.drawnHub, REEL.drawnFull));
    const inchesASecond = move ? Math.abs(rate * (move.toInches - move.fromInches)) * 1e6 / (move.end - move.start || 1) : 0;
    reels.forEach((reel, i) => {
      // The tape leaves and joins each pack at its own speed, so the smaller pack turns faster.
      const [first, now] = [0, wound].map((part) => packRadius(0.05 + (i ? part : FILE_SHARE - part), REEL.hub, REEL.full));
      const radians = prefersStillness.matches ? 0 : magnification * inches / ((first + now) / 2);
      const turns = prefersStillness.matches ? 0 : magnification * inchesASecond / now / (2 * Math.PI);
      const blurred = clamp((turns - BLUR_TURNS[0]) / (BLUR_TURNS[1] - BLUR_TURNS[0]), 0, 1);
      setAttributes(reel.pack, { r: radii[i].toFixed(1) });
      setAttributes(reel.turning, { transform: `rotate(${(radians * 180 / Math.PI + 35 * i).toFixed(1)})`, opacity: (1 - blurred).toFixed(2) });
      setAttributes(reel.blur, { opacity: blurred.toFixed(2) });
      setAttributes(reel.arrow, { transform: `scale(${way || 1},1)`, visibility: way ? 'visible' : 'hidden' });
    });

    // The capstan starts before the heavy reels do: it draws from one loop, and feeds the other.
    const pull = prefersStillness.matches ? 0
      : way * Math.min(1, 5 * share, 5 * (1 - share)) * (12 + 4 * Math.sin(magnification * inches / 2));
    const [left, right] = [138 - pull, 138 + pull].map((y) => y.toFixed(1));
    const [from, to] = [[39.5, radii[0]], [110.5, -radii[1]]]
      .map(([x, radius]) => `${(x + 0.57 * radius).toFixed(1)},${(63 + 0.82 * Math.abs(radius)).toFixed(1)}`);
    setAttributes(tape, {
      d: `M${from}L23,104Q21,105 21,108V${left}a14,14 0 0 0 28,0V107Q49,103.5 53,103.5H97Q101,103.5 101,107`
        + `V${right}a14,14 0 0 0 28,0V108Q129,105 127,104L${to}`,
    });
  };
}

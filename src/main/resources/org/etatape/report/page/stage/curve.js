// The rewinds that each row took, as bars that appear pivot by pivot.

/** In pixels. A bar has its number beside it if each pivot has at least `leastNumbered`. */
const CURVE = { left: 58, top: 4, bottom: 2, leastNumbered: 48 };

/**
 * Draws a machine's bars, and gives the functions that fit and extend them.
 * @param {Element} parent
 * @param {Playlist} list
 * @param {Playlist[]} all the machines that share its scales
 * @param {number} side
 */
function drawCurve(parent, list, all, side) {
  const canvas = addElement(addElement(parent, 'div', `curve side-${side}`), 'canvas');
  setAttributes(canvas, { role: 'img', 'aria-label': 'The rewinds for each row, pivot by pivot' });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  const { rows } = list.machine;
  const pivots = Math.max(1, ...all.map(({ machine }) => machine.rows.length));
  const most = all.flatMap(({ machine }) => machine.rows).reduce((a, b) => Math.max(a, b), 2);
  let [width, height, drawn] = [0, 0, -1];
  /** @type {Record<string, string>} */
  let colours = {};

  /** @param {number} done the pivots that are complete */
  function draw(done) {
    const [plot, floor] = [width - CURVE.left, height - CURVE.bottom];
    const numbered = plot / pivots >= CURVE.leastNumbered;
    /** @param {number} rewinds */
    const tall = (rewinds) => (floor - CURVE.top) * rewinds / most;
    pen.clearRect(0, 0, width, height);
    pen.fillStyle = colours.well;
    pen.fillRect(CURVE.left, 0, plot, height);
    pen.textAlign = 'left';
    if (!list.machine.findsRows) {
      pen.fillStyle = colours.faint;
      return pen.fillText('It reads η backward for its prices, and not for rows.', CURVE.left + 6, 18);
    }
    // Where pivots outnumber the pixels, a bar is the tallest of several.
    const together = Math.ceil(pivots / plot);
    const cell = plot * together / pivots;
    for (let first = 0; first < done; first += together) {
      const rewinds = Math.max(...rows.slice(first, Math.min(done, first + together)));
      const x = CURVE.left + cell * first / together;
      const bar = numbered ? Math.min(cell - 26, 0.6 * cell) : cell > 4 ? cell - 1 : cell + 0.3;
      pen.fillStyle = colours.side;
      pen.fillRect(x + (numbered ? 4 : 0), floor - tall(rewinds), bar, tall(rewinds) + CURVE.bottom);
      pen.fillStyle = colours.ink;
      if (numbered) pen.fillText(String(rewinds), x + bar + 6, Math.min(floor - 2, floor - tall(rewinds) + 12));
    }
    pen.fillStyle = colours.faint;
    if (height > 90) pen.fillText('rewinds for each row, pivot by pivot', CURVE.left + 6, 18);
    pen.textAlign = 'right';
    const words = height > 90 ? [[grouped(most), CURVE.top + 9], ['0', floor]] : [['rewinds', height / 2 - 3], ['per row', height / 2 + 13]];
    words.forEach(([word, y]) => pen.fillText(String(word), CURVE.left - 5, Number(y)));
  }

  return {
    /** @param {number} pixels of the screen to each of the stage's */
    resize(pixels) {
      [width, height, drawn] = [canvas.clientWidth, canvas.clientHeight, -1];
      [canvas.width, canvas.height] = [width * pixels, height * pixels];
      pen.scale(pixels, pixels);
      const style = getComputedStyle(canvas);
      colours = Object.fromEntries(['side', 'ink', 'faint', 'well'].map((name) => [name, style.getPropertyValue(`--${name}`)]));
      pen.font = `${height > 90 ? 17 : 14}px ${style.fontFamily}`;
    },
    /** @param {Step} step */
    show({ iterations }) {
      if (iterations !== drawn && width > CURVE.left) draw(iterations);
      drawn = iterations;
    },
  };
}

// Head position against time, on the machine's clock. Every motion is drawn, so it cannot alias.

/** The trace shows about so many motions, unless the clock is fast or the whole solve is little more. */
const TRACE_MOTIONS = 110;
const TRACE_LEFT = 58;

/**
 * The stretch of time that the traces of all the machines show, and the weight of their lines.
 * @param {Player} player
 * @param {number} time on the machine's own clock
 */
function traceWindow({ lists, speed }, time) {
  const duration = Math.max(...lists.map((list) => list.duration));
  const motion = Math.min(...lists.map((list) => list.duration / Math.max(1, list.last.event)));
  const wanted = Math.max(TRACE_MOTIONS * motion, 1.5e6 * speed);
  const span = 2.5 * wanted >= duration ? duration || 1 : wanted;
  const start = clamp(time - 0.9 * span, 0, Math.max(0, duration - span));
  // Both machines get the same pen, or the one with fewer motions would look the busier.
  return { start, span, weight: clamp(TRACE_MOTIONS * motion / span, 0.35, 1) };
}

/**
 * Draws a machine's trace, and gives the function that moves it. Factor tapes share one lane, and
 * source tapes another.
 * @param {Element} parent
 * @param {Playlist} list
 * @param {Playlist[]} all the machines that share its scales
 */
function drawTrace(parent, list, all) {
  const canvas = addElement(addElement(parent, 'div', 'trace'), 'canvas');
  setAttributes(canvas, { role: 'img', 'aria-label': 'Head position against time' });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  /** @type {(unit: Unit) => boolean} */
  const isSource = (unit) => describeRole(unit.role).family === 'source';
  const lanes = [false, true].map((source) => ({
    name: source ? 'source' : 'factor',
    top: source ? 0.64 : 0,
    bottom: source ? 1 : 0.62,
    units: list.units.filter((unit) => isSource(unit) === source),
    reach: Math.max(1e-9, ...all.flatMap((other) => other.units).filter((u) => isSource(u) === source).map((u) => u.reach)),
  }));
  let [width, height] = [0, 0];
  /** @type {Record<string, string>} */
  let colours = {};

  /**
   * @param {Unit} unit
   * @param {number} index of the present step
   * @param {number[]} times the first and last to draw
   * @param {(time: number) => number} x
   * @param {(inches: number) => number} y
   * @param {number} weight
   */
  function drawUnit({ role, moves }, index, [start, now], x, y, weight) {
    const [area, going, rewinding] = [new Path2D(), new Path2D(), new Path2D()];
    const last = lastPassing(moves, (move) => move.step <= index);
    const first = Math.max(0, lastPassing(moves, (move) => move.start <= start));
    if (last < first) return;
    area.moveTo(x(moves[first].start), y(0));
    for (let k = first; k <= last; k++) {
      const move = moves[k];
      const end = Math.min(now, move.end);
      const inches = move.fromInches + (move.toInches - move.fromInches) * (end - move.start) / (move.end - move.start || 1);
      const stroke = ORDERS[move.kind].name === 'rewind' ? rewinding : going;
      stroke.moveTo(x(move.start), y(move.fromInches));
      stroke.lineTo(x(end), y(inches));
      area.lineTo(x(move.start), y(move.fromInches));
      area.lineTo(x(end), y(inches));
      // Over motions that the page leaves out, the shading shows how far the head went.
      const next = moves[k + 1];
      const level = next && list.steps[next.step].afterGap && now > end ? next.reach : inches;
      area.lineTo(x(end), y(level));
      area.lineTo(x(Math.min(now, next?.start ?? now)), y(level));
    }
    area.lineTo(x(now), y(0));
    pen.fillStyle = pen.strokeStyle = colours[describeRole(role).family];
    pen.globalAlpha = 0.22;
    pen.fill(area);
    pen.globalAlpha = 1;
    pen.lineWidth = 2 * weight;
    pen.stroke(going);
    pen.strokeStyle = colours.rewind;
    pen.lineWidth = 3 * weight;
    pen.stroke(rewinding);
  }

  return {
    /** @param {number} pixels of the screen to each of the stage's */
    resize(pixels) {
      [width, height] = [canvas.clientWidth, canvas.clientHeight];
      [canvas.width, canvas.height] = [width * pixels, height * pixels];
      pen.scale(pixels, pixels);
      const style = getComputedStyle(canvas);
      colours = Object.fromEntries(['source', 'eta', 'prime', 'copy', 'rewind', 'ink', 'faint', 'well']
        .map((name) => [name, style.getPropertyValue(`--${name}`)]));
      pen.font = `13px ${style.fontFamily}`;
      pen.lineCap = 'round';
    },
    /**
     * @param {number} index
     * @param {Player} player
     * @param {number} now on the machine's own clock
     */
    show(index, player, now) {
      if (width === 0) return;
      const { start, span, weight } = traceWindow(player, now);
      // A machine that has finished keeps its last stretch in view.
      const origin = Math.min(start, Math.max(0, list.duration - 0.9 * span));
      /** @param {number} time */
      const x = (time) => TRACE_LEFT + (width - TRACE_LEFT - 3) * (time - origin) / span;
      pen.clearRect(0, 0, width, height);
      for (const lane of lanes) {
        const [top, bottom] = [lane.top * height, lane.bottom * height];
        pen.fillStyle = colours.well;
        pen.fillRect(TRACE_LEFT, top, width - TRACE_LEFT, bottom - top);
        pen.fillStyle = colours.faint;
        const words = bottom - top < 30 ? [lane.name] : [lane.name, 'tapes'];
        words.forEach((word, i) => pen.fillText(word, 0, (top + bottom) / 2 + 4 + 14 * (i - (words.length - 1) / 2)));
        pen.save();
        pen.beginPath();
        pen.rect(TRACE_LEFT, top, width - TRACE_LEFT, bottom - top);
        pen.clip();
        lane.units.forEach((unit) =>
          drawUnit(unit, index, [origin, now], x, (inches) => bottom - 1.5 - (bottom - top - 4) * inches / lane.reach, weight));
        pen.restore();
      }
      pen.fillStyle = colours.faint;
      pen.fillText(`head position over ${(span / 1e6).toLocaleString('en', { maximumSignificantDigits: 2 })} s`, TRACE_LEFT + 5, 13);
      pen.fillStyle = colours.ink;
      pen.fillRect(x(now), 0, 1.5, height);
    },
  };
}

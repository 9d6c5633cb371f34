// Unpacks the traces that report.compare.Tapes wrote, and answers questions about them.

const TICKS_A_SECOND = 10_000;
const TENTHS_A_FOOT = 120;

const PENS = {
  forward: { name: 'tape going forward', colour: COLOURS[0], width: 1.6, dashes: null },
  rewind: { name: 'rewind', colour: COLOURS[1], width: 2.2, dashes: null },
  backward: { name: 'backspace or read backward', colour: COLOURS[2], width: 1.8, dashes: '4 2' },
  still: { name: 'at rest', colour: '#9aa2ab', width: 1, dashes: null },
};
/** At rest; reading, writing and spacing; rewinding; backspacing and reading backward. */
const MOTION_PENS = [PENS.still, PENS.forward, PENS.forward, PENS.forward, PENS.rewind, PENS.backward, PENS.backward];

/** @param {Segment} segment */
const isRewind = (segment) => MOTION_PENS[segment.motion] === PENS.rewind;

/** @param {string} role */
const roleName = (role) => role.replace('eta-prime', 'η′').replace(/^eta-?/, 'η ').trim();

/**
 * @param {PackedSpan} span
 * @param {number} drive
 * @returns {Segment[]}
 */
function unpackMoves(span, drive) {
  const packed = span.moves[drive];
  /** @type {Segment[]} */
  const segments = [];
  let [ticks, place] = [span.bounds[0], packed[0]];
  /** @type {(code: number, duration: number, to: number) => void} */
  const go = (code, duration, to) => {
    segments.push({
      start: ticks / TICKS_A_SECOND,
      end: (ticks + duration) / TICKS_A_SECOND,
      from: place / TENTHS_A_FOOT,
      to: to / TENTHS_A_FOOT,
      motion: code,
    });
    [ticks, place] = [ticks + duration, to];
  };
  for (let i = 1; i < packed.length; i += 4) {
    if (packed[i + 1] > 0) go(0, packed[i + 1], place);
    go(packed[i], packed[i + 2], packed[i + 3]);
  }
  const rest = span.bounds[span.bounds.length - 1] - ticks;
  if (rest > 0) go(0, rest, place);
  return segments;
}

/**
 * @param {PackedRun} run
 * @returns {Run}
 */
function unpackRun(run) {
  const drives = run.drives.map(({ role, intervalTicks, intervals }, drive) => {
    const segments = run.spans.flatMap((span) => unpackMoves(span, drive));
    const bands = d3.range(intervals.length / 2).map((i) => ({
      start: i * intervalTicks / TICKS_A_SECOND,
      end: (i + 1) * intervalTicks / TICKS_A_SECOND,
      least: intervals[2 * i] / TENTHS_A_FOOT,
      most: intervals[2 * i + 1] / TENTHS_A_FOOT,
    }));
    const reach = Math.max(d3.max(segments, (s) => s.to) ?? 0, d3.max(bands, (b) => b.most) ?? 0);
    return { role, segments, bands, reach };
  });
  const spans = run.spans.map(({ first, bounds, reinverting }) =>
    ({ first, reinverting, bounds: bounds.map((t) => t / TICKS_A_SECOND) }));
  return { ...run, seconds: run.ticks / TICKS_A_SECOND, drives, spans };
}

/**
 * Those of a list in order of time that overlap an interval.
 * @template {{start: number, end: number}} T
 * @param {T[]} list
 * @param {number} start
 * @param {number} end
 */
function during(list, start, end) {
  const first = d3.bisector((/** @type {T} */ item) => item.end).right(list, start);
  return list.slice(first, d3.bisector((/** @type {T} */ item) => item.start).right(list, end));
}

/**
 * @param {Segment} segment
 * @param {number} time
 */
function placeAt({ start, end, from, to }, time) {
  return time >= end ? to : from + (to - from) * Math.max(0, time - start) / (end - start || 1);
}

// The one clock that moves every machine on the stage.

const SPEEDS = [-3, -2, -1, 0, 1, 2, 3, 4].flatMap((power) => [1, 2, 5].map((lead) => Number(`${lead}e${power}`)));

/** The kinds of step at which each unit stops, and the most real seconds that reaching one takes. */
const STRIDES = {
  factor: { kinds: [STEP.factor, STEP.iteration], seconds: 2 },
  motion: { kinds: [STEP.motion], seconds: 1.2 },
  iteration: { kinds: [STEP.iteration], seconds: 12 },
};

/** Play crosses from one sample of a long solve to the next in at most this many real seconds. */
const SAMPLE_SECONDS = 0.04;

/** Left alone, a long race is shown at the opening speed for a while, and then speeds up by notches. */
const SPEEDING_UP = { afterSeconds: 15, notchSeconds: 4, untilItTakes: 80 };

const prefersStillness = matchMedia('(prefers-reduced-motion: reduce)');

class Player {
  /**
   * @param {Playlist[]} lists
   * @param {() => void} changed
   */
  constructor(lists, changed) {
    this.lists = lists;
    this.changed = changed;
    this.duration = Math.max(...lists.map((list) => list.duration));
    this.time = 0;
    /** The step that each machine has reached. Time alone will not do, since some steps take none. */
    this.indexes = lists.map(() => 0);
    /** The machine whose stops the steps go by, or −1 for whichever has the nearest. */
    this.followed = -1;
    /** Whether the latest step was by factor. */
    this.byFactor = false;
    this.playing = false;
    /** @type {{time: number, indexes: number[], rate: number} | null} */
    this.target = null;
    this.openingSpeed = this.watchableSpeed();
    this.speed = this.openingSpeed;
    /** The real seconds of play before the next notch; Infinity once the reader has set a speed. */
    this.untilFaster = SPEEDING_UP.afterSeconds;
    this.request = 0;
  }

  /** A short solve takes about a minute, unless its motions would be too brief to see. */
  watchableSpeed() {
    const motion = Math.min(...this.lists.map((list) => list.duration / Math.max(1, list.last.event))) / 1e6;
    const wanted = Math.max(motion / 0.9, Math.min(this.duration / 60e6, motion / 0.35));
    return SPEEDS[Math.max(0, lastPassing(SPEEDS, (speed) => speed <= wanted * 1.5))];
  }

  /** Simulated seconds to a real second at this moment: 0 at rest, and below it going back. */
  get rate() {
    return this.target?.rate ?? (this.playing ? this.speed : 0);
  }

  get finished() {
    return this.lists.every((list, i) => this.indexes[i] === list.steps.length - 1);
  }

  toggle() {
    if (this.playing) return this.pause();
    if (this.finished) this.seek(0);
    this.target = null;
    this.playing = true;
    this.byFactor = false;
    this.animate();
  }

  pause() {
    this.playing = false;
    this.target = null;
    cancelAnimationFrame(this.request);
    this.changed();
  }

  /** @param {number} notches */
  changeSpeed(notches) {
    this.setSpeed(SPEEDS[clamp(SPEEDS.indexOf(this.speed) + notches, 0, SPEEDS.length - 1)]);
    this.changed();
  }

  /** @param {number} speed */
  setSpeed(speed) {
    this.speed = speed;
    this.untilFaster = Infinity;
  }

  /** @param {number} seconds of play that have just gone by */
  speedUp(seconds) {
    this.untilFaster -= seconds;
    if (this.untilFaster > 0 || this.duration / 1e6 / this.speed <= SPEEDING_UP.untilItTakes) return;
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + 1] ?? this.speed;
    this.untilFaster = SPEEDING_UP.notchSeconds;
  }

  /**
   * @param {number} time
   * @param {number[]} wanted the steps to stand at, where they belong to that time
   */
  seek(time, wanted = []) {
    this.target = null;
    this.time = clamp(Math.round(time), 0, this.duration);
    if (this.time === 0 && this.untilFaster < Infinity) {
      [this.speed, this.untilFaster] = [this.openingSpeed, SPEEDING_UP.afterSeconds];
    }
    this.indexes = this.lists.map((list, i) => {
      const latest = list.indexAt(this.time);
      const fits = wanted[i] <= latest && (list.steps[wanted[i] + 1]?.at ?? Infinity) >= this.time;
      return fits && list.steps[wanted[i]] ? wanted[i] : this.time === 0 && this.duration > 0 ? 0 : latest;
    });
    this.changed();
  }

  /**
   * Goes to the nearest stop of any machine, and brings the others to the same time.
   * @param {keyof typeof STRIDES} stride
   * @param {number} way 1 or −1
   */
  step(stride, way) {
    if (this.target) [this.time, this.indexes] = [this.target.time, this.target.indexes];
    this.byFactor = stride === 'factor';
    const stops = this.lists.map((list, i) =>
      this.followed < 0 || this.followed === i ? nextStop(list, this.indexes[i], stride, way) : -1);
    const times = stops.map((stop, i) => stop < 0 ? way * Infinity : this.lists[i].steps[stop].clock);
    const time = way > 0 ? Math.min(...times) : Math.max(...times);
    if (!Number.isFinite(time)) {
      this.playing = false;
      return this.seek(way > 0 ? this.duration : 0);
    }
    const indexes = this.lists.map((list, i) => {
      const begun = Math.max(0, lastPassing(list.steps, (step) => step.at < time));
      // The factors that a read applies on its way have been applied by its end.
      if (times[i] === time) return Math.max(stops[i], begun);
      return clamp(this.indexes[i], begun, list.indexAt(time));
    });
    this.playing = false;
    if (prefersStillness.matches || time === this.time) return this.seek(time, indexes);
    const distance = (time - this.time) / 1e6;
    const seconds = distance < 0 ? 0.3 : clamp(distance / this.speed, 0.25, STRIDES[stride].seconds);
    this.target = { time, indexes, rate: distance / seconds };
    this.animate();
  }

  animate() {
    cancelAnimationFrame(this.request);
    let before = performance.now();
    const frame = () => {
      const now = performance.now();
      // After the page has been hidden, it carries on from where it was.
      this.advance(Math.min(0.25, (now - before) / 1000));
      before = now;
      if (this.rate !== 0) this.request = requestAnimationFrame(frame);
    };
    frame();
  }

  /** @param {number} seconds of real time */
  advance(seconds) {
    const { target } = this;
    if (this.rate === 0) return;
    if (this.playing) this.speedUp(seconds);
    const time = this.time + seconds * (target ? target.rate * 1e6 : Math.max(this.speed * 1e6, this.skippingRate()));
    if (target && (time - target.time) * target.rate >= 0) return this.seek(target.time, target.indexes);
    this.time = clamp(time, 0, this.duration);
    this.indexes = this.lists.map((list, i) => {
      const ends = [this.indexes[i], target?.indexes[i] ?? Infinity];
      return clamp(list.indexAt(this.time), Math.min(...ends), Math.max(...ends));
    });
    this.playing &&= !this.finished;
    this.changed();
  }

  /** Where no machine has motions to show, the clock hurries on to the next sample. */
  skippingRate() {
    const rates = this.lists.map((list, i) => {
      const [step, next] = list.steps.slice(this.indexes[i], this.indexes[i] + 2);
      return !next ? Infinity : next.afterGap ? (next.at - step.at) / SAMPLE_SECONDS : 0;
    });
    return this.finished ? 0 : Math.min(...rates);
  }
}

/**
 * The index of a machine's next stop in one direction, or −1 if it is already at that end.
 * @param {Playlist} list
 * @param {number} from
 * @param {keyof typeof STRIDES} stride
 * @param {number} way
 */
function nextStop({ steps }, from, stride, way) {
  for (let index = from + way; index >= 0 && index < steps.length; index += way) {
    const { kind, event } = steps[index];
    // No tape has moved since the latest motion, so going back to it would seem to go nowhere.
    const idle = stride === 'motion' && event === steps[from].event;
    if (kind === STEP.start || kind === STEP.end || (STRIDES[stride].kinds.includes(kind) && !idle)) return index;
  }
  return -1;
}

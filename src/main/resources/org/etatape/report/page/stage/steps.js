// Unpacks a machine's steps, and looks up its state. Nothing here decides what a tape does.

const STEP = { start: 0, motion: 1, factor: 2, iteration: 3, end: 4 };

/** In the order of stage.Steps.ORDERS. `way` is the direction of the tape. */
const ORDERS = [
  { name: 'read', label: 'READ', way: 1, arrows: 1 },
  { name: 'write', label: 'WRITE', way: 1, arrows: 1 },
  { name: 'write', label: 'MARK', way: 1, arrows: 1 },
  { name: 'space', label: 'SPACE', way: 1, arrows: 1 },
  { name: 'rewind', label: 'REWIND', way: -1, arrows: 2 },
  { name: 'space', label: 'BACKSPACE', way: -1, arrows: 1 },
  { name: 'read', label: 'READ BACK', way: -1, arrows: 1 },
];

/** Why blocks are in core, in the order of replay.BlocksInCore.Reason. */
const REASONS = ['unwritten', 'buffered', 'held'];

/** @type {Record<string, {symbol: string, family: string}>} */
const ROLES = {
  matrix: { symbol: 'A', family: 'source' },
  eta: { symbol: 'η', family: 'eta' },
  transpose: { symbol: 'Aᵀ', family: 'source' },
  'eta-prime': { symbol: 'η′', family: 'prime' },
  'copy-a': { symbol: 'a', family: 'copy' },
  'copy-b': { symbol: 'b', family: 'copy' },
};

/** @param {string} role */
const describeRole = (role) => ROLES[role] ?? { symbol: '', family: 'copy' };

/** @type {TapeFile} */
const BLANK_TAPE = { records: 0, blocks: 0, labels: [] };

/** One machine's recorded run. */
class Playlist {
  /**
   * @param {PackedMachine} machine
   * @param {StageData} data
   */
  constructor(machine, data) {
    this.machine = machine;
    this.data = data;
    /** @type {Unit[]} */
    this.units = machine.roles.map((role) => ({ role, moves: [], records: 0, reach: 0 }));
    /** @type {Map<number, TapeFile>} */
    this.files = new Map();
    /** @type {Step[]} */
    this.steps = [];
    /** Whether core ever holds blocks of a source tape. */
    this.holds = false;
    machine.steps.forEach((packed) => this.append(packed));
    this.last = this.steps[this.steps.length - 1];
    this.duration = this.last.clock;
    this.milestones = this.steps.filter((step) => step.kind !== STEP.factor && (step.kind !== STEP.motion || step.afterGap));
    this.gaps = this.steps.flatMap((step, i) => step.afterGap ? [{ start: this.steps[i - 1].at, end: step.at }] : []);
  }

  /** @param {PackedStep} packed */
  append(packed) {
    const [kind, at, event, iterations, rewinds, sourceRewinds, passes, lasts, , , buffers, moves, rowRewinds] = packed;
    const before = this.steps.at(-1);
    const start = (before?.at ?? 0) + at;
    let [drive, latest] = moves.length ? [-1, -Infinity] : [before?.drive ?? -1, 0];
    for (const [number, order, from, to, fromLength, toLength, ago, duration, file, beyond] of moves) {
      const unit = this.units[number];
      const move = {
        step: this.steps.length, kind: order, from, to, fromInches: fromLength / 100, toInches: toLength / 100,
        start: start - ago, end: start - ago + duration,
        reach: (Math.max(fromLength, toLength) + beyond) / 100, file: this.file(file),
      };
      unit.moves.push(move);
      unit.records = Math.max(unit.records, move.file.records);
      unit.reach = Math.max(unit.reach, move.reach);
      if (move.start >= latest) [drive, latest] = [number, move.start];
    }
    for (const { drive: number, end, reason } of this.inCore(buffers)) {
      this.holds ||= reason === 'held';
      this.units[number].records = Math.max(this.units[number].records, end);
    }
    this.steps.push({
      kind, at: start, clock: start + lasts, drive, packed, rowRewinds,
      afterGap: event > (kind === STEP.motion ? 1 : 0) || iterations > (kind === STEP.iteration ? 1 : 0),
      event: (before?.event ?? 0) + event,
      iterations: (before?.iterations ?? 0) + iterations,
      rewinds: (before?.rewinds ?? 0) + rewinds,
      sourceRewinds: (before?.sourceRewinds ?? 0) + sourceRewinds,
      passes: (before?.passes ?? 0) + passes,
    });
  }

  /** @param {number} list */
  file(list) {
    const [records, blocks, ...labels] = this.data.lists[list];
    const file = this.files.get(list) ?? { records, blocks, labels: labels.map((label) => this.data.texts[label]) };
    this.files.set(list, file);
    return file;
  }

  /**
   * @param {number} list
   * @returns {InCore[]}
   */
  inCore(list) {
    const numbers = this.data.lists[list];
    return Array.from({ length: numbers.length / 4 }, (_, i) => {
      const [drive, first, end, reason] = numbers.slice(4 * i);
      return { drive, first, end, reason: REASONS[reason] };
    });
  }

  /** @param {number} index */
  caption(index) {
    const [, , , , , , , , task, [pattern, ...figures]] = this.steps[index].packed;
    const { texts } = this.data;
    return { task: texts[task], text: texts[pattern].replace(/#/g, () => texts[figures.shift() ?? 0]) };
  }

  /**
   * @param {number} index
   * @param {number} time
   * @returns {DriveView[]}
   */
  drives(index, time) {
    const step = this.steps[index];
    return this.units.map(({ moves }, number) => {
      const move = moves[lastPassing(moves, (m) => m.step <= index)];
      if (!move) return { head: 0, inches: 0, file: BLANK_TAPE, written: 0, share: 1 };
      // As in the console, the latest motion still shows at the instant that it ends.
      const showing = step.kind !== STEP.end
        && (time < move.end || (time === move.end && step.drive === number && step.kind !== STEP.iteration));
      const share = showing ? clamp((time - move.start) / (move.end - move.start || 1), 0, 1) : 1;
      const head = move.from + share * (move.to - move.from);
      return {
        head, share, file: move.file, move: showing ? move : undefined,
        inches: move.fromInches + share * (move.toInches - move.fromInches),
        written: showing && ORDERS[move.kind].name === 'write' ? head : move.file.records,
      };
    });
  }

  /**
   * The blocks in core. A step gives them as its motion leaves them, so while the tape is still
   * moving, those that have yet to pass the head are held back.
   * @param {number} index
   * @param {DriveView[]} drives
   */
  buffers(index, drives) {
    return this.inCore(this.steps[index].packed[10]).map((blocks) => {
      const { move, head } = drives[blocks.drive];
      if (!move || blocks.reason === 'unwritten' || !['read', 'write'].includes(ORDERS[move.kind].name)) return blocks;
      if (blocks.reason === 'held') return ORDERS[move.kind].name === 'write' ? { ...blocks, end: Math.min(blocks.end, Math.floor(head)) } : blocks;
      const toCome = move.to > move.from
        ? move.to - Math.max(move.from + 1, Math.ceil(head - 1e-3))
        : move.to - Math.min(move.from - 1, Math.floor(head + 1e-3));
      const first = Math.max(Math.min(blocks.first, move.from), blocks.first - toCome);
      return { ...blocks, first, end: blocks.end - toCome };
    }).filter((blocks) => blocks.end > blocks.first);
  }

  /** The share of the iterations that is done. @param {number} time */
  progress(time) {
    const index = lastPassing(this.milestones, (step) => step.at <= time);
    const [from, to] = [this.milestones[index], this.milestones[index + 1]];
    if (!to) return 1;
    /** @param {Step} step */
    const share = (step) => step.kind === STEP.end ? 1 : 0.99 * step.iterations / (this.last.iterations || 1);
    return share(from) + (share(to) - share(from)) * (time - from.at) / (to.at - from.at);
  }

  /** Whether the motions after a step were left out of the page. @param {number} index */
  isThinned(index) {
    return this.steps[index + 1]?.afterGap === true;
  }
}

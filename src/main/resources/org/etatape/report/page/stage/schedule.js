// Places a machine's steps on the player's time line, which may make it wait for the other machine.

class Schedule {
  /**
   * @param {Playlist} list
   * @param {Meeting[]} meetings from the start to the end
   */
  constructor(list, meetings) {
    this.list = list;
    this.meetings = meetings;
    let from = 0;
    /** The machine's steps, with the player's times. */
    this.steps = list.steps.map((step, index) => {
      if (index > meetings[from + 1].index) from++;
      const waited = meetings[from].time - meetings[from].own;
      return { ...step, at: step.at + waited, clock: step.clock + waited };
    });
    this.duration = this.steps[this.steps.length - 1].clock;
  }

  /** The last step that has begun by a time. @param {number} time */
  indexAt(time) {
    return Math.max(0, lastPassing(this.steps, (step) => step.at <= time));
  }

  /** What the machine's own clock shows, and the whole length of any wait for the other that it is in. @param {number} time */
  own(time) {
    const met = Math.min(this.meetings.length - 2, lastPassing(this.meetings, (meeting) => meeting.time <= time));
    const [from, to] = [this.meetings[met], this.meetings[met + 1]];
    const running = from.own + time - from.time;
    return { time: Math.min(running, to.own), wait: running > to.own && time < this.duration ? to.time - from.time - (to.own - from.own) : 0 };
  }
}

/**
 * Machines that are kept together begin each pivot at the same instant, and the quicker waits at its
 * end. Otherwise they meet only at the start, and so share one clock.
 * @param {Playlist[]} lists
 * @param {boolean} together
 */
function makeSchedules(lists, together) {
  const ends = lists.map(({ steps }) =>
    new Map(steps.flatMap((step, index) => step.kind === STEP.iteration ? [[step.iterations, index]] : [])));
  const shared = together ? [...ends[0].keys()].filter((pivot) => ends.every((own) => own.has(pivot))) : [];
  const indexes = lists.map((list, i) => [0, ...shared.map((pivot) => ends[i].get(pivot) ?? 0), list.steps.length - 1]);
  const clocks = lists.map((list, i) => indexes[i].map((index) => list.steps[index].clock));
  const times = [0];
  for (let k = 1; k < indexes[0].length; k++) {
    times.push(times[k - 1] + Math.max(...clocks.map((own) => own[k] - own[k - 1])));
  }
  return lists.map((list, i) => new Schedule(list, indexes[i].map((index, k) => ({ index, own: clocks[i][k], time: times[k] }))));
}

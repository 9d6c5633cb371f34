// The race: drawn drives, counters and the current pivot, all moved by one clock.

const SLIDER_STEPS = 2000;
const DRIVE_WIDTH = 76;

/**
 * Draws a drive, and gives the function that moves it.
 * @param {Drawn<SVGGElement>} unit
 * @param {Drive} drive
 * @param {number} fullReel in feet
 * @returns {(time: number) => void}
 */
function drawDrive(unit, drive, fullReel) {
  const [hub, rim] = [6, 16];
  unit.append('rect').attr('x', 1).attr('width', DRIVE_WIDTH - 3).attr('height', 72).attr('rx', 4).attr('fill', '#eef1f4');
  const tape = unit.append('path').attr('fill', 'none').attr('stroke', '#6b4a2b');
  const reels = [20, 55].map((x) => {
    const reel = unit.append('g').attr('transform', `translate(${x},21)`);
    reel.append('circle').attr('r', rim).attr('fill', '#fff').attr('stroke', '#9aa2ab');
    const pack = reel.append('circle').attr('fill', '#6b4a2b');
    reel.append('circle').attr('r', hub - 1).attr('fill', '#dfe3e8');
    const spokes = reel.append('path').attr('class', 'spokes').attr('d', 'M0,0V-15M0,0L13,7.5M0,0L-13,7.5')
      .attr('stroke', '#b6bdc6').attr('stroke-width', 2);
    return { pack, spokes };
  });
  const head = unit.append('rect').attr('x', 31).attr('y', 45).attr('width', 13).attr('height', 8).attr('rx', 2);
  /** @type {(y: number, size: number) => Drawn<SVGTextElement>} */
  const line = (y, size) => unit.append('text').attr('x', DRIVE_WIDTH / 2).attr('y', y)
    .attr('text-anchor', 'middle').attr('font-size', size);
  line(66, 12).text(roleName(drive.role));
  const state = line(85, 11);
  const place = line(98, 11).attr('class', 'feet').attr('fill', FAINT);
  return (time) => {
    const { feet, motion } = headAt(drive, time);
    const radii = [1 - feet / fullReel, feet / fullReel]
      .map((share) => Math.sqrt(hub ** 2 + Math.max(0, share) * ((rim - 1) ** 2 - hub ** 2)));
    reels.forEach(({ pack, spokes }, i) => {
      pack.attr('r', radii[i]);
      spokes.attr('transform', `rotate(${(-1080 * feet / fullReel).toFixed(1)})`);
    });
    tape.attr('d', `M${20 - radii[0]},21L20,49H55L${55 + radii[1]},21`);
    head.attr('fill', MOTIONS[motion ?? 0].pen.colour);
    state.text(motion === undefined ? '…' : MOTIONS[motion].name);
    place.text(`${d3.format(',.1f')(feet)} ft`);
  };
}

/**
 * Draws one method's card, and gives the function that moves it.
 * @param {Drawn<HTMLDivElement>} parent
 * @param {Run} run
 * @param {Tapes} tapes
 * @returns {(time: number) => void}
 */
function drawRunner(parent, run, { runs, names }) {
  const card = parent.append('section').attr('class', 'runner').attr('data-method', run.method);
  card.append('h4').text(run.method);
  card.append('p').text(run.terms);
  const drives = runs.flatMap((other) => other.drives);
  const across = d3.max(runs, (other) => other.drives.length) || 1;
  const svg = card.append('svg').attr('viewBox', `0 0 ${Math.max(4, across) * DRIVE_WIDTH} 102`)
    .attr('role', 'img').attr('aria-label', `The drives of ${run.method}`);
  const movers = run.drives.map((drive, i) => drawDrive(
    svg.append('g').attr('transform', `translate(${i * DRIVE_WIDTH},0)`), drive, d3.max(drives, (d) => d.reach) || 1));
  const list = card.append('dl');
  const counters = ['iterations', 'rewinds', 'passes'].map((name) => {
    const entry = list.append('div');
    entry.append('dt').text(name);
    return entry.append('dd').attr('class', name);
  });
  const pivot = card.append('p').attr('class', 'pivot');
  const objective = card.append('p');
  const segments = run.drives.flatMap((drive) => drive.segments);
  const [rewinds, passes] = [segments.filter(isRewind), segments.filter((s) => s.newPass)]
    .map((some) => d3.sort(some.map((s) => s.start)));
  const frameTimes = run.frames.map((frame) => frame[1] / TICKS_A_SECOND);
  return (time) => {
    const finished = time >= run.seconds;
    const frame = run.frames[d3.bisectRight(frameTimes, time) - 1];
    const [iteration = 0, , framedRewinds = 0, framedPasses = 0, entering = -1, leaving = -1, value = null] = frame ?? [];
    let counts = [iteration, framedRewinds, framedPasses];
    if (finished) {
      counts = [run.iterations, run.rewinds, run.passes];
    } else if (run.complete) {
      counts = [iteration, d3.bisectLeft(rewinds, time), d3.bisectLeft(passes, time)];
    }
    counters.forEach((counter, i) => counter.text(formatCount(counts[i])));
    movers.forEach((move) => move(time));
    card.classed('finished', finished);
    if (finished) {
      pivot.text(`Finished in ${formatSeconds(run.seconds)}: ${run.status}`);
    } else if (!frame) {
      pivot.text('No pivot yet');
    } else {
      pivot.text(leaving < 0 ? `${names[entering]} goes to its other bound`
        : `${names[entering]} enters, ${names[leaving]} leaves`);
    }
    objective.text(value === null ? '' : `objective ${value}`);
  };
}

/**
 * @param {Panel} panel
 * @param {Tapes} tapes
 */
function showPlayer(panel, tapes) {
  // The last rewind may run on after the program has ended.
  const longest = d3.max(tapes.runs, (run) =>
    Math.max(run.seconds, ...run.drives.map((drive) => drive.segments.at(-1)?.end ?? 0))) || 1;
  const grid = d3.select(panel.canvas).append('div').attr('class', 'runners');
  const runners = tapes.runs.map((run) => drawRunner(grid, run, tapes));
  const speeds = [0.01, 0.1, 1, 10, 100, 1000, 10_000];
  let speed = speeds.find((candidate) => longest / candidate <= 120) ?? 10_000;
  let time = 0;
  /** @type {d3.Timer | undefined} */
  let timer;

  const play = panel.button('Play', () => (timer ? pause() : start())).attr('class', 'play');
  const setSlider = panel.slider('Clock', SLIDER_STEPS, (step) => goTo(longest * (step / SLIDER_STEPS)));
  panel.menu('Speed', speeds.map((s) => [s === 1 ? 'real time' : `× ${formatCount(s)}`, s]), speed, (value) => {
    speed = value;
  });

  /** @param {number} moment */
  function goTo(moment) {
    time = Math.min(longest, moment);
    setSlider(Math.round(SLIDER_STEPS * time / longest), formatSeconds(time));
    runners.forEach((move) => move(time));
  }

  function pause() {
    timer?.stop();
    timer = undefined;
    play.text('Play');
  }

  function start() {
    if (time >= longest) goTo(0);
    let before = 0;
    timer = d3.timer((elapsed) => {
      goTo(time + speed * (elapsed - before) / 1000);
      before = elapsed;
      if (time >= longest) pause();
    });
    play.text('Pause');
  }

  goTo(0);
}

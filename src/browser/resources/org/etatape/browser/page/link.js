// The part of the address after #, which holds all that the page shows. Java checks its values.

const VIEW_NAMES = ['race', 'stage', 'pivot', 'answer', 'model'];

/** The keys of the menus above every view, and of the views themselves. Any other is an option. */
const PLAIN_KEYS = ['example', 'model', 'name', 'scenario', 'methods', 'machine', 'textbook', 'view', 'tour', 'pivots'];

/** The options that some scenario sets. */
const SCENARIO_KEYS = Object.keys(MENU.standard.options)
  .filter((key) => MENU.scenarios.some(({ options }) => options[key] !== MENU.standard.options[key]));

/** A plus sign stays one, and so does a % that begins no escape, since links are written by hand. */
function readLink(fragment = location.hash) {
  /** @param {string} text */
  const decode = (text) => text.replace(/(%[0-9a-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16))));
  /** @type {Link} */
  const link = new Map();
  for (const part of fragment.replace(/^#/, '').split('&').filter(Boolean)) {
    const [key, ...value] = part.split('=');
    link.set(decode(key), decode(value.join('=')));
  }
  // A form or a script may have written each space as a plus sign, and each plus sign as an escape.
  const model = /[#&]model=([^&]*)/.exec(fragment)?.[1] ?? '';
  if (!/%20| /.test(model) && /%2b|(^|%0a)(max|min)[a-z]*(%3a)?\+/i.test(model)) link.set('model', decode(model.replaceAll('+', ' ')));
  return link;
}

/** The model goes last, so that the rest can be read. @param {Link} link */
function fragmentOf(link) {
  /** @param {string} text */
  const encode = (text) => encodeURIComponent(new TextDecoder().decode(new TextEncoder().encode(text))).replaceAll('%2C', ',');
  const pairs = [...link].sort(([a], [b]) => Number(a === 'model') - Number(b === 'model'));
  return `#${pairs.map((pair) => pair.map(encode).join('=')).join('&')}`;
}

/**
 * A copy with some keys set, and those that are given as null left out.
 * @param {Link} link
 * @param {Changes} changes
 * @returns {Link}
 */
function changed(link, changes) {
  const next = new Map(link);
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) next.delete(key);
    else next.set(key, value);
  }
  return next;
}

/** @type {(link: Link) => Link} */
const withoutOptions = (link) => new Map([...link].filter(([key]) => PLAIN_KEYS.includes(key)));

/**
 * The link with another scenario, and without the options that would win over it.
 * @param {Link} link
 * @param {string} scenario
 */
function withScenario(link, scenario) {
  return changed(link, { ...Object.fromEntries([...SCENARIO_KEYS, 'method', 'methods', 'pivots'].map((key) => [key, null])), scenario });
}

/** @type {(link: Link) => boolean} */
const inTour = (link) => !link.size || link.has('tour');

/** @param {Link} link */
function viewOf(link) {
  if (inTour(link)) return link.get('tour') === MENU.ending.name ? 'summary' : 'tour';
  return VIEW_NAMES.find((name) => name === link.get('view')) ?? 'race';
}

/** The scenario on show. Without one, the options are those of standard. @param {Link} link */
function scenarioOf(link) {
  const name = inTour(link) ? link.get('tour') ?? MENU.scenarios[0].name : link.get('scenario');
  return MENU.scenarios.find((scenario) => scenario.name === name?.toLowerCase()) ?? MENU.standard;
}

/** @type {(link: Link) => string[]} */
const methodsOf = (link) => (link.get('methods') ?? link.get('method'))?.split(',') ?? scenarioOf(link).methods;

/** The same run as a step of the tour shows, but free to be changed. @param {Link} link */
function outsideTour(link) {
  return inTour(link) ? new Map([['example', MENU.example], ['scenario', scenarioOf(link).name]]) : link;
}

// The menus and sliders, which only change the link.

/** @type {{key: string, name: string, hint: string, stops: string[], words: Record<string, string>, unit: string}[]} */
const SLIDERS = [
  {
    key: 'buffers', name: 'Buffers', hint: 'Blocks of tape that memory holds at once', unit: '',
    stops: '1 2 3 4 6 8 12 16 24 32 64 max'.split(' '), words: { max: 'all that fit' },
  },
  {
    key: 'block', name: 'Block length', hint: 'How much one read brings in', unit: '# words',
    stops: 'factor 32 64 128 256 512 1024 2048'.split(' '), words: { factor: 'one factor' },
  },
  {
    key: 'batch', name: 'Batch', hint: 'Candidate pivots that share one pass', unit: '',
    stops: '1 2 3 5 10 15 20'.split(' '), words: {},
  },
  {
    key: 'candidates', name: 'Batch of classic', hint: 'The same, for the classic method', unit: '',
    stops: '1 2 3 5 10 15 20'.split(' '), words: {},
  },
  {
    key: 'reinvert', name: 'Reinversion', hint: 'How often the factor file is made short again', unit: 'every # pivots',
    stops: 'never 200 100 50 25 10 5 auto'.split(' '), words: { never: 'never', auto: 'when it pays' },
  },
];

/** The entry of the problem menu that stands for the visitor's model. */
const OWN = ' own';

class SetupView {
  /** @param {LabPage} page */
  constructor(page) {
    this.page = page;
    /** The visitor's latest model, which choosing an example must not lose. @type {Changes} */
    this.own = { model: '', name: null };
    /** @type {(id: string, action: (value: string) => void) => void} */
    const on = (id, action) => selectById(id).addEventListener('change', () => action(selectById(id).value));
    on('problem', (value) => page.change(value === OWN
      ? { example: null, ...this.own, ...(this.own.model ? {} : { view: 'model' }) }
      : { example: value, model: null, name: null }));
    on('scenario', (scenario) => page.go(withScenario(page.link, scenario)));
    on('machine', (machine) => page.change({ machine: machine === MENU.machines[0] ? null : machine }));
    on('arithmetic', (arithmetic) => page.change({ arithmetic: arithmetic === MENU.arithmetics[0] ? null : arithmetic }));
    ['first', 'second'].forEach((id, side) => on(id, (method) => {
      const pair = [...methodsOf(page.link)];
      // Choosing the other side's method makes the two change places.
      if (pair[1 - side] === method) pair[1 - side] = pair[side];
      pair[side] = method;
      page.change({ methods: pair.filter(Boolean).join(), method: null });
    }));
    on('textbook', (textbook) => page.change({ textbook }));
    byId('reset').addEventListener('click', () => {
      page.go(withoutOptions(page.link));
      byId(SLIDERS[0].key).focus();
    });
    this.sliders = SLIDERS.map((slider) => this.addSlider(slider));
  }

  /** @param {typeof SLIDERS[number]} slider */
  addSlider({ key, name, hint, stops, words, unit }) {
    const label = addElement(byId('sliders'), 'label', 'slider');
    addElement(label, 'span', '', name);
    const shown = addElement(label, 'b');
    const input = addElement(label, 'input');
    addElement(label, 'small', '', hint);
    setAttributes(input, { id: key, type: 'range', min: 0, max: stops.length - 1, 'aria-label': name });
    input.addEventListener('input', () => this.page.change({ [key]: stops[input.valueAsNumber] }, false));
    return (/** @type {Link} */ link) => {
      const value = link.get(key) ?? scenarioOf(link).options[key];
      // A link may give a number between two stops.
      const distances = stops.map((stop) => stop === value ? -1 : Math.abs(Number(stop) - Number(value)) || Infinity);
      input.valueAsNumber = distances.indexOf(Math.min(...distances));
      shown.textContent = Object.hasOwn(words, value) ? words[value] : (unit || '#').split('#').join(value.slice(0, 12));
      input.setAttribute('aria-valuetext', shown.textContent);
      label.hidden = key === 'candidates' && !methodsOf(link).includes('classic');
    };
  }

  draw() {
    const { link } = this.page;
    if (link.has('model')) this.own = { model: link.get('model') ?? '', name: link.get('name') ?? null };
    /** @param {string[]} names */
    const plain = (names) => names.map((name) => [name, name]);
    fillSelect(selectById('problem'), [...MENU.examples.map((e) => [e.name, `${e.name} (${e.size})`]), [OWN, 'your own model']],
      link.has('model') ? OWN : link.get('example') ?? MENU.example);
    const scenario = link.get('scenario') ?? MENU.standard.name;
    const { options } = scenarioOf(link);
    const departs = SCENARIO_KEYS.some((key) => link.has(key) && link.get(key) !== options[key]);
    // A changed scenario has an entry of its own, so that choosing the plain one undoes the changes.
    fillSelect(selectById('scenario'), [
      ...MENU.scenarios.map(({ name, adds }) => [name, `${name}: ${adds}`]),
      ...(departs ? [['', `${scenario.slice(0, 30)}, with your changes`]] : []),
    ], departs ? '' : scenario);
    const [first, second = ''] = methodsOf(link);
    fillSelect(selectById('first'), plain(MENU.methods), first);
    fillSelect(selectById('second'), plain(MENU.methods), second);
    fillSelect(selectById('machine'), plain(MENU.machines), link.get('machine') ?? MENU.machines[0]);
    fillSelect(selectById('arithmetic'), MENU.arithmetics.map((name, k) => [name, k ? name : "the computer's own"]),
      link.get('arithmetic') ?? MENU.arithmetics[0]);
    // Pivots are chosen under the textbook's rules, unless the link says otherwise.
    selectById('textbook').value = link.get('textbook') ?? (viewOf(link) === 'pivot' ? 'yes' : 'no');
    if (link.has('arithmetic')) byId('more').setAttribute('open', '');
    this.sliders.forEach((show) => show(link));
    byId('reset').hidden = withoutOptions(link).size === link.size;
  }
}

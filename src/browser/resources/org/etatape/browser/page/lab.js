// The page as a whole. The link is its only state: a control changes the link, and the view follows.

/** Work that ends sooner than this shows no progress. */
const QUIET_MILLIS = 500;

/** Mail and chat programs may cut a longer link. */
const LONG_LINK = 2000;

class LabPage {
  constructor() {
    this.link = readLink();
    this.simulator = new Simulator((text) => setText(byId('progress'), text));
    this.setup = new SetupView(this);
    this.race = new RaceView(this);
    this.tour = new TourView(this);
    this.pivots = new PivotView(this);
    this.editor = new EditorView(this);
    /** @type {ReturnType<typeof mountStage> | null} */
    this.stage = null;
    /** The latest link that was not a step of the tour. @type {Link} */
    this.beforeTour = new Map();
    this.jobs = 0;
    this.quiet = 0;
    this.addressTimer = 0;
    /** The view whose results are on the screen. */
    this.drawn = '';

    byId('tabs').querySelectorAll('button').forEach((tab) => tab.addEventListener('click', () => this.open(tab.dataset.view ?? '')));
    byId('stop').addEventListener('click', () => this.simulator.stop());
    byId('copy').addEventListener('click', () => this.copyLink());
    const dark = matchMedia('(prefers-color-scheme: dark)');
    dark.addEventListener('change', () => this.setTheme(dark.matches));
    byId('theme').addEventListener('click', () => this.setTheme(this.theme === 'light'));
    this.setTheme(dark.matches);
    addEventListener('popstate', () => {
      clearTimeout(this.addressTimer);
      this.link = readLink();
      this.show();
    });
  }

  get theme() {
    return document.documentElement.dataset.theme === 'dark' ? 'dark' : 'light';
  }

  /** @param {boolean} dark */
  setTheme(dark) {
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
    this.stage?.setTheme(this.theme);
    this.race.drawCurve();
  }

  /** @param {string} view */
  open(view) {
    // A look at the tour must not cost visitors their own model.
    const link = inTour(this.link) && this.beforeTour.has('model') ? this.beforeTour : outsideTour(this.link);
    if (view !== 'tour') this.go(this.named(changed(link, { view: view === 'race' ? null : view })));
    else if (!inTour(this.link)) this.go(new Map([['tour', MENU.scenarios[0].name]]));
  }

  /** A link with nothing in it is the tour, so a free one names its problem. @param {Link} link */
  named(link) {
    return link.has('model') || link.has('example') ? link : changed(link, { example: MENU.example });
  }

  /**
   * Chosen pivots belong to one problem and one set of rules, so any other change drops them.
   * @param {Changes} changes
   * @param {boolean} remembered whether the browser's back button returns to the state before
   */
  change(changes, remembered = true) {
    const keeps = Object.keys(changes).every((key) => key === 'view');
    this.go(this.named(changed(this.link, { ...(keeps ? {} : { pivots: null }), ...changes })), remembered);
  }

  /** @param {Link} link */
  go(link, remembered = true) {
    clearTimeout(this.addressTimer);
    /** @param {'pushState' | 'replaceState'} how */
    const write = (how) => {
      try {
        history[how](null, '', fragmentOf(this.link));
      } catch {
        // A browser may refuse a very long address. The page goes on without it.
      }
    };
    if (remembered && this.link.size) write('replaceState');
    this.link = link;
    // Browsers ration changes of the address, and a slider makes many.
    if (remembered) write('pushState');
    else this.addressTimer = setTimeout(() => write('replaceState'), 300);
    this.show();
  }

  async show() {
    const { link } = this;
    const view = viewOf(link);
    if (!inTour(link)) this.beforeTour = link;
    document.body.dataset.view = view;
    document.querySelectorAll('[data-for], [data-not]').forEach((element) => {
      const { for: only, not } = /** @type {HTMLElement} */ (element).dataset;
      element.toggleAttribute('hidden', only ? !only.split(' ').includes(view) : not?.split(' ').includes(view));
    });
    const current = inTour(link) ? 'tour' : view;
    byId('tabs').querySelectorAll('button').forEach((tab) => tab.setAttribute('aria-current', tab.dataset.view === current ? 'page' : 'false'));
    byId('setup').hidden = inTour(link);
    byId('failure').hidden = true;
    this.stage?.dispose();
    this.stage = null;
    this.setup.draw();
    if (inTour(link)) this.tour.prepare();
    if (view === 'model') this.editor.prepare();
    // Results that are about to be replaced are dimmed. Those of another view are not shown at all.
    byId('lab').dataset.state = view === this.drawn ? 'stale' : 'empty';
    byId('lab').ariaBusy = 'true';

    const { error, stopped } = await this.fill(view, link);
    if (link !== this.link) return;
    this.drawn = error || stopped ? '' : view;
    byId('lab').dataset.state = this.drawn ? 'done' : 'failed';
    byId('lab').ariaBusy = 'false';
    if (error && view === 'model' && error.inModel) this.editor.drawError(error);
    else if (!this.drawn) this.drawFailure(error);
    else this.focusStage();
  }

  /** The stage takes the keys once it can be seen, but not from a menu that is being turned. */
  focusStage() {
    if (!byId('setup').contains(document.activeElement)) this.stage?.focus();
  }

  /** Asks the question of a view, and draws the answer. @param {string} view @param {Link} link */
  fill(view, link) {
    /** @type {<Q extends keyof Answers>(question: Q, draw: (answer: Answers[Q]) => void) => Promise<Reply<unknown>>} */
    const ask = async (question, draw) => {
      const reply = await this.work(question, link, true);
      if (reply.answer && link === this.link) draw(reply.answer);
      return reply;
    };
    switch (view) {
      case 'tour': return ask('step', (step) => {
        this.race.draw(step.race);
        this.tour.mark(step);
      });
      case 'summary': return ask('summary', (summary) => this.tour.drawSummary(summary));
      case 'stage': return ask('stage', (data) => {
        this.stage = mountStage(byId('watch'), data, { theme: this.theme });
      });
      case 'pivot': return ask('pivot', (data) => this.pivots.draw(data));
      case 'answer': return ask('answer', (answer) => this.drawAnswer(answer));
      case 'model': return ask('model', (model) => this.editor.draw(model));
      default: return ask('race', (race) => this.race.draw(race));
    }
  }

  /**
   * Asks the simulator, with progress and a button to stop if it takes long.
   * @template {keyof Answers} Q
   * @param {Q} question
   * @param {Link} link
   */
  async work(question, link, passing = false) {
    if (this.jobs++ === 0) {
      byId('progress').textContent = 'Working';
      this.quiet = setTimeout(() => byId('busy').hidden = false, QUIET_MILLIS);
    }
    const reply = await this.simulator.ask(question, link, passing);
    if (--this.jobs === 0) {
      clearTimeout(this.quiet);
      byId('busy').hidden = true;
    }
    return reply;
  }

  /** @param {'csv' | 'recording' | 'route'} question @param {Changes} more */
  async download(question, more) {
    const { answer, error } = await this.work(question, changed(this.link, more));
    if (error) toast(error.message);
    if (answer) saveFile(answer.name, new Blob([Uint8Array.from(atob(answer.base64), (c) => c.charCodeAt(0))], { type: answer.type }));
  }

  /** @param {AnswerData} answer */
  drawAnswer({ verdict, notes, tables }) {
    const card = byId('answer');
    redraw(card, () => {
      addElement(card, 'h2', '', verdict);
      addElement(card, 'p', '', notes.join(' '));
      const all = addElement(card, 'div', 'tables');
      tables.forEach((table) => addTable(all, table));
    });
  }

  /** @param {Failure | undefined} error none if the visitor stopped the work */
  drawFailure(error) {
    byId('failure').hidden = false;
    byId('failure-text').textContent = error?.message ?? 'Stopped before the end.';
    if (viewOf(this.link) === 'model') byId('reading').replaceChildren();
    const actions = byId('failure-actions');
    actions.replaceChildren();
    const problem = new Map([...this.link].filter(([key]) => ['example', 'model', 'name', 'view'].includes(key)));
    if (!error) addButton(actions, 'Run it again', () => this.go(new Map(this.link), false)).focus();
    else if (error.inModel) addButton(actions, error.line ? `Show line ${error.line}` : 'Show the model', () => this.open('model'));
    else if (problem.size < this.link.size) addButton(actions, 'Use the standard settings', () => this.go(this.named(problem)));
    else addButton(actions, 'Take the tour', () => this.open('tour'));
  }

  async copyLink() {
    this.editor.commit();
    const address = location.href.split('#')[0] + (this.link.size ? fragmentOf(this.link) : '');
    try {
      await navigator.clipboard.writeText(address);
      toast(address.length > LONG_LINK
        ? `Link copied. It has ${grouped(address.length)} characters, and some mail programs cut one so long.`
        : 'Link copied. It holds the model and the settings.');
    } catch {
      prompt('Copy this link:', address);
    }
  }
}

const lab = new LabPage();
lab.show();

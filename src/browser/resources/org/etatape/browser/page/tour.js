// The guided walk through the scenarios. Each step shows a result, and asks what the next will be.

class TourView {
  /** @param {LabPage} page */
  constructor(page) {
    this.page = page;
    /** The choice that was made on the way to each scenario. @type {Map<string, number>} */
    this.guesses = new Map();
    this.takesFocus = false;
  }

  /** All that needs no solve, so that the page has something to read at once. */
  prepare() {
    const scenario = scenarioOf(this.page.link);
    const at = MENU.scenarios.indexOf(scenario);
    redraw(byId('steps'), () => MENU.scenarios.forEach(({ name }, k) => {
      const button = addButton(addElement(byId('steps'), 'li'), `${k + 1}`, () => this.page.go(new Map([['tour', name]])), k < at ? 'done' : '');
      button.dataset.key = button.title = name;
      setAttributes(button, { 'aria-label': `Step ${k + 1}: ${name}`, 'aria-current': k === at ? 'step' : 'false' });
    }));
    byId('marked').replaceChildren();
    byId('step-title').textContent = scenario.title;
    byId('step-text').textContent = scenario.story;
    const next = MENU.scenarios[at + 1];
    const choices = byId('choices');
    choices.replaceChildren();
    if (next) {
      byId('predict-title').textContent = 'Predict the next step';
      byId('question').textContent = next.question;
      next.choices.forEach((text, k) => addButton(choices, text, () => {
        this.guesses.set(next.name, k);
        this.takesFocus = true;
        this.page.go(new Map([['tour', next.name]]));
      }));
    } else {
      byId('predict-title').textContent = 'Now it is yours';
      byId('question').textContent = 'That was the last step. The tabs above are all open to you.';
      const bare = MENU.scenarios[0].name;
      /** @type {(text: string, example: string, view: string) => void} */
      const offer = (text, example, view) =>
        void addButton(choices, text, () => this.page.go(new Map(Object.entries({ example, scenario: bare, view }))));
      offer('Try the remedies yourself', MENU.example, 'race');
      offer('Watch the tapes move', 'orchard', 'stage');
      offer('Type in a problem of your own', 'workshop', 'model');
    }
    if (this.takesFocus) {
      byId('step-title').focus({ preventScroll: true });
      scrollTo(0, 0);
    }
    this.takesFocus = false;
  }

  /** @param {StepData} step */
  draw(step) {
    const scenario = scenarioOf(this.page.link);
    const guess = this.guesses.get(scenario.name);
    if (guess === undefined) return;
    const right = guess === step.rightChoice;
    byId('marked').className = right ? 'right' : 'wrong';
    addElement(byId('marked'), 'strong', '', right ? '✓ Right. ' : '✗ Not this time. ');
    byId('marked').append(step.outcome);
  }
}

// The model as text, beside the model as it was understood.

/** The model is read again once the typing has paused for this long. */
const TYPING_MILLIS = 350;

class EditorView {
  /** @param {LabPage} page */
  constructor(page) {
    this.page = page;
    this.text = /** @type {HTMLTextAreaElement} */ (byId('text'));
    this.typing = 0;
    this.faultyLine = 0;
    this.text.addEventListener('input', () => {
      this.mark(0);
      clearTimeout(this.typing);
      this.typing = setTimeout(() => this.commit(), TYPING_MILLIS);
    });
    this.text.addEventListener('blur', () => this.commit());
    this.text.addEventListener('scroll', () => this.mark(this.faultyLine));
    const file = /** @type {HTMLInputElement} */ (byId('file'));
    byId('open').addEventListener('click', () => file.click());
    file.addEventListener('change', () => this.open(file.files?.[0]).then(() => file.value = ''));
    /** @type {(type: 'dragover' | 'drop', action: (files?: FileList) => void) => void} */
    const onFiles = (type, action) => addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      action(event.dataTransfer.files);
    });
    onFiles('dragover', () => toast('Drop the file to read it as a model.'));
    onFiles('drop', (files) => this.open(files?.[0]));
  }

  /** Puts what has been typed into the link. The first change to an example is a step in the history. */
  commit() {
    if (!this.typing) return;
    clearTimeout(this.typing);
    this.typing = 0;
    this.page.change({ model: this.text.value, example: null }, !this.page.link.has('model'));
  }

  /** Java unpacks and decodes the bytes, as it does for the jar. @param {File | undefined} file */
  async open(file) {
    if (!file) return;
    // One byte beyond the limit is enough for the file to be refused.
    const bytes = new Uint8Array(await file.slice(0, MENU.mostBytes + 1).arrayBuffer());
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    const { answer, error } = await this.page.work('decode', new Map([['name', file.name], ['bytes', base64]]));
    if (error) toast(error.message);
    if (!answer) return;
    toast(`Read ${file.name}.`);
    this.page.go(changed(outsideTour(this.page.link), { model: answer.text, name: file.name, example: null, pivots: null, view: 'model' }));
  }

  prepare() {
    const model = this.page.link.get('model');
    if (model !== undefined) this.fill(model);
  }

  /** @param {string} model */
  fill(model) {
    if (!this.typing && this.text.value !== model) this.text.value = model;
    this.mark(0);
  }

  /** @param {ModelData} model */
  draw(model) {
    if (!this.page.link.has('model')) this.fill(model.text);
    const panel = byId('reading');
    redraw(panel, () => {
      const heading = addElement(panel, 'div', 'heading');
      addElement(heading, 'h2', '', 'As it was understood');
      addButton(heading, 'Race it', () => this.page.change({ view: null }), 'primary').id = 'race-it';
      addElement(panel, 'p', '', model.summary).role = 'status';
      for (const { line, text } of model.warnings) this.addFault(panel, line, text, 'warning');
      addElement(panel, 'pre', '', model.understood).tabIndex = 0;
    });
  }

  /** @param {Failure} error */
  drawError(error) {
    const panel = byId('reading');
    const empty = this.page.link.get('model')?.trim() === '';
    redraw(panel, () => {
      addElement(panel, 'h2', '', empty ? 'Your model will be shown here' : 'This cannot be read yet');
      if (empty) addElement(panel, 'p', '', 'Type an objective and some constraints, or choose an example above and change it.');
      else this.addFault(panel, error.line, error.reason, 'notice').role = 'alert';
    });
    this.mark(error.line);
    if (error.line && document.activeElement !== this.text) this.reveal(error.line);
  }

  /** @type {(panel: HTMLElement, line: number, text: string, className: string) => HTMLElement} */
  addFault(panel, line, text, className) {
    const fault = addElement(panel, 'p', `fault ${className}`);
    if (line) addButton(fault, `Line ${line}`, () => this.select(line));
    fault.append(text);
    return fault;
  }

  /** @param {number} line */
  select(line) {
    const lines = this.text.value.split('\n');
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    this.text.focus();
    this.text.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    this.reveal(line);
  }

  /** @param {number} line */
  reveal(line) {
    this.text.scrollTop = line * parseFloat(getComputedStyle(this.text).lineHeight) - this.text.clientHeight / 2;
  }

  /** Numbers the lines that are in sight, and shades the faulty one. @param {number} line */
  mark(line) {
    this.faultyLine = line;
    const { text } = this;
    const height = parseFloat(getComputedStyle(text).lineHeight);
    const first = Math.floor(text.scrollTop / height);
    const last = Math.min(text.value.split('\n').length, first + Math.ceil(screen.height / height));
    byId('gutter').textContent = d3.range(first + 1, last + 1).join('\n');
    byId('gutter').style.translate = `0 ${first * height - text.scrollTop}px`;
    byId('faulty').hidden = !line;
    byId('faulty').style.translate = `0 ${(line - 1) * height - text.scrollTop}px`;
    text.setAttribute('aria-invalid', String(line > 0));
  }
}

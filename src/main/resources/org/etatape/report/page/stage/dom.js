// Small helpers for building the stage. Text goes in as text, never as markup.

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {Element} parent
 * @param {K} tag
 * @returns {HTMLElementTagNameMap[K]}
 */
function addElement(parent, tag, className = '', text = '') {
  const element = parent.appendChild(document.createElement(tag));
  if (className) element.className = className;
  element.textContent = text;
  return element;
}

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function addShape(parent, tag, attributes = {}, text = '') {
  const shape = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  setAttributes(shape, attributes);
  shape.textContent = text;
  return shape;
}

/**
 * Touches only what has changed, since this runs for every frame.
 * @param {Element} element
 * @param {Record<string, string | number>} attributes
 */
function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/** @type {(element: Element, text: string) => void} */
const setText = (element, text) => {
  if (element.textContent !== text) element.textContent = text;
};

/**
 * Makes an element's type smaller until its content fits.
 * @param {HTMLElement} element
 * @param {number} size the largest, in pixels
 */
function fitText(element, size) {
  element.style.fontSize = `${size}px`;
  while (size > 8 && (element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1)) {
    element.style.fontSize = `${--size}px`;
  }
}

/** @type {(value: number, least: number, most: number) => number} */
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @param {number} count */
const grouped = (count) => count.toLocaleString('en');

/** As the console's clock, such as 0:04.250 or 1:02:03.000. @param {number} micros */
function clockText(micros, withHours = false) {
  const millis = Math.round(micros / 1000);
  /** @type {(value: number, digits?: number) => string} */
  const pad = (value, digits = 2) => String(Math.floor(value)).padStart(digits, '0');
  const minutes = millis < 3_600_000 && !withHours ? pad(millis / 60_000, 1) : `${pad(millis / 3_600_000, 1)}:${pad(millis / 60_000 % 60)}`;
  return `${minutes}:${pad(millis / 1000 % 60)}.${pad(millis % 1000, 3)}`;
}

/**
 * The index of the last item that passes a test, which holds for a first part of the list; or −1.
 * @template T
 * @param {T[]} list
 * @param {(item: T) => boolean} test
 */
function lastPassing(list, test) {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(list[middle])) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

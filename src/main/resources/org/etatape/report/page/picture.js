// A picture that was drawn in Java, as SVG.

/**
 * Groups that are marked with data-series get check boxes that hide them.
 * @param {Panel} panel
 * @param {Picture} picture
 */
function showPicture(panel, picture) {
  /** @param {string} text */
  const parse = (text) => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  /** @param {Element} svg */
  const series = (svg) => [...svg.querySelectorAll('[data-series]')];
  const names = [...new Set(series(parse(picture.svg)).map((group) => group.getAttribute('data-series') ?? ''))];
  const shown = panel.choices(names, names.map(() => true));
  panel.show(() => {
    const svg = parse(panel.width < 600 && picture.narrowSvg ? picture.narrowSvg : picture.svg);
    series(svg).filter((group) => !shown[names.indexOf(group.getAttribute('data-series') ?? '')])
      .forEach((group) => group.remove());
    svg.classList.add('picture');
    panel.canvas.replaceChildren(svg);
  });
}

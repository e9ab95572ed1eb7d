/**
 * The visible text with the least contrast to what lies behind it, and that ratio as WCAG 2 defines
 * it. This runs in the page, so it uses nothing from outside itself.
 */
export function faintestText(body) {
  const styleOf = (element) => body.ownerDocument.defaultView.getComputedStyle(element);
  function paint(colour, behind) {
    const [red, green, blue, alpha = 1] = colour.match(/[\d.]+/g).map(Number);
    return [red, green, blue].map((value, at) => value * alpha + behind[at] * (1 - alpha));
  }
  function backgroundOf(element) {
    if (element === null) return [255, 255, 255];
    const { backgroundColor, backgroundImage } = styleOf(element);
    // A gradient counts as its first colour.
    const colour = /^linear-gradient\((rgba?\(.*?\))/.exec(backgroundImage)?.[1] ?? backgroundColor;
    return paint(colour, backgroundOf(element.parentElement));
  }
  function luminance(channels) {
    const [red, green, blue] = channels
      .map((value) => value / 255)
      .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }
  function measure(element) {
    const background = backgroundOf(element);
    const pair = [paint(styleOf(element).color, background), background].map(luminance);
    const ratio = (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05);
    return { ratio, text: element.textContent };
  }
  const hasOwnText = ({ childNodes }) =>
    [...childNodes].some((node) => node.nodeName === '#text' && node.data.trim() !== '');
  return [...body.querySelectorAll('*')]
    .filter((element) => hasOwnText(element) && element.checkVisibility())
    .map(measure)
    .sort((one, other) => one.ratio - other.ratio)[0];
}

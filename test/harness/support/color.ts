import { expectClose } from './numbers.js';

/** `[red, green, blue, alpha]`, each to 255, of a hex colour or a computed one. */
export function channels(color) {
  if (color.startsWith('#')) {
    return color
      .slice(1)
      .padEnd(8, 'f')
      .match(/../g)
      .map((byte) => parseInt(byte, 16));
  }
  const [red, green, blue, alpha = 1] = color.match(/[\d.]+(e-\d+)?/g).map(Number);
  const scale = color.startsWith('color(srgb') ? 255 : 1;
  return [red * scale, green * scale, blue * scale, alpha * 255];
}

export function expectColor(actual, expected, what) {
  expectClose(channels(actual), channels(expected), 1, what);
}

/** The colour that a token has at an element. */
export function tokenColor(element, token) {
  const value = getComputedStyle(element).getPropertyValue(token);
  if (!CSS.supports('color', value)) throw new Error(`${token} is "${value}", not a colour.`);
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = value;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

function over(color, ground) {
  return ground.map((channel, index) => channel + ((color[index] - channel) * color[3]) / 255);
}

function luminance(color) {
  const [red, green, blue] = color
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG contrast of text on a ground, which may let the page show through. */
export function contrastRatio(text, ground, page) {
  const solidGround = over(channels(ground), channels(page));
  const both = [over(channels(text), solidGround), solidGround].map(luminance);
  return (Math.max(...both) + 0.05) / (Math.min(...both) + 0.05);
}

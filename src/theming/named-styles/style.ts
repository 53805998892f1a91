import type { Style, StyleInput } from '../../core/style.js';
import { isRecord } from '../../tokens/reading/faults.js';

export function toStyle(input: StyleInput): Style {
  return typeof input === 'string' || 'cssText' in input ? { css: input } : input;
}

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isAmount = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;

function isRebound(value: unknown): boolean {
  const { duration = 0, easing = 'ease' } = Object(value) as Record<string, unknown>;
  const isEasing =
    typeof CSS === 'undefined' || CSS.supports('transition-timing-function', String(easing));
  return typeof value === 'object' && isAmount(duration) && isEasing;
}

/** What a style may have, with the members of each element's own contract. */
const members: [name: string, kind: string, fits: (value: unknown) => boolean][] = [
  ['css', 'text', (css): boolean => typeof css === 'string' || 'cssText' in Object(css)],
  ['template', 'a function', isFunction],
  ['activationThreshold', 'a number of pixels', isAmount],
  ['defaultContent', 'a function', isFunction],
  ['releaseToRefresh', 'a function', isFunction],
  ['rebound', 'a duration and a CSS easing', isRebound],
  ['swipeOffset', 'a function', isFunction],
];

/** Finds bare declarations or a style's name, which the browser would silently ignore. */
const lacksRule = (css: unknown): boolean => typeof css === 'string' && /^\s*[\w-][^{]*$/.test(css);

/** True for a template, a style sheet or a map of declarations. An empty object is a valid style. */
function isOtherObject(input: object): boolean {
  if ('cssText' in input || members.some(([name]) => name in input)) return false;
  return 'cssRules' in input || Object.keys(input).length > 0;
}

/** Why something cannot be a style, if it cannot. */
export function faultIn(input: unknown): string | undefined {
  const style = typeof input === 'string' ? { css: input } : input;
  if (!isRecord(style) || isOtherObject(style)) {
    return 'it is neither CSS nor an object with css and template';
  }
  if (lacksRule(style.css)) return 'its CSS has no rule, such as :host { … }';
  const wrong = members.find(([name, , fits]) => style[name] !== undefined && !fits(style[name]));
  return wrong && `its ${wrong[0]} is not ${wrong[1]}`;
}

/** Case and hyphens do not count, so `CheckBoxStyle` is the style of `<u-checkbox>`. */
export function styleKey(name: string): string {
  return name.replaceAll('-', '').toLowerCase();
}

export function defaultStyleKey({ localName }: Element): string {
  return styleKey(`${localName.replace(/^u-/, '')}Style`);
}

import { inPixels, parseLength } from '../../util/length.js';

/** What a condition is tested against. */
export interface Environment {
  readonly width: number;
  readonly gridUnit: number;
  readonly locale: string;
  /** The pointer, the platform, and the application's own words. */
  readonly selectors: readonly string[];
}

export type Condition = (environment: Environment) => boolean;

/** In grid units: the width from which Ubuntu gives an application a second column. */
const wideFrom = 80;

const pointers = ['mouse', 'touch'];
const platforms = ['android', 'ios', 'linux', 'macos', 'windows', 'chromeos', 'ubuntu'];

export const allowedTerms = [
  ...['narrow', 'wide', 'width<600px', 'width>=60gu'],
  ...pointers,
  ...platforms,
  ...['locale=sv', '+your-selector'],
].join(', ');

const comparisons: Record<string, (width: number, limit: number) => boolean> = {
  '<': (width, limit) => width < limit,
  '<=': (width, limit) => width <= limit,
  '>': (width, limit) => width > limit,
  '>=': (width, limit) => width >= limit,
};

function widthTerm(term: string): Condition | undefined {
  const [, operator = '', size = ''] = /^width([<>]=?)([^%]+)$/.exec(term) ?? [];
  const [compare, limit] = [comparisons[operator], parseLength(size)];
  if (!compare || !limit) return undefined;
  return ({ width, gridUnit }) => compare(width, inPixels(limit, gridUnit, 0));
}

/** `sv` fits `sv-SE`, and so does Qt's `sv_SE`. */
function localeTerm(term: string): Condition | undefined {
  const [, wanted] = /^locale=([a-z]{2,3}([-_][a-z\d]+)*)$/.exec(term) ?? [];
  const asPrefix = (tag: string): string => `${tag.toLowerCase().replaceAll('_', '-')}-`;
  return wanted
    ? ({ locale }): boolean => asPrefix(locale).startsWith(asPrefix(wanted))
    : undefined;
}

function selectorTerm(term: string): Condition | undefined {
  const isKnown = /^\+[\w-]+$/.test(term) || [...pointers, ...platforms].includes(term);
  return isKnown
    ? ({ selectors }): boolean => selectors.includes(term.replace('+', ''))
    : undefined;
}

function parseTerm(term: string): Condition | undefined {
  if (term.startsWith('!')) {
    const opposite = parseTerm(term.slice(1));
    return opposite && ((environment): boolean => !opposite(environment));
  }
  if (term === 'narrow') return widthTerm(`width<${wideFrom}gu`);
  if (term === 'wide') return widthTerm(`width>=${wideFrom}gu`);
  return widthTerm(term) ?? localeTerm(term) ?? selectorTerm(term);
}

/** Terms between spaces must all hold, commas separate alternatives, and `!` negates a term. */
export function parseCondition(text: string): Condition | undefined {
  const alternatives = text
    .toLowerCase()
    .replace(/\s*([<>=]+)\s*/g, '$1')
    .split(',')
    .map((alternative) => alternative.trim().split(/\s+/).map(parseTerm));
  if (alternatives.flat().includes(undefined)) return undefined;
  return (environment) => alternatives.some((terms) => terms.every((term) => term?.(environment)));
}

type Device = Pick<Navigator, 'userAgent' | 'maxTouchPoints'>;

/** The selectors of the system that a browser runs on. */
export function platformSelectors({ userAgent, maxTouchPoints }: Device): string[] {
  // Ubuntu Touch says that it is "like Android".
  if (/Ubuntu/.test(userAgent)) return ['linux', 'ubuntu'];
  if (/Android/.test(userAgent)) return ['android'];
  if (/iPhone|iPad|iPod/.test(userAgent)) return ['ios'];
  // An iPad says that it is a Mac.
  if (/Macintosh/.test(userAgent)) return [maxTouchPoints > 1 ? 'ios' : 'macos'];
  if (/Windows/.test(userAgent)) return ['windows'];
  if (/CrOS/.test(userAgent)) return ['chromeos'];
  return /Linux/.test(userAgent) ? ['linux'] : [];
}

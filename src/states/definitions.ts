import type { PropertyType } from '../core/property-types.js';
import { isElement } from '../dom/flat-tree.js';
import type { Easing } from '../util/easings.js';

/** New values for one element. Every other key names a property of it. */
export interface PropertyChanges {
  /** An element or its id; the host unless set. */
  readonly target?: Element | string;
  /** CSS properties, such as `backgroundColor` or `--u-base`. */
  readonly style?: Readonly<Record<string, string | number>>;
  readonly [property: string]: unknown;
}

export interface State {
  readonly name: string;
  /** Another state, whose changes this one starts from. */
  readonly extend?: string;
  /** Enters the state while it holds: a media query, or a function asked on each update. */
  readonly when?: string | (() => boolean);
  readonly changes?: PropertyChanges | readonly PropertyChanges[];
}

export interface Transition {
  /** Names with commas between them. `''` is the base state, and `*`, the default, is any. */
  readonly from?: string;
  readonly to?: string;
  /** Serves the way back too. */
  readonly reversible?: boolean;
  /** Names with commas between them; all unless set. */
  readonly properties?: string;
  /** In milliseconds; 250 unless set. */
  readonly duration?: number;
  readonly delay?: number;
  /** A name such as `out-bounce`, a CSS easing, or a function from 0–1 to 0–1. */
  readonly easing?: string | Easing;
}

type Fields = Record<string, unknown>;
type Checks = Record<string, (value: unknown) => boolean>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): boolean => typeof value === 'string';
const isTextOrFunction = (value: unknown): boolean => isText(value) || typeof value === 'function';
const isTime = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;
const isChanges = (value: unknown): boolean =>
  isFields(value) &&
  (value.target === undefined || isText(value.target) || isElement(value.target)) &&
  isFields(value.style ?? {});

/** A key with no check is refused, since it is most likely a misspelling. */
function passes(value: unknown, checks: Checks): value is Fields {
  return (
    isFields(value) &&
    Object.entries(value).every(([key, field]) => field === undefined || checks[key]?.(field))
  );
}

function listOf<Entry>(
  allowed: string,
  isEntry: (entry: unknown) => boolean,
): PropertyType<readonly Entry[]> {
  return {
    allowed,
    parse: (input): readonly Entry[] | null | undefined => {
      if (input === '') return null;
      try {
        const list: unknown = typeof input === 'string' ? JSON.parse(input) : input;
        return Array.isArray(list) && list.every(isEntry) ? (list as Entry[]) : undefined;
      } catch {
        return undefined;
      }
    },
  };
}

export const statesType = listOf<State>(
  'a list of { name, changes, extend, when }, each with a name, and with elements or ids as targets',
  (state) =>
    passes(state, {
      name: isText,
      extend: isText,
      when: isTextOrFunction,
      changes: (changes) => [changes].flat().every(isChanges),
    }) && !!state.name,
);

export const transitionsType = listOf<Transition>(
  'a list of { from, to, reversible, properties, duration, delay, easing }, with names as text and times from 0 up',
  (transition) =>
    passes(transition, {
      from: isText,
      to: isText,
      reversible: (value) => typeof value === 'boolean',
      properties: isText,
      duration: isTime,
      delay: isTime,
      easing: isTextOrFunction,
    }),
);

import { sharedState } from '../util/shared-state.js';
import { blendCss, blendTransforms, type Blend } from './blend.js';

/** One value that states can change: a property of an element, or one of its styles. */
export interface Channel {
  readonly name: string;
  /** Those that move when this one is written, as geometry does with anchors. */
  readonly affects?: readonly Channel[];
  /** What to write in order to undo a change. */
  given(): unknown;
  /** What is on show, which is where a transition starts or ends. */
  shown(): unknown;
  write(value: unknown): void;
  /** Interpolates between two strings. Without this, they change at once. */
  readonly blendText?: (from: string, to: string) => Blend | undefined;
  /** Shows a transition's value, or stops with `undefined`. Without this, `write` is used. */
  hold?(value: number | undefined): void;
}

/** The channels of each element. An element can customise one, if a getter differs from what was set. */
const channels = sharedState('state-channels', new WeakMap<Element, Map<string, Channel>>());

function cachedChannel(target: Element, key: string, create: () => Channel): Channel {
  const known = channels.get(target) ?? new Map<string, Channel>();
  const channel = known.get(key) ?? create();
  channels.set(target, known.set(key, channel));
  return channel;
}

/** The channel of a property. `overrides` replaces parts of it from now on. */
export function propertyChannel(
  target: Element,
  name: string,
  overrides?: Partial<Channel>,
): Channel {
  const read = (): unknown => Reflect.get(target, name);
  const channel = cachedChannel(target, name, () => ({
    name,
    given: read,
    shown: read,
    blendText: /color$/i.test(name) ? blendCss : undefined,
    write: (value): void => void Reflect.set(target, name, value),
  }));
  return Object.assign(channel, overrides);
}

type Declaration = readonly [name: string, value: string, priority: string];

function longhandsOf(name: string): string[] {
  const { style } = document.createElement('div');
  style.setProperty(name, 'initial');
  return [...style];
}

/**
 * The declarations that setting a property would overwrite. Its own value may not tell: `padding`
 * has none beside a lone `padding-left`, nor has `background-color` under `background: var(--x)`.
 */
function saveStyle(style: CSSStyleDeclaration, name: string): Declaration[] {
  const longhands = longhandsOf(name);
  const overlaps = (other: string): boolean =>
    longhandsOf(other).some((longhand) => longhands.includes(longhand));
  const names = style.getPropertyValue(name)
    ? [name]
    : (style.cssText.match(/[\w-]+(?=:)/g) ?? []).filter(overlaps);
  return names
    .map((each) => [each, style.getPropertyValue(each), style.getPropertyPriority(each)] as const)
    .filter(([, value]) => value);
}

/** Sets a new value, or puts back what `saveStyle` gave. */
function writeStyle(style: CSSStyleDeclaration, name: string, value: unknown): void {
  if (Array.isArray(value)) {
    style.removeProperty(name);
    for (const declaration of value as Declaration[]) style.setProperty(...declaration);
  } else style.setProperty(name, value as string);
}

export function styleChannel(target: HTMLElement, name: string): Channel {
  const { style } = target;
  const isTransform = name === 'transform';
  return cachedChannel(target, `style.${name}`, () => ({
    name,
    given: (): unknown => saveStyle(style, name),
    // A computed transform is a matrix, which has lost count of whole turns.
    shown: (): string =>
      (isTransform && style.transform) || getComputedStyle(target).getPropertyValue(name),
    write: (value): void => writeStyle(style, name, value),
    blendText: isTransform ? (from, to): Blend => blendTransforms(target, from, to) : blendCss,
  }));
}

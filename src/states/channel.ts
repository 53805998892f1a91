import { sharedState } from '../util/shared-state.js';
import { blendCss, blendTransforms, type Blend } from './blend.js';
import { saveStyle, writeStyle } from './inline-style.js';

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
  /** The way between two values that are text. Without this, they change at once. */
  readonly blendText?: (from: string, to: string) => Blend | undefined;
  /** Shows a value on the way, until `undefined`. Without this, such values are written. */
  hold?(value: number | undefined): void;
}

/** The channels of each element. One whose properties read back other than they were set brings its own. */
const channels = sharedState('state-channels', new WeakMap<Element, Map<string, Channel>>());

function remembered(target: Element, key: string, create: () => Channel): Channel {
  const known = channels.get(target) ?? new Map<string, Channel>();
  const channel = known.get(key) ?? create();
  channels.set(target, known.set(key, channel));
  return channel;
}

/** The channel of a property. `special` replaces parts of it from now on. */
export function propertyChannel(
  target: Element,
  name: string,
  special?: Partial<Channel>,
): Channel {
  const read = (): unknown => Reflect.get(target, name);
  const channel = remembered(target, name, () => ({
    name,
    given: read,
    shown: read,
    blendText: /color$/i.test(name) ? blendCss : undefined,
    write: (value): void => void Reflect.set(target, name, value),
  }));
  return Object.assign(channel, special);
}

export function styleChannel(target: HTMLElement, name: string): Channel {
  const { style } = target;
  const isTransform = name === 'transform';
  return remembered(target, `style.${name}`, () => ({
    name,
    given: (): unknown => saveStyle(style, name),
    // A computed transform is a matrix, which has lost count of whole turns.
    shown: (): string =>
      (isTransform && style.transform) || getComputedStyle(target).getPropertyValue(name),
    write: (value): void => writeStyle(style, name, value),
    blendText: isTransform ? (from, to): Blend => blendTransforms(target, from, to) : blendCss,
  }));
}

import type { Easing } from '../util/easings.js';
import type { AxisName } from '../util/point.js';

export const boundsBehaviors = [
  'drag-and-overshoot-bounds',
  'drag-over-bounds',
  'stop-at-bounds',
] as const;
export type BoundsBehavior = (typeof boundsBehaviors)[number];

export const flickableDirections = [
  'auto-flick-direction',
  'horizontal-flick',
  'vertical-flick',
  'horizontal-and-vertical-flick',
] as const;
export type FlickableDirection = (typeof flickableDirections)[number];

export const scrollbarPolicies = ['as-needed', 'always-on', 'always-off'] as const;
export type ScrollbarPolicy = (typeof scrollbarPolicies)[number];

/** How content that is out of bounds comes back. */
export interface Rebound {
  /** In milliseconds; 400 unless set. */
  readonly duration?: number;
  /** A name such as `out-bounce`, a CSS easing, or a function from 0–1 to 0–1. */
  readonly easing?: string | Easing;
}

/** What `<u-flickable>` documents under the same names. */
export interface ScrollSettings {
  boundsBehavior: BoundsBehavior;
  flickableDirection: FlickableDirection;
  flickDeceleration: number;
  maximumFlickVelocity: number;
  rebound: Rebound | undefined;
  interactive: boolean;
  pixelAligned: boolean;
  pressDelay: number;
  touchPhysics: 'native' | 'toolkit';
  topMargin: number;
  rightMargin: number;
  bottomMargin: number;
  leftMargin: number;
}

export const defaultSettings: Readonly<ScrollSettings> = {
  boundsBehavior: 'drag-and-overshoot-bounds',
  flickableDirection: 'auto-flick-direction',
  flickDeceleration: 1500,
  maximumFlickVelocity: 2500,
  rebound: undefined,
  interactive: true,
  pixelAligned: false,
  pressDelay: 0,
  touchPhysics: 'native',
  topMargin: 0,
  rightMargin: 0,
  bottomMargin: 0,
  leftMargin: 0,
};

/** For some settings, a function from the value so far to the one to use. */
export type Adjustment = {
  readonly [Name in keyof ScrollSettings]?: (value: ScrollSettings[Name]) => ScrollSettings[Name];
};

/** Settings that are worked out on each read, from what is given, the defaults and adjustments. */
export function liveSettings(
  given: Readonly<Partial<ScrollSettings>>,
  adjustments: Iterable<Adjustment>,
): Readonly<ScrollSettings> {
  return new Proxy(defaultSettings, {
    get<Name extends keyof ScrollSettings>(
      defaults: ScrollSettings,
      name: Name,
    ): ScrollSettings[Name] {
      let value: ScrollSettings[Name] = given[name] ?? defaults[name];
      for (const adjustment of adjustments) value = adjustment[name]?.(value) ?? value;
      return value;
    },
  });
}

/** Whether a direction rules out an axis, whatever the size of the content. */
export function forbids(direction: FlickableDirection, name: AxisName): boolean {
  return direction === (name === 'x' ? 'vertical-flick' : 'horizontal-flick');
}

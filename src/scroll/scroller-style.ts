import type { Declaration } from '../styles/css-text.js';
import { axisNames, type AxisName } from '../util/point.js';
import type { ScrollModel } from './scroll-model.js';
import { forbids, type ScrollSettings } from './settings.js';

export interface ScrollerState {
  readonly model: ScrollModel;
  readonly settings: Readonly<ScrollSettings>;
  readonly dragsWithMouse: boolean;
  readonly containedAxes: readonly AxisName[];
  readonly hidesOverflow: boolean;
}

function touchAction({ model, settings }: ScrollerState): string {
  if (!settings.interactive || settings.touchPhysics === 'native') return '';
  const left = axisNames.filter((name) => !model.allows(name));
  return [...left.map((name) => `pan-${name}`), 'pinch-zoom'].join(' ');
}

/** The CSS that makes a native scroller obey its settings. An empty value leaves it as it is. */
export function scrollerStyle(state: ScrollerState): Declaration[] {
  const { settings, containedAxes, hidesOverflow } = state;
  const locked = (name: AxisName): boolean =>
    hidesOverflow || !settings.interactive || forbids(settings.flickableDirection, name);
  const selection = state.dragsWithMouse && settings.interactive ? 'none' : '';
  return [
    ['touch-action', touchAction(state)],
    ['user-select', selection],
    ['-webkit-user-select', selection],
    ...axisNames.flatMap((name): Declaration[] => [
      [`overflow-${name}`, locked(name) ? 'hidden' : ''],
      [`overscroll-behavior-${name}`, containedAxes.includes(name) ? 'none' : ''],
    ]),
  ];
}

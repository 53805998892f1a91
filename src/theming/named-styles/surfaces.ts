import type { StyleSurface } from '../../core/style.js';

function surfaceOf(element: Element): StyleSurface {
  return (element.constructor as { styleSurface?: StyleSurface }).styleSurface ?? {};
}

export function surfaceIn(element: Element): ParentNode | null | undefined {
  const { box } = surfaceOf(element);
  return box ? element.shadowRoot?.querySelector(box) : element.shadowRoot;
}

/** The CSS that makes way for a template's visuals. In a layer, it yields to any other rule. */
export function surfaceCss(element: Element): string {
  const { box = ':host', cleared, unseen, css = '', isLabel } = surfaceOf(element);
  const replaced =
    (cleared ? `${cleared}{background:none!important;box-shadow:none!important}` : '') +
    (unseen ? `${unseen}{opacity:0}` : '');
  // Forced colours drop a template's backgrounds, and with them the value that it shows.
  const replacedUnlessForced =
    `@media not (forced-colors:active){${replaced}}` +
    '@media (forced-colors:active){[part=visuals]{display:none}}';
  return [
    `@layer{${box}{position:relative;isolation:isolate}}`,
    '[part=visuals]{position:absolute;inset:0;z-index:-1;display:grid;grid-template:100%/100%;' +
      'border:none;border-radius:inherit;pointer-events:none}',
    replaced && !isLabel ? replacedUnlessForced : replaced,
    css,
  ].join('');
}

// Where a style's template draws in each element, and what it draws in place of.

interface Surface {
  /** The box that the visuals fill. Without one, they fill the element. */
  readonly box?: string;
  /** What is no longer painted. Focus rings are outlines, and so they stay. */
  readonly cleared?: string;
  /** What is no longer seen, unless the style's CSS gives it back its opacity. */
  readonly unseen?: string;
  readonly css?: string;
  /** The visuals may be its only label, so they stay when colours are forced. */
  readonly isLabel?: boolean;
}

const toggle: Surface = {
  box: '.box',
  cleared: 'input',
  unseen: '.box > input + [part]:not([part=visuals])',
  css:
    '.box{display:grid;align-content:center} input,[part=visuals]{grid-area:1/1/2/2}' +
    'input[aria-invalid]{box-shadow:inset 0 0 0 calc(2*var(--u-dp)) var(--u-negative)!important}',
};

const field: Surface = {
  box: '[part=frame]',
  cleared: '[part=frame]',
  unseen: '[part=frame]:not([data-wrong],:has([aria-invalid]))::after',
};

const overlay: Surface = { box: '[part~=panel]', cleared: '[part~=panel]' };

const surfaces: Record<string, Surface> = {
  'u-activity-indicator': { unseen: '[part=ring]' },
  'u-button': {
    box: '[part=control]',
    cleared: '[part=control]',
    unseen: '[part=label], [part=icon], ::slotted([slot=icon])',
    isLabel: true,
  },
  'u-checkbox': toggle,
  'u-combo-box': field,
  'u-dialog': overlay,
  'u-drawer': overlay,
  'u-listitem': { box: '[part=row]', cleared: '[part=row]' },
  'u-menu': overlay,
  'u-popover': overlay,
  'u-progress-bar': { box: '[part=track]', cleared: '[part=track], [part=fill]' },
  'u-radio': toggle,
  'u-slider': { cleared: '[part=track], [part=fill], [part=thumb]' },
  'u-switch': toggle,
  'u-text-area': field,
  'u-text-field': field,
  'u-toast': overlay,
  'u-tooltip': overlay,
};

export function surfaceIn({ localName, shadowRoot }: Element): ParentNode | null | undefined {
  const box = surfaces[localName]?.box;
  return box ? shadowRoot?.querySelector(box) : shadowRoot;
}

/** The CSS that makes way for a template's visuals. In a layer, it yields to any other rule. */
export function surfaceCss({ localName }: Element): string {
  const { box = ':host', cleared, unseen, css = '', isLabel } = surfaces[localName] ?? {};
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

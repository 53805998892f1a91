// The manual's table of contents for elements. Storybook's overview and the index are made from it.

export interface Guide {
  /** The file's name in `docs/elements/`, without `.md`. It is also the first element's name. */
  readonly name: string;
  /** The elements that it covers, without `u-`. */
  readonly elements: readonly string[];
}

export interface Group {
  readonly title: string;
  readonly guides: readonly Guide[];
}

/** An array is a family of elements that share a guide. */
const contents: Record<string, (string | [string, ...string[]])[]> = {
  'Buttons and menus': [
    'button',
    'combo-button',
    'action',
    'action-bar',
    'toolbar',
    ['menu', 'menu-item', 'menu-separator'],
    'menu-bar',
  ],
  'Form controls': [
    'form-layout',
    'text-field',
    'text-area',
    'number-field',
    'date-field',
    'color-field',
    'file-field',
    'checkbox',
    'switch',
    ['radio-group', 'radio'],
    ['slider', 'range-slider'],
    'dial',
    ['combo-box', 'option', 'option-group'],
    'option-selector',
    'picker',
    'date-picker',
    'calendar',
  ],
  'Text and images': ['label', 'icon', 'image', 'shape', 'avatar', 'badge', 'chip'],
  Lists: [
    'list-view',
    'grid-view',
    'tree-view',
    ['table-view', 'table-column'],
    'listitem',
    ['listitem-layout', 'slots-layout', 'captions', 'progression-slot'],
    'pull-to-refresh',
  ],
  Scrolling: ['scroll-view', 'flickable', 'scrollbar'],
  Navigation: [
    'main-view',
    ['page', 'page-header'],
    'page-stack',
    'adaptive-page-layout',
    ['side-nav', 'side-nav-group'],
    'breadcrumbs',
    'sections',
    ['tab-bar', 'tab'],
    ['swipe-view', 'page-indicator'],
  ],
  Layout: ['card', 'expander', 'split-view', 'adaptive', 'item'],
  Overlays: ['dialog', 'popover', 'tooltip', 'drawer', 'bottom-edge'],
  Feedback: ['toast', 'banner', 'progress-bar', 'activity-indicator', 'skeleton', 'empty-state'],
  Themes: ['theme', 'skin'],
  'Web pages': ['webview', 'webview-shell'],
};

export const groups: readonly Group[] = Object.entries(contents).map(([title, entries]) => ({
  title,
  guides: entries.map((entry) =>
    typeof entry === 'string'
      ? { name: entry, elements: [entry] }
      : { name: entry[0], elements: entry },
  ),
}));

export const guides: readonly Guide[] = groups.flatMap((group) => group.guides);

export function guideOf(element: string): Guide {
  const guide = guides.find(({ elements }) => elements.includes(element));
  if (!guide) throw new Error(`<u-${element}> has no guide in scripts/manual/guides.ts.`);
  return guide;
}

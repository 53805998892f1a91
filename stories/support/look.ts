// The theme, contrast, direction and grid unit that are chosen in Storybook's toolbar.
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

export interface Look {
  readonly theme: string;
  readonly contrast: string;
  readonly direction: string;
  readonly gridUnit: string;
}

export const initialLook: Look = {
  theme: 'ambiance',
  contrast: 'auto',
  direction: 'ltr',
  gridUnit: '8',
};

let look = initialLook;
const listeners = new Set<() => void>();

for (const event of [SET_GLOBALS, GLOBALS_UPDATED]) {
  addons.getChannel().on(event, ({ globals }: { globals: Look }) => {
    look = globals;
    for (const listener of listeners) listener();
  });
}

export function currentLook(): Look {
  return look;
}

/** Calls a function after each change, until the one that it returns is called. */
export function onLookChanged(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Keeps a document in the chosen look, until the function that it returns is called. */
export function followToolbar(root: HTMLElement): () => void {
  const apply = (): void => {
    root.dataset.uTheme = look.theme;
    root.dataset.uContrast = look.contrast;
    root.dir = look.direction;
    root.style.setProperty('--u-gu', `${look.gridUnit}px`);
  };
  apply();
  const stop = onLookChanged(apply);
  return () => {
    stop();
    for (const name of ['data-u-theme', 'data-u-contrast', 'dir']) root.removeAttribute(name);
    root.style.removeProperty('--u-gu');
  };
}

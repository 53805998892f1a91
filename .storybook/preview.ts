import type { Preview } from '@storybook/web-components-vite';
import * as Suru from '../src/index.js';
import { followToolbar, initialLook } from '../stories/support/look.js';
import { ThemedDocs } from '../stories/support/manual/themed-docs.js';
import './preview.css';

Suru.setIconFolder('icons/');

// The manual's examples are written for a page that loads suru.js.
Object.assign(globalThis, { Suru });

function toolbar(title: string, icon: string, items: Record<string, string>): object {
  const choices = Object.entries(items).map(([value, label]) => ({ value, title: label }));
  return { description: title, toolbar: { title, icon, items: choices, dynamicTitle: true } };
}

/**
 * Storybook takes any key that is not typed in a text field as one of its shortcuts. This leaves it
 * only those that are pressed with nothing focused, and that no action has used.
 */
function leaveKeysToStory(): () => void {
  const storybookHandler = window.onkeydown;
  window.onkeydown = (event): void => {
    if (event.target !== document.body) return;
    setTimeout(() => {
      if (!event.defaultPrevented) storybookHandler?.call(window, event);
    });
  };
  return () => (window.onkeydown = storybookHandler);
}

/** `showAlert()` and its kin put their dialogs outside the story. */
function removeHelperDialogs(): void {
  for (const dialog of document.querySelectorAll('body > u-dialog')) dialog.remove();
}

export default {
  beforeEach: [
    (): (() => void) => followToolbar(document.documentElement),
    leaveKeysToStory,
    (): (() => void) => removeHelperDialogs,
  ],
  initialGlobals: { ...initialLook },
  globalTypes: {
    theme: toolbar('Theme', 'paintbrush', {
      ambiance: 'Ambiance',
      'suru-dark': 'Suru Dark',
      auto: 'System theme',
    }),
    contrast: toolbar('Contrast', 'contrast', {
      normal: 'Normal contrast',
      more: 'More contrast',
      auto: 'System contrast',
    }),
    direction: toolbar('Direction', 'transfer', { ltr: 'Left to right', rtl: 'Right to left' }),
    gridUnit: toolbar('Grid unit', 'ruler', { 8: '8 px', 10: '10 px', 16: '16 px', 18: '18 px' }),
  },
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true },
    docs: { container: ThemedDocs },
  },
} satisfies Preview;

import '@fontsource/ubuntu/300.css';
import '@fontsource/ubuntu/500.css';
import type { Decorator, Preview } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../src/index.js';
import './preview.css';

function toolbar(title: string, icon: string, items: Record<string, string>): object {
  const choices = Object.entries(items).map(([value, label]) => ({ value, title: label }));
  return { description: title, toolbar: { title, icon, items: choices, dynamicTitle: true } };
}

const themed: Decorator = (story, { globals, viewMode }) => html`
  <u-theme
    class="stage ${viewMode}"
    .name=${globals.theme}
    .contrast=${globals.contrast}
    .gridUnit=${globals.gridUnit}
    dir=${globals.direction}
  >
    ${story()}
  </u-theme>
`;

export default {
  tags: ['autodocs'],
  decorators: [themed],
  initialGlobals: { theme: 'ambiance', contrast: 'auto', direction: 'ltr', gridUnit: '8' },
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
    docs: { source: { excludeDecorators: true } },
    options: { storySort: { order: ['Tokens', 'Elements'] } },
  },
} satisfies Preview;

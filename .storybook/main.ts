import type { StorybookConfig } from '@storybook/web-components-vite';
import { buildSync } from 'esbuild';
import { mergeConfig, type InlineConfig } from 'vite';

// The catalogue runs from source, with no build, but a web view's pages load this as a file.
const bridge = 'node_modules/.cache/webview-bridge.js';
buildSync({
  entryPoints: ['src/elements/webview/page/bridge.ts'],
  bundle: true,
  target: 'es2022',
  outfile: bridge,
});

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/*.stories.ts'],
  staticDirs: [
    { from: '../examples/browser', to: '/examples/browser' },
    { from: '../examples/skin', to: '/examples/skin' },
    { from: '../docs/samples', to: '/samples' },
    { from: `../${bridge}`, to: '/dist/webview-bridge.js' },
  ],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, backgrounds: false },
  // Storybook imports this unbundled, which would load a second copy of lit-html.
  viteFinal: (config): InlineConfig =>
    mergeConfig(config, { optimizeDeps: { include: ['lit/directive-helpers.js'] } }),
} satisfies StorybookConfig;

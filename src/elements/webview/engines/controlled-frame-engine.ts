import type { WebEngine } from '../engine.js';
import { injectedOrigin } from '../page/protocol.js';
import type { Launcher } from './controlled-launcher.js';
import { ControlledView } from './controlled-view.js';
import { agentCommands } from './page-connection.js';

export interface ControlledFrameOptions {
  /** Where the app serves its copy of `dist/webview-bridge.js`, which every page is given. */
  bridge: string;
  /** The name under which cookies and storage are kept. Views with different names share nothing. */
  partition?: string;
  /** @internal */
  launcher?: Launcher;
}

async function bridgeCode(address: string): Promise<string> {
  const response = await fetch(address).catch(() => undefined);
  const code = response?.ok ? await response.text() : '';
  if (!code.includes(injectedOrigin)) throw new Error(`${address} is not webview-bridge.js.`);
  return `globalThis.${injectedOrigin} = ${JSON.stringify(location.origin)};${code}`;
}

/** An engine for Isolated Web Apps, which shows any site. */
export function controlledFrameEngine(options: ControlledFrameOptions): WebEngine {
  const { bridge, partition = 'suru-webview', launcher } = options;
  let code: Promise<string> | undefined;
  return {
    capabilities: [
      'history',
      'stop',
      ...agentCommands,
      'zoom',
      'javascriptEnabled',
      'autoLoadImages',
      'fullScreenSupportEnabled',
      'offTheRecord',
      'cacheEnabled',
      'errorPageEnabled',
      'autoLoadIconsForPage',
      'touchIconsEnabled',
      'pdfViewerEnabled',
      'alert',
      'confirm',
      'prompt',
      'before-unload',
      'login',
      'permission',
      'color',
      'file',
      'context-menu',
      'tooltip',
      'new-window',
      ...(launcher?.capabilities ?? []),
    ],
    createView(host): ControlledView {
      if (!('HTMLControlledFrameElement' in globalThis)) {
        throw new Error('Controlled Frame needs an Isolated Web App with that permission.');
      }
      return new ControlledView(host, {
        partition,
        bridge: (code ??= bridgeCode(bridge)),
        launcher,
      });
    },
  };
}

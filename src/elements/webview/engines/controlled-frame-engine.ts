import type { WebEngine } from '../engine.js';
import { injectedOrigin } from '../page/protocol.js';
import { ControlledView } from './controlled-view.js';

export interface ControlledFrameOptions {
  /** Where the app serves its copy of `dist/webview-bridge.js`, which every page is given. */
  bridge: string;
  /** The name under which cookies and storage are kept. Views with different names share nothing. */
  partition?: string;
}

async function bridgeCode(address: string): Promise<string> {
  const response = await fetch(address).catch(() => undefined);
  const code = response?.ok ? await response.text() : '';
  if (!code.includes(injectedOrigin)) throw new Error(`${address} is not webview-bridge.js.`);
  return `globalThis.${injectedOrigin} = ${JSON.stringify(location.origin)};${code}`;
}

/** An engine for Isolated Web Apps, which shows any site. */
export function controlledFrameEngine({
  bridge,
  partition = 'suru-webview',
}: ControlledFrameOptions): WebEngine {
  let code: Promise<string> | undefined;
  return {
    capabilities: [
      'history',
      'stop',
      'find',
      'zoom',
      'javascriptEnabled',
      'autoLoadImages',
      'fullScreenSupportEnabled',
      'offTheRecord',
      'cacheEnabled',
      'alert',
      'confirm',
      'prompt',
      'login',
      'permission',
      'color',
      'file',
      'context-menu',
      'tooltip',
      'new-window',
    ],
    createView(host): ControlledView {
      if (!('HTMLControlledFrameElement' in globalThis)) {
        throw new Error('Controlled Frame needs an Isolated Web App with that permission.');
      }
      return new ControlledView(host, partition, (code ??= bridgeCode(bridge)));
    },
  };
}

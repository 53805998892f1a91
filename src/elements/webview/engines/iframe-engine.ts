import type { Capability, WebEngine } from '../engine.js';
import { IframeView } from './iframe-view.js';

/** What needs an agent in the page. */
const agentCapabilities: readonly Capability[] = [
  'find',
  'color',
  'file',
  'context-menu',
  'tooltip',
  'alert',
  'confirm',
  'prompt',
  'new-window',
];

function hasPrivateFrames(): boolean {
  return (
    typeof HTMLIFrameElement !== 'undefined' && 'credentialless' in HTMLIFrameElement.prototype
  );
}

/** The default engine: a sandboxed iframe. A page on another origin needs the bridge to work fully. */
export const iframeEngine: WebEngine = {
  capabilities: [
    ...agentCapabilities,
    'history',
    'stop',
    'zoom',
    'javascriptEnabled',
    'fullScreenSupportEnabled',
    'probeEnabled',
    ...(hasPrivateFrames() ? (['offTheRecord'] as const) : []),
  ],
  createView: (host) => new IframeView(host, agentCapabilities),
};

import { originOf } from '../../src/elements/webview/addresses.js';
import type { Download, EngineHost } from '../../src/elements/webview/engine.js';
import type { Notices } from '../messages.js';
import { sourceOfDownload } from './desktop-frame.js';
import { call, onNotice } from './launcher.js';

interface Entry {
  readonly download: Download;
  readonly host: EngineHost;
  isAccepted: boolean;
}

const entries = new Map<string, Entry>();

function onBeginning({ id, frame: frameId, download: state }: Notices['downloadBegan']): void {
  const cancel = (): void => void call('cancelDownload', id);
  const frame = sourceOfDownload(frameId);
  if (!frame) {
    cancel();
    return;
  }
  const { url, fileName } = state;
  const entry: Entry = { download: { ...state, cancel }, host: frame.host, isAccepted: false };
  entries.set(id, entry);
  // A `data:` address has no origin, so the page that made it is named.
  const origin = originOf(url.startsWith('data:') ? frame.url : url);
  frame.host.request({ type: 'download', origin, url, fileName }, (answer) => {
    entry.isAccepted = !!answer;
    void call(answer ? 'acceptDownload' : 'cancelDownload', id);
    if (answer) entry.host.downloadChanged(entry.download);
  });
}

function onChange({ id, download }: Notices['downloadChanged']): void {
  const entry = entries.get(id);
  if (!entry) return;
  Object.assign(entry.download, download);
  if (download.state !== 'in-progress') entries.delete(id);
  if (entry.isAccepted) entry.host.downloadChanged(entry.download);
}

/** Asks the user about each download that the launcher sees begin, and reports those that they accept. */
export function followDownloads(): void {
  onNotice('downloadBegan', onBeginning);
  onNotice('downloadChanged', onChange);
}

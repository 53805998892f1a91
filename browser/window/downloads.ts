import { originOf } from '../../src/elements/webview/addresses.js';
import type { Download } from '../../src/elements/webview/engine.js';
import type { Notices } from '../messages.js';
import { isDoubtful } from './certificates.js';
import { sourceOfDownload, type DesktopFrame } from './desktop-frame.js';
import { call, onNotice } from './launcher.js';

interface Entry {
  readonly download: Download;
  readonly frame: DesktopFrame;
  isAccepted: boolean;
  withdraw?: () => void;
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
  const entry: Entry = { download: { ...state, cancel }, frame, isAccepted: false };
  entries.set(id, entry);
  // A `data:` address has no origin, so the page that made it is named.
  const origin = originOf(url.startsWith('data:') ? frame.url : url);
  entry.withdraw = frame.host.request({ type: 'download', origin, url, fileName }, (answer) => {
    entry.isAccepted = !!answer;
    void call(answer ? 'acceptDownload' : 'cancelDownload', id);
    if (answer) frame.host.downloadChanged(entry.download);
  });
}

/** Chromium fetches a link with a `download` attribute apart from its page, where no accepted certificate counts. */
function failedForCertificate({ download, frame }: Entry): boolean {
  const { state, url, receivedBytes, totalBytes } = download;
  const hadNoAnswer = state === 'failed' && receivedBytes === 0 && totalBytes === null;
  return hadNoAnswer && isDoubtful(url) && originOf(url) === originOf(frame.url);
}

function fetchThroughPage({ download, frame, withdraw }: Entry): void {
  withdraw?.();
  const code = `fetch(${JSON.stringify(download.url)}).then(async (response) => {
    if (!response.ok) throw new Error('HTTP ' + response.status);
    const href = URL.createObjectURL(await response.blob());
    const [, named] = /filename="?([^";]+)/i.exec(response.headers.get('Content-Disposition')) ?? [];
    const download = named ?? ${JSON.stringify(download.fileName)};
    Object.assign(document.createElement('a'), { href, download }).click();
    URL.revokeObjectURL(href);
  })`;
  frame.runJavaScript(code).catch((error: unknown) => {
    frame.host.downloadChanged({ ...download, description: (error as Error).message });
  });
}

function onChange({ id, download }: Notices['downloadChanged']): void {
  const entry = entries.get(id);
  if (!entry) return;
  Object.assign(entry.download, download);
  if (download.state !== 'in-progress') entries.delete(id);
  if (entry.isAccepted) entry.frame.host.downloadChanged(entry.download);
  else if (failedForCertificate(entry)) fetchThroughPage(entry);
}

/** Asks the user about each download that the launcher sees begin, and reports those that they accept. */
export function followDownloads(): void {
  onNotice('downloadBegan', onBeginning);
  onNotice('downloadChanged', onChange);
}

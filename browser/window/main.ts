import { blank } from '../../src/elements/webview/addresses.js';
import type * as library from '../../src/index.js';
import { DesktopFrame, frameWithId } from './desktop-frame.js';
import { followDownloads } from './downloads.js';
import { call, onNotice, whenLauncherListens } from './launcher.js';
import { ProtocolHandlers } from './protocol-handlers.js';

declare const Suru: typeof library;
declare const launchQueue: { setConsumer(consumer: (launch: { targetURL: string }) => void): void };

/** The languages that the library has words for, besides English. The build fills this in. */
declare const translations: string[];

async function useSystemLanguage(): Promise<void> {
  const { language } = new Intl.Locale(navigator.language);
  if (!translations.includes(language)) return;
  await import(`${origin}/suru-${language}.js`);
  Object.assign(document.documentElement, {
    lang: navigator.language,
    dir: language === 'ar' ? 'rtl' : 'ltr',
  });
}

function createShell(): library.WebViewShell {
  const shell = document.createElement('u-webview-shell');
  const handlers = new ProtocolHandlers(shell);
  shell.engine = Suru.controlledFrameEngine({
    bridge: '/webview-bridge.js',
    launcher: {
      capabilities: [
        'certificate-error',
        'ignoreCertificateErrors',
        'download',
        'protocol-handler',
        'inspect',
      ],
      attach: (frame, host) => new DesktopFrame(frame, host, handlers),
    },
  });
  shell.storageKey = 'suru-browser';
  shell.searchTemplate = 'https://duckduckgo.com/?q=%s';
  shell.autofocus = true;

  const { title } = document;
  for (const type of ['u-page-changed', 'u-current-changed']) {
    shell.addEventListener(type, () => (document.title = shell.currentWebView?.pageTitle || title));
  }
  return shell;
}

/** Shows an address from the command line, beside the tabs that are open. */
function open(shell: library.WebViewShell, url: string): void {
  const views = shell.webViews;
  const existing = views.find((view) => view.url === url);
  const current = shell.currentWebView;
  if (existing) shell.currentWebView = existing;
  else if (current?.url === blank && current.history.length === 0) current.url = url;
  else shell.createTab(url);
  shell.focus();
}

onNotice('certificateError', ({ frame, eventId, url, error }) => {
  const decision = frameWithId(frame)?.certificates.decide(url, error) ?? Promise.resolve(false);
  // The load may have been stopped, or its tab closed.
  decision
    .then((isAccepted) => call('answerCertificate', frame, eventId, isAccepted))
    .catch(() => undefined);
});
followDownloads();
// The launcher withdraws the question unless a page has unsaved work or a download is under way.
addEventListener('beforeunload', (event) => event.preventDefault());

await Promise.all([whenLauncherListens(), useSystemLanguage()]);
const shell = createShell();
document.querySelector('main')?.append(shell);
launchQueue.setConsumer(({ targetURL }) => {
  const url = new URL(targetURL).searchParams.get('url');
  if (url) open(shell, url);
});

import { warn } from '../../../core/warn.js';
import type { EngineHost } from '../engine.js';
import type { Report } from '../page/protocol.js';
import type { RequestDetails } from '../requests/types.js';
import type { PageConnection } from './page-connection.js';

function detailsOf(
  { kind, message, defaultText }: Report<'dialog' | 'asked'>,
  origin: string,
): RequestDetails | undefined {
  if (kind === 'prompt') return { type: kind, origin, message, defaultText };
  return kind === 'alert' || kind === 'confirm' ? { type: kind, origin, message } : undefined;
}

/** Raises the request for a page's dialog. Only a page that hears at once can still use the browser's. */
export function askForDialog(
  report: Report<'dialog'>,
  connection: PageConnection,
  host: EngineHost,
): void {
  const details = detailsOf(report, connection.origin);
  const canPass = connection.isDirect && !host.settings.customDialogs;
  const pass = (): void => connection.send({ type: 'pass' });
  if (details) connection.ask(report.id, details, canPass ? pass : undefined);
}

/** Tells the application of a dialog that the browser has shown already. */
export function announceDialog(report: Report<'asked'>, origin: string, host: EngineHost): void {
  const details = detailsOf(report, origin);
  if (!details) return;
  const outcome = { isRefused: false };
  const withdraw = host.request(
    details,
    (answer) => (outcome.isRefused = !answer),
    () => undefined,
  );
  // One that is left alone ends in a refusal. Any other was meant to be answered.
  const isTakenOver = !outcome.isRefused;
  withdraw();
  if (!isTakenOver || host.settings.customDialogs) return;
  warn(
    (host.container.getRootNode() as ShadowRoot).host,
    `the browser has shown this page's ${details.type}() itself. Set custom-dialogs to show your own.`,
  );
}

import type { Agent } from './agent.js';
import { askForDialogs } from './dialogs.js';
import { repeatEarlyCalls } from './early-calls.js';
import { answerFinds } from './find.js';
import { askForFullScreen } from './full-screen.js';
import { reportShortcuts } from './keys.js';
import { answerLeaving, askBeforeLeaving } from './leaving.js';
import { PageNavigation } from './navigation.js';
import { guardNewWindows } from './new-windows.js';
import { askForPickers } from './pickers.js';
import { askForContextMenus, askForTooltips, reportHoveredLinks } from './pointing.js';
import { answerScripting } from './scripting.js';
import { reportTitleAndIcon } from './title-and-icon.js';

/** A browser shows its own error page for these in a tab, but nothing in a frame. */
function reportEmptyError({ page, send }: Agent): void {
  const [entry] = page.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const { responseStatus: status = 0, decodedBodySize } = entry ?? {};
  if (status >= 400 && decodedBodySize === 0) send({ type: 'empty', status });
}

/**
 * How an agent got into its page: from the view's own window, where its reports arrive at once; with
 * the page's own bridge script; or put there by an engine.
 */
export type AgentKind = 'direct' | 'bridged' | 'injected';

/** Starts an agent. In an iframe it also handles navigation and dialogs, which other engines do natively. */
export function startAgent(agent: Agent, kind: AgentKind, isScriptable = true): void {
  const isInIframe = kind !== 'injected';
  reportTitleAndIcon(agent, !isInIframe);
  reportHoveredLinks(agent);
  reportShortcuts(agent);
  askForTooltips(agent);
  askForContextMenus(agent);
  askForPickers(agent);
  answerFinds(agent);
  answerLeaving(agent);
  if (isScriptable) answerScripting(agent);
  if (!isInIframe) {
    askBeforeLeaving(agent);
    guardNewWindows(agent);
    return;
  }

  const { page, send } = agent;
  new PageNavigation(agent);
  askForDialogs(agent, kind === 'direct');
  askForFullScreen(agent);
  repeatEarlyCalls(agent);
  page.addEventListener('pagehide', ({ isTrusted, persisted }) => {
    if (isTrusted && !persisted) send({ type: 'gone' });
  });
  const onLoad = (): void => {
    reportEmptyError(agent);
    send({ type: 'loaded' });
  };
  if (page.document.readyState === 'complete') onLoad();
  else page.addEventListener('load', onLoad);
}

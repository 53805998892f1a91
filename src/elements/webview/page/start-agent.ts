import type { Agent } from './agent.js';
import { askForDialogs, repeatEarlyCalls } from './dialogs.js';
import { answerFinds } from './find.js';
import { reportShortcuts } from './keys.js';
import { PageNavigation } from './navigation.js';
import { askForPickers } from './pickers.js';
import { askForContextMenus, askForTooltips, reportHoveredLinks } from './pointing.js';
import { reportTitleAndIcon } from './title-and-icon.js';

/** Starts an agent. In an iframe it also handles navigation and dialogs, which other engines do natively. */
export function startAgent(agent: Agent, isInIframe: boolean): void {
  reportTitleAndIcon(agent, !isInIframe);
  reportHoveredLinks(agent);
  reportShortcuts(agent);
  askForTooltips(agent);
  askForContextMenus(agent);
  askForPickers(agent);
  answerFinds(agent);
  if (!isInIframe) return;

  const { page, send } = agent;
  new PageNavigation(agent);
  askForDialogs(agent);
  repeatEarlyCalls(page);
  page.addEventListener('pagehide', ({ isTrusted, persisted }) => {
    if (isTrusted && !persisted) send({ type: 'gone' });
  });
  if (page.document.readyState === 'complete') send({ type: 'loaded' });
  else page.addEventListener('load', () => send({ type: 'loaded' }));
}

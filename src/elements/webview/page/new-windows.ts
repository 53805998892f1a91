import { addressOf, links, matchIn, type Agent } from './agent.js';

function targetOf(source: Element): string {
  const base = source.ownerDocument.querySelector('base[target]');
  return (source.getAttribute('target') ?? base?.getAttribute('target') ?? '').toLowerCase();
}

/**
 * Chromium starts to load a `_blank` window before it is in a Controlled Frame, where no setting can
 * apply to it. So while the view restricts pages, it opens such links itself, and such forms stay in their tab.
 */
export function guardNewWindows(agent: Agent): void {
  let isRestricted = false;
  agent.on('restricted', ({ isOn }) => (isRestricted = isOn));

  agent.onDefault('click', (event) => {
    const link = matchIn(event, links);
    if (!link || targetOf(link) !== '_blank' || link.hasAttribute('download')) return;
    const url = addressOf(link);
    // A script for an address would open a tab that stays empty.
    if (url.startsWith('javascript:')) event.preventDefault();
    // A click with a key held gives a window that waits for its frame.
    if (!isRestricted || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey)
      return;
    event.preventDefault();
    agent.send({
      type: 'open',
      url,
      background: false,
      byUser: agent.gestures.consume(),
      destination: 'tab',
    });
  });

  agent.onDefault('submit', (event) => {
    const form = event.target as HTMLFormElement;
    if (isRestricted && targetOf(form) === '_blank') form.setAttribute('target', '_self');
  });
}

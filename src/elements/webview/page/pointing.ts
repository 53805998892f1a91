import { addressOf, links, matchIn, type Agent } from './agent.js';

const tooltipDelay = 500;

export function reportHoveredLinks({ page, send }: Agent): void {
  let hovered = '';
  function report(url: string): void {
    if (url !== hovered) send({ type: 'hover', url: (hovered = url) });
  }
  for (const type of ['mouseover', 'focusin']) {
    page.addEventListener(type, (event) => report(addressOf(matchIn(event, links))), true);
  }
  for (const type of ['mouseout', 'focusout'] as const) {
    page.addEventListener(type, (event) => event.relatedTarget ?? report(''), true);
  }
}

export function askForTooltips(agent: Agent): void {
  const { page } = agent;
  let held: { element: HTMLElement; text: string } | undefined;
  let hide: (() => void) | undefined;

  function release(): void {
    hide?.();
    if (held?.element.getAttribute('title') === '') held.element.setAttribute('title', held.text);
    held = hide = undefined;
  }

  function onMove(event: PointerEvent): void {
    const element = event.pointerType === 'touch' ? undefined : matchIn(event, '[title]');
    if (element === held?.element) return;
    release();
    const text = element?.getAttribute('title');
    if (!element || !text || element.localName === 'iframe') return;
    held = { element, text };
    // The browser would show its own tooltip too.
    element.setAttribute('title', '');
    const timeout = setTimeout(() => {
      hide = agent.ask({ type: 'tooltip', text, x: event.clientX, y: event.clientY });
    }, tooltipDelay);
    hide = (): void => clearTimeout(timeout);
  }

  page.addEventListener('pointerover', onMove, true);
  page.addEventListener('pointerout', (event) => event.relatedTarget ?? release(), true);
  for (const type of ['pointerdown', 'keydown', 'wheel']) {
    page.addEventListener(type, release, { capture: true, passive: true });
  }
}

export function askForContextMenus(agent: Agent): void {
  agent.onDefault('contextmenu', (event) => {
    // Only the browser's own menu can paste, check spelling and control media.
    const needsBrowser = matchIn(event, ':read-write, video, audio');
    if (needsBrowser || !event.isTrusted || (event.shiftKey && event.button === 2)) return;
    event.preventDefault();
    agent.ask({
      type: 'context-menu',
      linkUrl: addressOf(matchIn(event, links)),
      imageUrl: (matchIn(event, 'img') as HTMLImageElement | undefined)?.currentSrc ?? '',
      selectedText: agent.page.getSelection()?.toString() ?? '',
      x: event.clientX,
      y: event.clientY,
    });
  });
}

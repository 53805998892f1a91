import type { WindowDestination } from '../requests/types.js';
import { addressOf, links, matchIn, pagesWithin, type Agent, type PageWindow } from './agent.js';
import { PageHistory, withoutHash } from './page-history.js';
import { postForm } from './post-form.js';

function addMeta({ document }: PageWindow, attributes: Partial<HTMLMetaElement>): void {
  document.querySelector('head')?.append(Object.assign(document.createElement('meta'), attributes));
}

/** The referrer policy of a link or form, if it is stricter than the default. */
function strictReferrerPolicyOf(source: Element): string | undefined {
  if (source.matches('[rel~=noreferrer i]')) return 'no-referrer';
  const policy = source.getAttribute('referrerpolicy') ?? '';
  return /^(no-referrer|(same-|strict-)?origin)$/i.test(policy) ? policy : undefined;
}

/**
 * Goes to another document with no new history entry. Called from the view's own window,
 * `location.replace()` would name the view's page as the referrer.
 */
function leaveFor(page: PageWindow, url: string, referrerPolicy?: string): void {
  if (referrerPolicy) addMeta(page, { name: 'referrer', content: referrerPolicy });
  const { navigation } = page as Partial<Window>;
  if (navigation) {
    const { committed, finished } = navigation.navigate(url, { history: 'replace' });
    // They reject when the user stops the load.
    void Promise.allSettled([committed, finished]);
  } else if (page !== window && page.document.readyState === 'complete') {
    addMeta(page, { httpEquiv: 'refresh', content: `0;url=${url}` });
  } else {
    page.location.replace(url);
  }
}

/** Where a click asks for its link to open, if not where the link says. */
function destinationOf({
  button,
  ctrlKey,
  metaKey,
  shiftKey,
}: MouseEvent): WindowDestination | undefined {
  if (button === 1 || ctrlKey || metaKey) return shiftKey ? 'tab' : 'background-tab';
  return shiftKey ? 'window' : undefined;
}

/** Any feature of `window.open()` but these two asks for a window without a browser's bars. */
function asksForDialog(features: string): boolean {
  return /\w/.test(features.replace(/\bno(opener|referrer)(\s*=\s*\w*)?/gi, ''));
}

/** In milliseconds. A page that leaves so soon after its `load` event is redirecting. */
const redirectTime = 100;

/** Asks the view before a framed page goes anywhere, then goes there without a new history entry. */
export class PageNavigation {
  readonly #agent: Agent;
  readonly #history: PageHistory;
  #isOwnMove = false;
  #isOpening = true;

  constructor(agent: Agent) {
    this.#agent = agent;
    this.#history = new PageHistory(agent);
    const { page } = agent;
    this.#watchLinks();
    agent.onDefault('submit', (event) => {
      const form = event.target as HTMLFormElement;
      if (event.isTrusted && this.#submit(form, event.submitter)) event.preventDefault();
    });
    agent.on('stop', () => page.stop());

    const { navigation } = page as Partial<Window>;
    navigation?.addEventListener('navigate', (event) => this.#onNavigate(event));
    navigation?.addEventListener('currententrychange', () => this.#history.report());

    const settle = (): unknown => setTimeout(() => (this.#isOpening = false), redirectTime);
    if (page.document.readyState === 'complete') settle();
    else page.addEventListener('load', settle);
    // Without the Navigation API, this is the only sign that a script has assigned `location`.
    page.addEventListener('beforeunload', ({ isTrusted }) => {
      if (isTrusted && this.#isRedirect) agent.send({ type: 'redirecting' });
    });

    this.#wrapSilentMethods();
    this.#watchInnerFrames(page);
  }

  /** Back must skip a page that sends the user on by itself, or it would send them on again. */
  get #isRedirect(): boolean {
    return this.#isOpening && !this.#agent.gestures.hasActed;
  }

  /** Watches the page's links, or those of a frame inside it. */
  #watchLinks(inner?: Window): void {
    const onClick = (event: MouseEvent): void => this.#onClick(event, inner);
    this.#agent.onDefault('click', onClick, inner);
    this.#agent.onDefault('auxclick', (event) => event.button === 1 && onClick(event), inner);
  }

  /** The sandbox lets no frame open a window or navigate the page, so do that for those in reach. */
  #watchInnerFrames({ document }: PageWindow): void {
    const adopt = (frame: unknown): void => {
      const { contentDocument, sandbox } = frame as Partial<HTMLIFrameElement>;
      const inner = contentDocument?.defaultView;
      // A sandbox that the page has chosen for a frame still holds.
      if (!inner || (sandbox?.length && !sandbox.contains('allow-popups'))) return;
      this.#agent.gestures.watch(inner);
      this.#watchLinks(inner);
      this.#wrapOpen(inner);
      this.#watchInnerFrames(inner);
    };
    document.querySelectorAll('iframe, frame').forEach(adopt);
    document.addEventListener('load', ({ target }) => adopt(target), true);
  }

  /** These methods navigate without firing an event that reaches the window. */
  #wrapSilentMethods(): void {
    const { page } = this.#agent;
    const { click } = page.HTMLElement.prototype as { click: (this: HTMLElement) => void };
    const onClick = (event: MouseEvent): unknown => event.defaultPrevented || this.#onClick(event);
    page.HTMLAnchorElement.prototype.click = function (): void {
      if (!this.isConnected) this.addEventListener('click', onClick, { once: true });
      click.call(this);
    };

    const { submit } = page.HTMLFormElement.prototype as { submit: (this: HTMLElement) => void };
    const takesOver = (form: HTMLFormElement): boolean =>
      !this.#isOwnMove && form.isConnected && this.#submit(form, null);
    page.HTMLFormElement.prototype.submit = function (): void {
      if (!takesOver(this)) submit.call(this);
    };
    this.#wrapOpen(page);
  }

  #wrapOpen(page: PageWindow): void {
    const openNatively = page.open.bind(page);
    page.open = (address = '', target = '_blank', features?: string | null): Window | null => {
      const url = new URL(address || 'about:blank', page.document.baseURI).href;
      const place = this.#resolveTarget(target || '_blank', page);
      if (place === 'inner frame') return openNatively(address, target);
      if (place === 'here') this.#visit(url);
      else this.#open(url, asksForDialog(features ?? '') ? 'dialog' : 'tab');
      return null;
    };
    // In an `onclick` attribute, `open` is the document's, which opens a window if it has three arguments.
    const document = page.document as unknown as { open: (...values: string[]) => unknown };
    const openDocument = document.open.bind(document);
    document.open = (...values): unknown =>
      values.length > 2 ? page.open(...values) : openDocument(...values);
  }

  #resolveTarget(
    target: string | null,
    from: Window = this.#agent.page,
  ): 'here' | 'inner frame' | 'new window' {
    const { page } = this.#agent;
    const base = from.document.querySelector('base[target]');
    const name = target ?? base?.getAttribute('target') ?? '';
    if (/^_top$/i.test(name)) return 'here';
    if (/^(_self|_parent|)$/i.test(name)) {
      const isPage = from === page || (/^_p/i.test(name) && from.parent === page);
      return isPage ? 'here' : 'inner frame';
    }
    const frames = pagesWithin(page).flatMap(({ document }) => [
      ...document.querySelectorAll('iframe, frame'),
    ]);
    return frames.some((frame) => frame.getAttribute('name') === name)
      ? 'inner frame'
      : 'new window';
  }

  #open(url: string, destination: WindowDestination = 'tab'): void {
    const background = destination === 'background-tab';
    const byUser = this.#agent.gestures.consume();
    this.#agent.send({ type: 'open', url, background, byUser, destination });
  }

  #visit(
    url: string,
    { replace = false, source }: { replace?: boolean; source?: Element } = {},
  ): void {
    const { page } = this.#agent;
    const { href } = page.location;
    if (!url.includes('#') || withoutHash(url) !== withoutHash(href)) {
      const policy = source && strictReferrerPolicyOf(source);
      this.#askToLeave({ url, replace, post: false }, () => leaveFor(page, url, policy));
      return;
    }
    const jump = (): void => this.#move(() => page.location.replace(url));
    if (replace || url === href) jump();
    else this.#history.push(jump);
  }

  #askToLeave(plan: { url: string; replace: boolean; post: boolean }, leave: () => void): void {
    const replace = plan.replace || this.#isRedirect;
    this.#agent.alerts.afterwards(() =>
      this.#agent.ask({ type: 'navigate', ...plan, replace }, (yes) => yes && this.#move(leave)),
    );
  }

  #move(move: () => void): void {
    this.#isOwnMove = true;
    try {
      move();
    } finally {
      this.#isOwnMove = false;
    }
  }

  #onClick(event: MouseEvent, from?: Window): void {
    const link = matchIn(event, links);
    const url = addressOf(link);
    if (!link || !url || link.hasAttribute('download') || link.isContentEditable) return;
    const destination = destinationOf(event);
    const target = link.getAttribute('target');
    const place = destination ? 'new window' : this.#resolveTarget(target, from);
    if (place === 'inner frame' && from && target && !target.startsWith('_')) {
      // The sandbox lets the page navigate its frames, but not one frame another.
      event.preventDefault();
      this.#agent.page.open(url, target);
    }
    if (place === 'inner frame' || (place === 'here' && url.startsWith('javascript:'))) return;
    event.preventDefault();
    if (place === 'here') this.#visit(url, { source: link });
    else this.#open(url, destination);
  }

  /** Says whether it has taken the form over from the browser. */
  #submit(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
    const { page } = this.#agent;
    // A field named "action" or "method" hides the form's property of that name.
    const read = (name: string): string | null =>
      submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
    const method = read('method')?.toLowerCase();
    const place = this.#resolveTarget(read('target'));
    const url = new URL(read('action') || page.location.href, form.baseURI);
    const isLeftAlone = method === 'dialog' || url.protocol === 'javascript:';
    if (isLeftAlone || place === 'inner frame') return false;

    if (method === 'post') {
      const plan = { url: url.href, replace: false, post: true };
      const data = new page.FormData(form, submitter);
      this.#askToLeave(plan, () => postForm(page, url.href, read('enctype'), data));
      return true;
    }
    const fields = [...new page.FormData(form, submitter)];
    const query = fields.map(([name, value]) => [name, (value as Partial<File>).name ?? value]);
    url.search = new URLSearchParams(query as string[][]).toString();
    if (place === 'here') this.#visit(url.href, { source: form });
    else this.#open(url.href);
    return true;
  }

  #onNavigate(event: NavigateEvent): void {
    const { destination, navigationType, formData } = event;
    const isNew = navigationType === 'push' || navigationType === 'replace';
    const isState = destination.sameDocument && !event.hashChange;
    const isLeftAlone = isState || !isNew || !!formData || event.downloadRequest !== null;
    if (this.#isOwnMove || isLeftAlone || !event.cancelable) return;
    if (destination.sameDocument && navigationType === 'replace') return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.#visit(destination.url, { replace: navigationType === 'replace' });
  }
}

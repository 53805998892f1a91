import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { flag, keyword, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { warn } from '../../core/warn.js';
import { afterScripts } from '../../dom/after-scripts.js';
import { PageList } from './page-list.js';
import type { PageSource } from './page-source.js';
import { styles } from './page-stack.styles.js';
import { Router } from './router.js';

export type { PageParams } from './routes.js';
export type { PageReference, PageSource } from './page-source.js';

/**
 * Pages that lie on top of each other. Only the last one shows, and the others keep their state.
 *
 * @slot - The pages. The first is the root, and the others are hidden until they are pushed.
 * @fires {CustomEvent<{ index: number, item: unknown }>} u-current-changed - Another page is on top. It is the `item`.
 */
export class PageStack extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** Adds an entry to the browser's history for each page, so that its Back button pops. */
  @property(flag) browserHistory = false;

  /** Keeps the `path` of the page on top in the browser's address: after a `#`, or as the address's own path. */
  @property(keyword(['none', 'hash', 'path'])) routing: 'none' | 'hash' | 'path' = 'none';

  /** With `routing="path"`, what comes before every page's path, such as `/app`. */
  @property(text) basePath = '';

  protected readonly pages: PageList = new PageList(this, () => this.requestUpdate());
  /** The settings that the router was made for. */
  #routedBy = '';

  /** How many pages are on it. */
  get depth(): number {
    return this.pages.entries.length;
  }

  /** The page on top. */
  get currentPage(): HTMLElement | null {
    return this.pages.entries.at(-1)?.page ?? null;
  }

  /** Whether a page that was asked for is still loading. */
  get loading(): boolean {
    return this.pages.loads.isLoading;
  }

  /** Puts a page on top, with `properties` assigned. It gives the page, or null if that was given up, and rejects if loading fails. */
  push(source: PageSource, properties?: object): Promise<HTMLElement | null> {
    return this.pages.open(source, properties, (entries) => ({
      keep: entries.length,
      level: (entries.at(-1)?.level ?? -1) + 1,
    }));
  }

  /** Like `push()`, but in place of the page on top, which may be the root. */
  replace(source: PageSource, properties?: object): Promise<HTMLElement | null> {
    return this.pages.open(source, properties, (entries) => ({
      keep: Math.max(0, entries.length - 1),
      level: entries.at(-1)?.level ?? 0,
      replaces: true,
    }));
  }

  /** Takes off the page on top, or all those above `page`, but never the root. It gives the page that was on top, or null. While a page loads, `pop()` only gives that up. */
  pop(page?: HTMLElement): HTMLElement | null {
    if (!page && this.pages.loads.cancelLast()) return null;
    const { currentPage, depth } = this;
    const index = page ? this.indexOfPage(page) : depth - 2;
    if (index >= 0) this.pages.cutTo(index + 1);
    return this.depth < depth ? currentPage : null;
  }

  /** Takes off every page. The next one that is pushed is the root. */
  clear(): void {
    this.pages.cutTo(0);
  }

  /** Goes to an address, such as `/notes/7?edit`, as a link does. Gives false if a page refused to leave. */
  navigate(address: string, options: { replace?: boolean } = {}): boolean {
    this.#followRouting();
    const { router } = this.pages;
    if (router) return router.navigate(address, options.replace ? 'replace' : 'push');
    const isEarly =
      this.routing !== 'none' &&
      !afterScripts(this.ownerDocument, () => this.navigate(address, options));
    if (!isEarly) warn(this, 'navigate() needs routing to be set, on a stack that is in a page.');
    return isEarly;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // The update lets go of the history, unless the stack was only being moved and is back by then.
    this.requestUpdate();
  }

  /** Warns, and gives -1, for a page that is not on the stack. */
  protected indexOfPage(page: HTMLElement): number {
    const index = this.pages.entries.findIndex((entry) => entry.page === page);
    if (index < 0) warn(this, 'that page is not on it. Use the root, or one that was pushed.');
    return index;
  }

  protected override render(): TemplateResult {
    return html`
      <span class="start" tabindex="-1"></span>
      <slot
        aria-busy=${ifDefined(this.loading || undefined)}
        @slotchange=${(): void => this.pages.refresh()}
      ></slot>
    `;
  }

  protected override updated(): void {
    const usesHistory = this.browserHistory && this.routing === 'none' && this.isConnected;
    this.pages.followHistory(usesHistory ? this.ownerDocument.defaultView : null);
    this.pages.refresh();
    this.#followRouting();
  }

  #followRouting(): void {
    const { routing, basePath, pages, ownerDocument: page } = this;
    const isRouted = routing !== 'none' && this.isConnected && this.isHydrated;
    const routedBy = isRouted ? `${routing} ${basePath}` : '';
    if (routedBy === this.#routedBy) return;
    // Its pages must all be there, and the application's scripts must be listening.
    if (isRouted && !afterScripts(page, () => this.requestUpdate())) return;
    this.#routedBy = routedBy;
    pages.router?.end();
    pages.router =
      isRouted && page.defaultView ? new Router(this, pages, page.defaultView) : undefined;
    pages.router?.start();
  }
}

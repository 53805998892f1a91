import { isAnnounced, linkIn, staysInWindow } from '../../actions/navigate.js';
import { emit } from '../../core/emit.js';
import { quote, warn } from '../../core/warn.js';
import { addressIn, parseAddress, urlOf, type Address, type AddressSettings } from './addresses.js';
import { Covers } from './covers.js';
import type { Entry } from './entries.js';
import { mayLeave } from './leaving.js';
import type { Direction } from './page-display.js';
import { pageFor, templateOf } from './page-source.js';
import { Queries } from './queries.js';
import { RouteHistory, type Move, type Stop, type Visit } from './route-history.js';
import { anyPath, pathFor, routesFor, type PageParams, type RouteMatch } from './routes.js';

type Page = HTMLElement & { params?: PageParams };

export interface RoutedPages {
  readonly entries: readonly Entry[];
  show(entries: readonly Entry[], direction?: Direction): void;
}

interface Opening {
  /** Unset when the browser is at the address already. */
  readonly move?: Move;
  readonly isAsked?: boolean;
  /** Leaves out the animation. */
  readonly isStill?: boolean;
  /** The addresses that the pages beneath had, when the browser was last at this entry. */
  readonly beneath?: readonly Address[];
  /** How deep the stack may stay, where pages with no path lie on the address's own. */
  readonly depth?: number | undefined;
  /** Takes the browser there again, if a page refuses and then proceeds. */
  readonly resume?: () => void;
}

const root: Address = { path: '/', rest: '' };

const routeOf = (page: HTMLElement): HTMLElement => templateOf(page) ?? page;

/** Gives a stack the pages of the browser's address, and the browser the address of the stack's pages. */
export class Router {
  readonly #stack: HTMLElement & AddressSettings;
  readonly #pages: RoutedPages;
  readonly #view: Window;
  readonly #listening = new AbortController();
  readonly #history: RouteHistory;
  readonly #covers: Covers;
  readonly #queries = new Queries();
  /** The address that each page was last at, which holds for as long as its parameters do. */
  readonly #addresses = new WeakMap<Page, { address: Address; params?: PageParams }>();
  /** The address whose page is not among the children yet. */
  #awaited?: Address;
  #isShowing = false;
  #coverCount = 0;
  #lastUrl = '';

  constructor(stack: HTMLElement & AddressSettings, pages: RoutedPages, view: Window) {
    const { signal } = this.#listening;
    this.#stack = stack;
    this.#pages = pages;
    this.#view = view;
    this.#covers = new Covers(stack.getRootNode(), () => this.#onCoverChange(), signal);
    this.#history = new RouteHistory(
      view,
      {
        stop: (): Stop => ({
          path: this.#address.path,
          level: pages.entries.length + this.#covers.count,
        }),
        url: (): string => (this.#lastUrl = urlOf(this.#address, view.location, stack)),
        beneath: (): Address[] =>
          pages.entries.flatMap(({ page }) => this.#addressOf(page) ?? []).slice(0, -1),
        follow: (visit): boolean => this.#followBrowser(visit),
      },
      signal,
    );
    view.addEventListener('click', (event) => this.#onClick(event), { signal });
    view.addEventListener(
      'u-navigate',
      (event) => this.#takeLink(event, (event as HTMLElementEventMap['u-navigate']).detail.url),
      { signal },
    );
  }

  /** Shows the pages of the address that the browser is at. */
  start(): void {
    this.#openAtOnce(this.#browserAddress ?? root);
  }

  navigate(address: string, move: 'push' | 'replace'): boolean {
    this.#keepQuery();
    return address.startsWith('?')
      ? this.#open(parseAddress(this.#address.path + address), { move, depth: Infinity })
      : this.#open(parseAddress(address.replace(/^#/, '')), { move });
  }

  /** Call this before a script or a header changes the pages. */
  prepare(): void {
    if (!this.#isShowing) this.#keepQuery();
  }

  /** Follows a change of the pages. With no `move`, it is one of the children. */
  sync(move?: Move): void {
    // A stack that has been removed updates once more, and the address is no longer its to set.
    if (this.#isShowing || !this.#stack.isConnected) return;
    if (move) this.#awaited = undefined;
    if (this.#awaited) {
      this.#openAtOnce(this.#awaited);
      return;
    }
    this.#record(move ?? 'back');
    this.#giveQueries();
    this.#queries.announce();
  }

  end(): void {
    this.#listening.abort();
  }

  get #browserAddress(): Address | undefined {
    const { location } = this.#view;
    return addressIn(new URL(location.href), location, this.#stack);
  }

  /** A page with no path of its own has the address of the one beneath it. */
  get #address(): Address {
    const addresses = this.#pages.entries.map(({ page }) => this.#addressOf(page));
    return this.#awaited ?? addresses.findLast(Boolean) ?? root;
  }

  get #patterns(): Map<HTMLElement, string> {
    const routes = this.#stack.querySelectorAll<HTMLElement>(':scope > [path]:not([path=""])');
    const own = [...routes].filter((route) => !templateOf(route));
    return new Map(own.map((route) => [route, route.getAttribute('path')?.trim() ?? '']));
  }

  #addressOf(page: Page): Address | undefined {
    const known = this.#addresses.get(page);
    if (known && known.params === page.params) return known.address;
    const pattern = routeOf(page).getAttribute('path');
    const path = pattern && pathFor(pattern, page.params ?? {});
    if (path) return { path, rest: '' };
    return page === this.#pages.entries[0]?.page ? root : undefined;
  }

  /** The application may have changed the query itself, and a page is to have that when it comes back. */
  #keepQuery(): void {
    const here = this.#view.location.href === this.#lastUrl ? undefined : this.#browserAddress;
    const top = this.#pages.entries.findLast(({ page }) => this.#addressOf(page));
    if (here && top && here.path === this.#address.path) this.#setAddress(top.page, here);
  }

  #setAddress(page: Page, address: Address): void {
    this.#addresses.set(page, { address, params: page.params });
  }

  #recall(entries: readonly Entry[], addresses: readonly Address[]): void {
    for (const { page } of entries) {
      const address = addresses.find(({ path }) => path === this.#addressOf(page)?.path);
      if (address) this.#setAddress(page, address);
    }
  }

  #giveQueries(entries = this.#pages.entries): void {
    for (const { page } of entries) {
      const address = this.#addressOf(page);
      if (address) this.#queries.give(page, address);
    }
  }

  /** The routes above the root for an address, and whether they are only the page for unknown ones. */
  #resolve(
    { path }: Address,
    rootPage: HTMLElement,
  ): [RouteMatch<HTMLElement>[], isKnown: boolean] {
    const patterns = this.#patterns;
    const found = routesFor(patterns, path);
    const [fallback] = [...patterns].find(([, pattern]) => pattern === anyPath) ?? [];
    const matches =
      found ?? (fallback ? [{ route: fallback, params: { [anyPath]: path.slice(1) }, path }] : []);
    // A page that is no template can be on the stack only once.
    const isLastUse = ({ route }: RouteMatch<HTMLElement>, index: number): boolean =>
      route.localName === 'template' ||
      matches.findLastIndex((each) => each.route === route) === index;
    return [
      matches.filter((match, index) => match.route !== rootPage && isLastUse(match, index)),
      !!found,
    ];
  }

  /** The entries that stay for some routes, and the routes still to be shown. A script may have pushed pages in any order. */
  #divide(
    matches: RouteMatch<HTMLElement>[],
    depth: number,
  ): [kept: Entry[], missing: RouteMatch<HTMLElement>[]] {
    const { entries } = this.#pages;
    const paths = entries.map(({ page }) => this.#addressOf(page)?.path);
    for (let count = matches.length; ; count--) {
      const [match, missing] = [matches[count - 1], matches.slice(count)];
      const isMatch = ({ page }: Entry, index: number): boolean =>
        routeOf(page) === match?.route && paths[index] === match.path;
      let end = match ? entries.findLastIndex(isMatch) + 1 : 1;
      if (end === 0) continue;
      while (missing.length === 0 && end < Math.min(depth, entries.length) && !paths[end]) end++;
      const kept = entries.slice(0, end);
      const isNeededAgain = ({ page }: Entry): boolean =>
        missing.some(({ route }) => route === page);
      if (!match || !kept.some(isNeededAgain)) return [kept, missing];
    }
  }

  #openAtOnce(address: Address): void {
    const { beneath } = this.#history;
    this.#open(address, { move: 'replace', isAsked: false, isStill: true, beneath });
  }

  #open(address: Address, opening: Opening): boolean {
    const { move, isAsked = true, isStill = false, beneath = [], depth = 0 } = opening;
    const { entries } = this.#pages;
    const [first] = entries;
    if (!first) {
      this.#awaited = address;
      return true;
    }
    const [matches, isKnown] = this.#resolve(address, first.page);
    const [kept, missing] = this.#divide(matches, depth);
    const proceed = (): void => void this.#open(address, { ...opening, isAsked: false });
    if (isAsked && !mayLeave(this.#pages, entries.slice(kept.length), proceed)) return false;
    if (!isKnown && matches.length === 0)
      warn(
        this.#stack,
        `no page has the path ${quote(address.path)}. Add one, or one with path="*".`,
      );

    const { level } = kept.at(-1) as Entry;
    const added = missing.map((match, index) => this.#entryFor(match, level + 1 + index));
    const next = [...kept, ...added];
    this.#awaited = isKnown ? undefined : address;
    this.#recall(next, beneath);
    const top = next.findLast(({ page }) => this.#addressOf(page)) ?? first;
    if (isKnown || matches.length > 0) this.#setAddress(top.page, address);
    this.#giveQueries(next);
    if (added.length > 0 || next.length < entries.length) {
      this.#isShowing = true;
      this.#pages.show(next, isStill ? undefined : added.length > 0 ? 'forward' : 'back');
      this.#isShowing = false;
    }
    if (move) this.#record(move);
    else if (!isAsked) opening.resume?.();
    for (const { page } of added) announceParams(page);
    this.#queries.announce();
    return true;
  }

  #entryFor({ route, params, path }: RouteMatch<HTMLElement>, level: number): Entry {
    const page: Page = Object.assign(pageFor(this.#stack, route) as HTMLElement, {
      hidden: false,
      params,
    });
    this.#setAddress(page, { path, rest: '' });
    return { page, level, isOwned: page !== route };
  }

  /** The entry of something that was open over the last page is of no more use. */
  #record(move: Move): void {
    const { count } = this.#covers;
    const replacesCover = move === 'push' && count < this.#coverCount;
    this.#coverCount = count;
    this.#history.record(replacesCover ? 'replace' : move);
  }

  #onCoverChange(): void {
    const growth = this.#covers.count - this.#coverCount;
    this.#keepQuery();
    if (growth !== 0) this.#record(growth > 0 ? 'push' : 'back');
  }

  #followBrowser({ level, resume }: Visit): boolean {
    // A link to a plain fragment takes the place of the path, which is then put back.
    const address = this.#browserAddress ?? this.#address;
    const isSamePath = address.path === this.#address.path;
    const { beneath } = this.#history;
    const hasFollowed = isSamePath
      ? this.#dropTo(level ?? Infinity)
      : this.#open(address, { beneath, resume, depth: level });
    this.#lastUrl = '';
    this.#coverCount = this.#covers.count;
    if (!hasFollowed || !isSamePath) return hasFollowed;
    this.#recall(this.#pages.entries, beneath);
    this.#keepQuery();
    this.#giveQueries();
    this.#queries.announce();
    return true;
  }

  /** Closes what has no address of its own: covers first, and then pages with no path. */
  #dropTo(level: number): boolean {
    const { entries } = this.#pages;
    this.#covers.closeDownTo(Math.max(0, level - entries.length));
    if (this.#covers.count > Math.max(0, level - entries.length)) return false;
    const depth = Math.max(
      level,
      entries.findLastIndex(({ page }) => this.#addressOf(page)) + 1,
      1,
    );
    const drop = (): void => this.#pages.show(this.#pages.entries.slice(0, depth), 'back');
    if (depth >= entries.length) return true;
    const isAllowed = mayLeave(this.#pages, entries.slice(depth), drop);
    if (isAllowed) drop();
    return isAllowed;
  }

  #onClick(event: MouseEvent): void {
    const link = linkIn(event);
    if (link && !isAnnounced(link) && staysInWindow(event, link)) this.#takeLink(event, link.href);
  }

  /** A link to anything but one of the pages is the browser's, since it may be a file or another application. */
  #takeLink(event: Event, href: string): void {
    if (event.defaultPrevented || !URL.canParse(href)) return;
    const address = addressIn(new URL(href), this.#view.location, this.#stack);
    const isFragmentHere = address?.rest.includes('#') && address.path === this.#address.path;
    const isOurs =
      address && (this.#stack.routing === 'hash' || routesFor(this.#patterns, address.path));
    if (!isOurs || isFragmentHere) return;
    event.preventDefault();
    this.#keepQuery();
    this.#open(address, { move: 'push' });
  }
}

export function announceParams(page: Page): void {
  emit(page, 'u-params-changed', { params: page.params ?? {} }, { bubbles: true });
}

import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { offerLinks } from '../../actions/navigate.js';
import { AriaController } from '../../a11y/aria-controller.js';
import { emit } from '../../core/emit.js';
import { flagOnByDefault, keyword, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { SuruElement } from '../../core/suru-element.js';
import { hasModifier } from '../../dom/keys.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords } from '../../i18n/words.js';
import { ChildrenController } from '../../layout/children-controller.js';
import { renderGlyph } from '../../styles/glyphs.js';
import '../drawer/define.js';
import type { Drawer } from '../drawer/drawer.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import { CurrentLink } from './current-link.js';
import { narrowWindow, styles } from './side-nav.styles.js';

addWords({ navigation: 'Navigation' });

export type SideNavMode = 'auto' | 'inline' | 'drawer';

/**
 * A column of links to the parts of an application, with the current one marked. In a narrow
 * window it becomes a drawer.
 *
 * @slot - The links, their groups, and any `<hr>` between them.
 * @slot header - Above the links, such as the application's name.
 * @slot footer - Below the links.
 * @csspart nav - The column, which has the padding.
 * @csspart button - The button that opens the drawer.
 * @cssprop --u-side-nav-width - Its width while it is not a drawer.
 * @fires {CustomEvent<{ collapsed: boolean }>} u-collapsed-changed - It has become a drawer, or stopped being one.
 * @fires {CustomEvent<{ href: string, url: string }>} u-navigate - A link is about to be followed. Cancel this to go there with your own router. This bubbles.
 */
export class SideNav extends SuruElement {
  static override styles: CSSResultGroup = styles;

  /** Whether it takes room in the page or is a drawer. `auto` is a drawer in a window under 720 pixels wide. */
  @property(keyword(['auto', 'inline', 'drawer'])) mode: SideNavMode = 'auto';

  /** The address of the current page, if that is not the window's. */
  @property(text) current = '';

  /** Whether a drawer has its own button. Without one, call `show()` from yours. */
  @property(flagOnByDefault) menuButton = true;

  readonly #words = new WordsController(this);
  readonly #update = (): void => this.requestUpdate();
  #narrowWindow?: MediaQueryList;
  #wasCollapsed = false;

  constructor() {
    super();
    offerLinks(this, (link) => this.contains(link));
    new ChildrenController(this, ['href', 'aria-current']);
    new CurrentLink(this, () => this.current);
    new AriaController(this, () => this.renderRoot.querySelector('nav'), {
      name: (): string => this.#words.get('navigation'),
    });
  }

  /** Whether it is a drawer now. */
  get collapsed(): boolean {
    return this.mode === 'drawer' || (this.mode === 'auto' && !!this.#narrowWindow?.matches);
  }

  /** Opens the drawer, if it is one. */
  show(): void {
    this.updateNow();
    this.#drawer?.show();
  }

  /** Closes the drawer. */
  close(): void {
    this.#drawer?.close();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#narrowWindow = this.ownerDocument.defaultView?.matchMedia(narrowWindow);
    this.#narrowWindow?.addEventListener('change', this.#update);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#narrowWindow?.removeEventListener('change', this.#update);
  }

  protected override render(): TemplateResult {
    if (this.isHydrated) loadScrollView(this);
    const nav = html`
      <nav part="nav" @click=${this.#onClick}>
        <slot name="header"></slot>
        <u-scroll-view><slot class="links"></slot></u-scroll-view>
        <slot name="footer"></slot>
      </nav>
    `;
    if (!this.isHydrated || !this.collapsed) return nav;
    const name = this.#words.get('navigation');
    return html`
      ${this.menuButton ? this.#renderButton(name) : nothing}
      <u-drawer aria-label=${name}>${nav}</u-drawer>
    `;
  }

  protected override updated(): void {
    const { collapsed } = this;
    if (!this.isHydrated || collapsed === this.#wasCollapsed) return;
    this.#wasCollapsed = collapsed;
    // A listener may change a property, which an update in progress would miss.
    queueMicrotask(() => emit(this, 'u-collapsed-changed', { collapsed }));
  }

  get #drawer(): Drawer | null {
    return this.shadowRoot?.querySelector('u-drawer') ?? null;
  }

  #renderButton(name: string): TemplateResult {
    return html`
      <button
        part="button"
        type="button"
        aria-label=${name}
        aria-haspopup="dialog"
        @click=${(): void => this.show()}
      >
        ${renderGlyph('menu')}
      </button>
    `;
  }

  readonly #onClick = (event: MouseEvent): void => {
    const isOnLink = event
      .composedPath()
      .some((node) => (node as Partial<Element>).matches?.('a[href]'));
    // With a modifier the link opens elsewhere, and the user may want another.
    if (isOnLink && !hasModifier(event)) this.close();
  };
}

declare module '../../i18n/words.js' {
  interface Words {
    navigation: string;
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-collapsed-changed': CustomEvent<{ collapsed: boolean }>;
  }
}

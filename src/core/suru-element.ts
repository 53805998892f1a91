import {
  LitElement,
  unsafeCSS,
  type CSSResult,
  type CSSResultGroup,
  type CSSResultOrNative,
} from 'lit';
import { isServer } from '../dom/is-server.js';
import { sheetFor } from '../dom/sheets.js';
import { installTokens } from '../styles/document-tokens.js';
import { baseStyles } from '../styles/shared.styles.js';
import { pendingLoads } from './on-demand.js';
import { text, unchecked } from './property-types.js';
import { property } from './property.js';
import type { StyleSurface, Style, StyleInput } from './style.js';
import { styler } from './styler-loader.js';
import { version } from './version.js';

/** A server writes nothing for an empty text, and Lit would put the next text into its end marker. */
function fillEmptyParts(root: Node): void {
  const comments = document.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    const start = comments.currentNode as Comment;
    if (start.data === 'lit-part' && start.nextSibling?.nodeValue === '/lit-part') start.after('');
  }
}

/** The base of every element: shared CSS, tokens, styles, and moving between documents. */
export class SuruElement extends LitElement {
  /** The version of the library that defined this element. */
  static readonly version: string = version;

  /**
   * Where a style's template draws.
   *
   * @internal
   */
  static styleSurface: StyleSurface = {};

  protected static override finalizeStyles(styles: CSSResultGroup = []): CSSResultOrNative[] {
    // Each instance pays for every sheet that it adopts, so join them.
    const parts = super.finalizeStyles([baseStyles, styles]) as CSSResult[];
    return [unsafeCSS(parts.map(({ cssText }) => cssText).join(''))];
  }

  /** One of the theme's named styles, in place of the element's default. */
  @property(text) styleName = '';

  /** A style of this element's own, or its CSS. It outranks any named style. */
  @property(unchecked<StyleInput | null>()) customStyle: StyleInput | null = null;

  /** @internal */
  declare activeStyle?: Style | undefined;

  readonly #prototype = Object.getPrototypeOf(this) as object;
  #hydrating = false;
  /** True during an update, when a getter should not measure. */
  protected updating = false;

  /**
   * False on a server and in the render that hydrates its output, which must match it. Neither
   * may depend on children or the page; another render follows that may.
   *
   * @internal
   */
  get isHydrated(): boolean {
    return !isServer && !this.#hydrating;
  }

  override connectedCallback(): void {
    // The page may have replaced its adopted sheets, or this may be another document.
    if (!isServer) installTokens(this.ownerDocument);
    super.connectedCallback();
    styler.module?.restyle(this);
  }

  override disconnectedCallback(): void {
    this.#restorePrototype();
    super.disconnectedCallback();
  }

  /** @internal */
  adoptedCallback(): void {
    this.#restorePrototype();
    if (this.shadowRoot) this.#adoptStyles(this.shadowRoot);
  }

  /**
   * Runs an update that is due now, and not in a microtask.
   *
   * @internal
   */
  updateNow(): void {
    if (this.isConnected) this.performUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    this.#hydrating = this.shadowRoot !== null;
    if (this.#hydrating || this.ownerDocument === document) return super.createRenderRoot();
    const root = this.attachShadow((this.constructor as typeof SuruElement).shadowRootOptions);
    this.#adoptStyles(root);
    return root;
  }

  protected override performUpdate(): void {
    // Lit reads every property as it first updates, and some getters ask for that update.
    if (this.updating) return;
    this.updating = true;
    try {
      (this.styleName || this.customStyle ? styler.for(this) : styler.module)?.restyle(this);
      super.performUpdate();
      if (this.#hydrating && this.hasUpdated) {
        this.#hydrating = false;
        fillEmptyParts(this.renderRoot);
        this.requestUpdate();
        super.performUpdate();
      }
    } finally {
      this.updating = false;
    }
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    // A change of children asks for its update from a microtask, so let that run first.
    await Promise.resolve();
    await super.getUpdateComplete();
    await pendingLoads.get(this);
    return super.getUpdateComplete();
  }

  /** Firefox 128 makes a plain `HTMLElement` of one that moves to another window. */
  #restorePrototype(): void {
    if (Object.getPrototypeOf(this) === this.#prototype) return;
    Object.setPrototypeOf(this, this.#prototype);
    // It may call those that came with it before they have heard of the move.
    for (const root of [this.getRootNode() as ParentNode, this.shadowRoot]) {
      for (const other of root?.querySelectorAll('*') ?? []) {
        if (#prototype in other) Object.setPrototypeOf(other, other.#prototype);
      }
    }
  }

  /** Lit's own sheets belong to the document that loaded the library. */
  #adoptStyles(root: ShadowRoot): void {
    const styles = (this.constructor as typeof SuruElement).elementStyles as CSSResult[];
    root.adoptedStyleSheets = styles.flatMap(
      ({ cssText }) => sheetFor(this.ownerDocument, cssText) ?? [],
    );
  }
}

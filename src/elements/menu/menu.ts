import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { AriaController } from '../../a11y/aria-controller.js';
import { IdReferenceController } from '../../a11y/id-reference-controller.js';
import { focusedElement } from '../../a11y/tab-stops.js';
import { withoutMnemonic } from '../../actions/mnemonic.js';
import { ShortcutController } from '../../actions/shortcut-controller.js';
import { flag, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { encloses, lineage } from '../../dom/flat-tree.js';
import { onContextRequest } from '../../gestures/context-request.js';
import { AnchoredOverlay, type AnchorLayout } from '../../overlay/anchored-overlay.js';
import { toggleFrom } from '../../overlay/toggle-from.js';
import type { OverlayKind } from '../../overlay/overlay-controller.js';
import { overlayStyles } from '../../overlay/overlay.styles.js';
import { panelSurface } from '../../overlay/panel-surface.js';
import { forgetPress, type CloseReason, type Dismissal } from '../../overlay/stack.js';
import type { Point } from '../../util/point.js';
import '../menu-item/define.js';
import { renderRow } from '../menu-item/menu-row.js';
import { rowStyles } from '../menu-item/menu-row.styles.js';
import '../menu-separator/define.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import {
  barShortcut,
  closeMenusAround,
  closeSubmenus,
  parentMenuOf,
  rootMenuOf,
  rowsOf,
  type FirstFocus,
} from './menu-family.js';
import { MenuInput } from './menu-input.js';
import { styles } from './menu.styles.js';

export type { FirstFocus };

/**
 * A list of commands: under the button that `for` names, as a context menu, in a menu bar, or
 * inside another menu, where it is a submenu.
 *
 * @slot - Items, separators and submenus.
 * @csspart row - The row that opens it, in a menu bar or another menu.
 * @csspart icon - The icon of that row.
 * @csspart label - The label of that row.
 * @csspart panel - The box of the open menu.
 * @csspart content - The column that scrolls inside the panel.
 */
export class Menu extends AnchoredOverlay {
  static override styles: CSSResultGroup = [overlayStyles, rowStyles, styles];
  /** @internal */
  static override styleSurface = panelSurface;

  /** Its name, which a menu bar or another menu shows. `&` marks the letter that Alt chooses. */
  @property(text) titleText = '';

  /** The icon beside its name in another menu. */
  @property(text) iconName = '';

  /** The id of an element to be the context menu of. */
  @property(text) contextFor = '';

  /** Stops the user from opening it, and the shortcuts inside it. */
  @property(flag) disabled = false;

  /** Makes the rows low and undivided, as they are in a menu bar under a mouse. */
  @property(flag) compact = false;

  readonly #input = new MenuInput(this);
  #firstFocus: FirstFocus = 'first';
  #contextTarget?: WeakRef<Element>;

  constructor() {
    super();
    new IdReferenceController(
      this,
      () => ['contextFor', this.contextFor],
      (area, signal) =>
        onContextRequest(
          area,
          () => !this.disabled,
          (at, target) => this.#openAt(at, target),
          signal,
        ),
    );
    new AriaController(this, () => this.#list, {
      name: (): string => withoutMnemonic(this.titleText),
      labels: (): Element[] => (this.control && !this.titleText ? [this.control] : []),
    });
    new ShortcutController(
      this,
      () => (this.listedIn ? barShortcut(this, this.titleText) : ''),
      () => this.openFromParent('first'),
    );
    this.addEventListener('click', (event) => this.#onClick(event));
    this.addEventListener('focusout', (event) => this.#onFocusOut(event));
    // Some systems open the browser's menu as the button or key is released, by then over ours.
    this.addEventListener('contextmenu', (event) => event.preventDefault());
  }

  /** The element that it was last opened on as a context menu. */
  get contextTarget(): Element | null {
    return this.#contextTarget?.deref() ?? null;
  }

  /**
   * The menu or menu bar that shows its row.
   *
   * @internal
   */
  get listedIn(): Element | undefined {
    return this.for || this.contextFor || !this.titleText ? undefined : parentMenuOf(this);
  }

  /** @internal */
  openFromParent(firstFocus: FirstFocus): void {
    if (this.disabled) return;
    const list = lineage(this).find(({ role }) => role === 'menu' || role === 'menubar');
    if (this.listedIn) closeSubmenus(rowsOf(list ?? null), this.#row);
    this.#firstFocus = firstFocus;
    if (this.open) this.moveFocus();
    else this.show();
  }

  /** @internal */
  closeFor(reason: CloseReason): boolean {
    return this.requestClose(reason);
  }

  protected override get kind(): OverlayKind {
    return 'popup';
  }

  protected override get layout(): AnchorLayout {
    if (this.listedIn?.localName === 'u-menu') {
      return { placement: 'trailing-start', gap: 0, margin: 0.5 };
    }
    return { placement: 'bottom-start', gap: this.listedIn ? 0 : 0.25, margin: 0.5 };
  }

  protected override get anchorElement(): HTMLElement | undefined {
    return this.#row ?? super.anchorElement;
  }

  protected override attachTo(control: HTMLElement, signal: AbortSignal): void {
    const open = (): void => this.openFromParent('first');
    toggleFrom(control, this, { role: 'menu', open, close: () => this.dismiss('outside'), signal });
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!/^Arrow(Up|Down)$/.test(event.key) || event.defaultPrevented || this.open) return;
      event.preventDefault();
      this.openFromParent(event.key === 'ArrowUp' ? 'last' : 'first');
    };
    control.addEventListener('keydown', onKeyDown, { signal });
  }

  protected override render(): TemplateResult {
    // A server cannot see the parent. The row stays hidden unless that is a menu or a bar.
    const isListed = this.isHydrated ? this.listedIn : this.titleText;
    return html`${isListed ? this.#renderRow() : nothing}${super.render()}`;
  }

  protected override renderSurface(): TemplateResult {
    loadScrollView(this);
    const panel = html`
      <div part="panel">
        <u-scroll-view
          role="menu"
          tabindex="0"
          @keydown=${this.#input.keys}
          @pointermove=${this.#input.onPointerMove}
          @pointerleave=${this.#input.reset}
        >
          <div part="content"><slot></slot></div>
        </u-scroll-view>
      </div>
    `;
    return this.overlay.presentation?.mustBeModal
      ? html`<dialog class="surface" popover="manual">${panel}</dialog>`
      : html`<div class="surface" popover="manual">${panel}</div>`;
  }

  protected override async place(surface: HTMLElement, signal: AbortSignal): Promise<void> {
    // Items that are new have yet to render.
    await Promise.resolve();
    const hasIcons = rowsOf(this.#list).some((row) => row.querySelector('[part=icon]:not(.blank)'));
    surface.toggleAttribute('data-icons', hasIcons);
    if (signal.aborted) return;
    // Not every browser fires `focusout` when the focused item is removed.
    const children = new MutationObserver(() => {
      if (!focusedElement(this.ownerDocument)) this.moveFocus();
    });
    children.observe(this, { subtree: true, childList: true });
    signal.addEventListener('abort', () => children.disconnect());
    await super.place(surface, signal);
  }

  protected override moveFocus(): boolean {
    if (this.#firstFocus === 'none') return true;
    const rows = rowsOf(this.#list);
    (rows.at(this.#firstFocus === 'last' ? -1 : 0) ?? this.#list)?.focus();
    return true;
  }

  /** A menu and its submenus are one overlay to the mouse. */
  protected override owns(path: readonly EventTarget[]): boolean {
    const root = rootMenuOf(this);
    if (root !== this) return root.owns(path);
    return super.owns(path) || rowsOf(this.listedIn ?? null).some((row) => path.includes(row));
  }

  protected override dismiss(reason: Dismissal): void {
    if (reason === 'outside') closeMenusAround(this, reason);
    else super.dismiss(reason);
  }

  protected override finish(): void {
    super.finish();
    this.#firstFocus = 'first';
    this.#input.reset();
  }

  get #list(): HTMLElement | null {
    return this.shadowRoot?.querySelector('[role=menu]') ?? null;
  }

  get #row(): HTMLElement | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('[part=row]') ?? undefined;
  }

  #renderRow(): TemplateResult {
    return renderRow({
      role: 'menuitem',
      text: this.titleText,
      iconName: this.iconName,
      disabled: this.disabled,
      expanded: this.open,
      trailing: html`<u-icon class="chevron" name="go-next"></u-icon>`,
    });
  }

  #openAt({ x, y }: Point, target: Element): void {
    if (encloses(this, target)) return;
    forgetPress();
    this.#contextTarget = new WeakRef(target);
    this.overlay.openFor(target as HTMLElement);
    this.show({ x, y });
  }

  #onClick(event: MouseEvent): void {
    if (!event.composedPath().some((node) => node === this.#row)) return;
    if (this.open && this.listedIn?.localName === 'u-menu-bar') this.closeFor('outside');
    else this.openFromParent('first');
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    const next = relatedTarget as Element | null;
    if (next && !encloses(this, next) && !this.owns(lineage(next))) this.dismiss('outside');
  }
}

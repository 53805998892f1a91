import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { actionListType, type ActionList } from '../../actions/action-link.js';
import type { SwipeSide } from '../../collection/row-link.js';
import { emit } from '../../core/emit.js';
import {
  elementOrId,
  flag,
  flagOnByDefault,
  keyword,
  reflected,
  text,
} from '../../core/property-types.js';
import { property } from '../../core/property.js';
import type { Style, StyleInput } from '../../core/style.js';
import { SuruElement } from '../../core/suru-element.js';
import { ChildrenController } from '../../layout/children-controller.js';
import '../action/define.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import { ItemState } from './item-state.js';
import { surface, styles } from './listitem.styles.js';
import { RowActions } from './row-actions.js';
import { RowFocus } from './row-focus.js';
import { RowInput } from './row-input.js';
import { canShowPanels } from './row-panels.js';

export type { SwipeSide };

/** A list item's style, which may also say how a swipe moves. */
export interface ListItemStyle extends Style<ListItem> {
  /** How the content settles: milliseconds up to 1,000, and a CSS easing. By default, at a steady speed. */
  readonly rebound?: { readonly duration?: number; readonly easing?: string };
  /** Where to draw the content during a swipe, in pixels from its closed place towards the row's end. */
  swipeOffset?(styledItem: ListItem, offset: number): number;
}

const swipeSide = { ...keyword(['none', 'leading', 'trailing']), reflect: false };

const content = html`<slot part="content"></slot>`;

/** Only a picture: the row itself is what is checked. */
const checkBox = html`
  <svg part="checkbox" viewBox="0 0 16 16" aria-hidden="true"><path d="m3.5 7.5 3 3.5 6-6" /></svg>
`;

/** Its attribute is `dragHandleAttribute`, which a template cannot take from a variable. */
const handle = html`
  <div part="handle" class="handle" data-drag-handle aria-hidden="true">
    <svg viewBox="0 0 16 16"><path d="M1 4h14M1 8h14M1 12h14" /></svg>
  </div>
`;

/** Actions draw nothing, but their shortcuts work only while they are in a slot. */
function renderActionSlots(actions: readonly Element[]): unknown {
  if (actions.length === 0) return nothing;
  const names = new Set(actions.map(({ slot }) => slot).filter(Boolean));
  return [...names].map((name) => html`<slot name=${name}></slot>`);
}

/**
 * A row of a list, on its own or in a list view. A swipe reveals its actions.
 *
 * @slot - The content, usually a `<u-listitem-layout>`.
 * @slot leading-actions - The `<u-action>`s at the start. `leading` works too.
 * @slot trailing-actions - The `<u-action>`s at the end. `trailing`, or no slot, works too.
 * @slot expansion - What shows under the content while the row is expanded.
 * @csspart row - The box that slides, and that is painted in a state.
 * @csspart content - The box around the content.
 * @csspart divider - The line at the bottom.
 * @csspart checkbox - The box of select mode.
 * @csspart handle - The grip of drag mode.
 * @csspart panel - Each panel of actions.
 * @csspart leading - The panel at the start.
 * @csspart trailing - The panel at the end.
 * @csspart action - Each button of a panel.
 * @csspart icon - The icon of each button.
 * @csspart expansion - The box around the expansion.
 * @cssprop --u-listitem-min-height - The least height of a row that is given none, with its divider. It is 7 gu.
 * @fires {CustomEvent<{ x: number, y: number, pointerType: string }>} u-press-and-hold - A pointer has rested on it, and no click will follow. Cancel this to keep the context menu shut.
 * @fires {CustomEvent<{ side: string }>} u-swiped - `swiped` has changed.
 * @fires {Event} input - The user changed `selected`, outside a list view.
 * @fires {Event} change - The user changed `selected`, outside a list view.
 * @fires {CustomEvent<{ href: string, url: string }>} u-navigate - A link is about to be followed. Cancel this to go there with your own router. This bubbles.
 */
export class ListItem extends SuruElement {
  static override styles: CSSResultGroup = styles;
  /** @internal */
  static override styleSurface = surface;

  /** Actions from elsewhere for the start, before any children: an array, or ids with spaces between. */
  @property(actionListType) leadingActions: ActionList = [];

  /** Actions from elsewhere for the end, before any children: an array, or ids with spaces between. */
  @property(actionListType) trailingActions: ActionList = [];

  /** A `<u-action>`, or its id, that a click triggers with the row's index. */
  @property(elementOrId) action: HTMLElement | string | null = null;

  /** Makes the row a link to this address. */
  @property(reflected(text)) href = '';

  /** Where the link opens. */
  @property(text) target = '';

  /** Draws a line at the bottom. */
  @property(flagOnByDefault) divider = true;

  /** Lets a swipe reveal the actions. The keys and the context menu reach them either way. */
  @property(flagOnByDefault) swipeEnabled = true;

  /** A style of this element's own, or its CSS. It outranks any named style. */
  declare customStyle: StyleInput<ListItemStyle> | null;

  /** @internal */
  declare activeStyle?: ListItemStyle | undefined;

  readonly #state = new ItemState(this);
  readonly #actions = new RowActions(this);
  readonly #parts = { row: this, state: this.#state, actions: this.#actions };
  readonly #input = new RowInput(this.#parts);
  readonly #focus = new RowFocus(this.#parts);
  #hasExpansion = false;
  #lastSwiped: SwipeSide = 'none';

  constructor() {
    super();
    new ChildrenController(this);
    // Through `super`, or the row would count its own listener as one of the page's.
    super.addEventListener('click', this.#input, { capture: true });
  }

  /** Stops all input. It is also on while a list view, or its item there, is disabled. */
  @property(flag)
  get disabled(): boolean {
    return this.#state.isIn('disabled');
  }
  set disabled(value: boolean | undefined) {
    this.#state.setMode('disabled', value ?? false);
  }

  /** Shows a check box, and makes a click toggle `selected`. It is also on while a list view's is. */
  @property(flag)
  get selectMode(): boolean {
    return this.#state.isIn('selectMode');
  }
  set selectMode(value: boolean | undefined) {
    this.#state.setMode('selectMode', value ?? false);
  }

  /** Shows a handle, by which a list view reorders rows. It is also on while a list view's is. */
  @property(flag)
  get dragMode(): boolean {
    return this.#state.isIn('dragMode');
  }
  set dragMode(value: boolean | undefined) {
    this.#state.setMode('dragMode', value ?? false);
  }

  /** Whether it is selected. */
  @property(flag)
  get selected(): boolean {
    return this.#state.get('selected');
  }
  set selected(value: boolean | undefined) {
    this.#state.set('selected', value ?? false);
  }

  /** Shows the `expansion` slot. */
  @property(flag)
  get expanded(): boolean {
    return this.#state.get('expanded');
  }
  set expanded(value: boolean | undefined) {
    this.#state.set('expanded', value ?? false);
  }

  /** The panel that is open. Opening one closes that of any other row. */
  @property(swipeSide)
  get swiped(): SwipeSide {
    return this.#state.get('swiped');
  }
  set swiped(value: SwipeSide | undefined) {
    this.#state.set('swiped', value ?? 'none');
  }

  /** Whether it is pressed, if a press does anything. */
  get highlighted(): boolean {
    return this.#input.isPressed && !this.disabled && this.#input.hasEffect;
  }

  /** @internal */
  get control(): HTMLElement | null {
    return this.shadowRoot?.querySelector('.control') ?? null;
  }

  override focus(options?: FocusOptions): void {
    if (!this.hasUpdated) this.updateNow();
    if (this.#state.link || this.hasAttribute('tabindex')) super.focus(options);
    else this.control?.focus(options);
  }

  override addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (this: ListItem, event: HTMLElementEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  override addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void;
  override addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void {
    super.addEventListener(...args);
    // As in the toolkit, a row highlights once something listens to it.
    const [type, , options] = args;
    if (type === 'click' || type === 'u-press-and-hold') this.#input.noteListener(options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (!this.#state.reflecting) super.attributeChangedCallback(name, old, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#input.reset();
    this.#state.animated = false;
  }

  protected override willUpdate(): void {
    const state = this.#state;
    const isNew = state.refresh() || !this.hasUpdated;
    if (isNew || this.disabled) this.#input.reset();
    if (!state.link) this.#actions.lookUpAll();
    this.#hasExpansion = this.expanded || state.fills || (this.#hasExpansion && state.animated);
    this.#focus.prepare(isNew);

    const side = this.swiped;
    // A listener may change the row, which it cannot do during an update.
    if (!isNew && side !== this.#lastSwiped) queueMicrotask(() => emit(this, 'u-swiped', { side }));
    this.#lastSwiped = side;
  }

  protected override render(): TemplateResult {
    const { selectMode, dragMode } = this;
    const actionChildren = this.#actions.children;
    const actionCount =
      actionChildren.length + this.leadingActions.length + this.trailingActions.length;
    const classes = [
      'row',
      this.#state.animated && 'animated',
      this.#focus.isPainted && 'painted',
      this.disabled && 'disabled',
      this.divider && 'divided',
      selectMode && 'selecting',
      dragMode && 'dragging',
      this.#state.link?.selectByMouse && 'selectable',
      actionCount > 0 && this.swipeEnabled && canShowPanels(this.#parts) && 'swipeable',
    ];
    return html`
      <div part="row" class=${classes.filter(Boolean).join(' ')}>
        ${selectMode ? checkBox : nothing} ${this.#renderBody()} ${dragMode ? handle : nothing}
        ${this.#input.renderPanels() ?? nothing}
      </div>
      ${this.#hasExpansion ? this.#renderExpansion() : nothing}
      <div part="divider" ?hidden=${!this.divider}></div>
      ${renderActionSlots(actionChildren)} ${this.#input.renderMenu() ?? nothing}
    `;
  }

  protected override updated(): void {
    this.#focus.restoreFocus();
    if (this.#state.animated) void this.#state.settle();
  }

  /**
   * The content, with whatever takes the focus when no list gives that to the host. A button lies
   * beside the content, since the content may have controls of its own.
   */
  #renderBody(): TemplateResult {
    const { href, target, disabled, selectMode, selected, expanded } = this;
    const { link } = this.#state;
    // An option may hold nothing that can be focused.
    if (href && !selectMode && !(link && this.role === 'option')) {
      return html`
        <a
          class="control"
          href=${ifDefined(disabled || this.#input.isLinkPaused ? undefined : href)}
          target=${target || nothing}
          tabindex=${ifDefined(link && !disabled ? -1 : undefined)}
          role=${ifDefined(disabled ? 'link' : undefined)}
          aria-disabled=${ifDefined(disabled || undefined)}
          @focus=${link ? (): void => this.focus({ preventScroll: true }) : nothing}
        >
          ${content}
        </a>
      `;
    }
    if (link) return content;
    const canExpand = this.isHydrated && !!this.querySelector(':scope > [slot=expansion]');
    return html`
      <button
        class="control"
        type="button"
        role=${ifDefined(selectMode ? 'checkbox' : undefined)}
        aria-checked=${ifDefined(selectMode ? selected : undefined)}
        aria-expanded=${ifDefined(canExpand ? expanded : undefined)}
        ?disabled=${disabled}
      ></button>
      <div class="label">${content}</div>
    `;
  }

  #renderExpansion(): TemplateResult {
    if (!this.#state.fills) {
      return html`
        <div part="expansion" class="expansion" ?inert=${!this.expanded}>
          <slot name="expansion"></slot>
        </div>
      `;
    }
    loadScrollView(this);
    return html`
      <div part="expansion" class="expansion filling">
        <u-scroll-view><slot name="expansion"></slot></u-scroll-view>
      </div>
    `;
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-press-and-hold': CustomEvent<{ x: number; y: number; pointerType: string }>;
    'u-swiped': CustomEvent<{ side: SwipeSide }>;
  }
}

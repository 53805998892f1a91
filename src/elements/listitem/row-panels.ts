import type { ReactiveController } from '@lit/reactive-element';
import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { CommandElement } from '../../actions/command-element.js';
import { withoutMnemonic } from '../../actions/mnemonic.js';
import type { SwipeSide } from '../../collection/row-link.js';
import { units } from '../../dom/units.js';
import { renderIcon } from '../icon/on-demand.js';
import { becomeOpenRow, ceaseToBeOpenRow } from './open-row.js';
import { panelWidth } from './panel-sizes.js';
import { sides, type Side } from './row-actions.js';
import type { RowParts } from './row-parts.js';
import { snapDuration, Swipe } from './swipe-geometry.js';
import { actionsLabel } from './words.js';

export function canShowPanels({ row, state }: RowParts): boolean {
  return !row.disabled && !row.selectMode && !state.fills && !state.link?.horizontal;
}

/** The side that is open to see, which `swiped` alone does not say. */
export function openSide(parts: RowParts): SwipeSide {
  const { swiped } = parts.row;
  const shows = swiped !== 'none' && canShowPanels(parts) && parts.actions.on(swiped).length > 0;
  return shows ? swiped : 'none';
}

/** The buttons at each side of a row, and the sliding that reveals them. */
export class RowPanels implements ReactiveController {
  readonly #parts: RowParts;
  #isBuilt = false;
  #swipe?: Swipe;
  /** Where the content was last put, in grid units. */
  #position = 0;

  constructor(parts: RowParts) {
    this.#parts = parts;
    parts.row.addController(this);
  }

  /** Takes hold of the content where it is, even if it is still sliding. */
  beginSwipe(): void {
    const { row } = this.#parts;
    this.#build();
    const widthOf = (side: Side): number => this.#panel(side)?.offsetWidth ?? 0;
    this.#swipe = new Swipe(parseFloat(getComputedStyle(this.#slider).insetInlineStart) || 0, {
      leading: widthOf('leading'),
      trailing: widthOf('trailing'),
      gridUnit: units.gu(1, row),
    });
    row.requestUpdate();
  }

  swipeTo(travel: number): void {
    if (!this.#swipe) return;
    this.#swipe.moveTo(travel);
    const { row } = this.#parts;
    const { offset } = this.#swipe;
    this.#place(`${row.activeStyle?.swipeOffset?.(row, offset) ?? offset}px`, 0);
  }

  /** A swipe that was interrupted changes nothing. */
  endSwipe(isCompleted: boolean): void {
    const { row, state } = this.#parts;
    const swipe = this.#swipe;
    if (!swipe) return;
    this.#swipe = undefined;
    this.#position = swipe.offset / units.gu(1, row);
    state.animated = true;
    if (isCompleted && swipe.side !== row.swiped) row.swiped = swipe.side;
    row.requestUpdate();
  }

  /** Moves the focus one place along the leading buttons, the row and the trailing buttons. */
  step(from: EventTarget | undefined, step: 1 | -1): void {
    const { row } = this.#parts;
    this.#build();
    const stopsOn = (side: Side): [SwipeSide, HTMLElement][] =>
      [...(this.#panel(side)?.querySelectorAll('button') ?? [])].map((button) => [side, button]);
    const [leading, trailing] = [stopsOn('leading'), stopsOn('trailing')];
    const stops = [...leading, ['none', row] as const, ...trailing];
    const index = stops.findIndex(([, element]) => element === from);
    const next = stops[(index < 0 ? leading.length : index) + step];
    if (!next) return;
    const [side, element] = next;
    if (side !== row.swiped) row.swiped = side;
    row.requestUpdate();
    row.updateNow();
    element.focus({ preventScroll: true });
  }

  /** Forgets the item that the row was showing. */
  reset(): void {
    this.#isBuilt = false;
    this.#swipe = undefined;
  }

  render(): unknown {
    const open = openSide(this.#parts);
    this.#isBuilt ||= open !== 'none';
    if (!this.#isBuilt) return nothing;
    return sides.map((side) => this.#renderPanel(side, side === open || !!this.#swipe));
  }

  hostUpdated(): void {
    const { row, actions } = this.#parts;
    const side = openSide(this.#parts);
    if (row.isConnected && (this.#swipe || side !== 'none')) becomeOpenRow(row);
    else ceaseToBeOpenRow(row);
    if (this.#swipe) return;

    const sign = side === 'trailing' ? -1 : 1;
    const position = side === 'none' ? 0 : sign * panelWidth(actions.on(side));
    const inset = `clamp(-100%, ${position} * var(--u-gu), 100%)`;
    const { duration = snapDuration(position - this.#position), easing } =
      row.activeStyle?.rebound ?? {};
    if (position !== this.#position) this.#place(inset, duration, easing);
    else this.#slider.style.insetInlineStart = inset;
    this.#position = position;
  }

  hostDisconnected(): void {
    ceaseToBeOpenRow(this.#parts.row);
  }

  get #slider(): HTMLElement {
    return this.#parts.row.renderRoot.querySelector('.row') as HTMLElement;
  }

  #panel(side: Side): HTMLElement | null {
    return this.#slider.querySelector(`.panel.${side}`);
  }

  #build(): void {
    this.#isBuilt = true;
    this.#parts.row.requestUpdate();
    this.#parts.row.updateNow();
  }

  #place(inset: string, duration: number, easing = ''): void {
    const { style } = this.#slider;
    // The token is 0 under reduced motion.
    style.setProperty('--_snap', `min(${duration}ms, var(--u-duration-sleepy))`);
    style.setProperty('--_snap-easing', easing);
    style.insetInlineStart = inset;
  }

  #renderPanel(side: Side, isShown: boolean): TemplateResult | typeof nothing {
    const { row, actions } = this.#parts;
    const buttons = actions.on(side).map((action) => this.#renderButton(action));
    if (buttons.length === 0) return nothing;
    return html`
      <div
        part="panel ${side}"
        class="panel ${side}"
        role="group"
        aria-label=${actionsLabel(row)}
        ?inert=${!isShown}
      >
        ${buttons}
      </div>
    `;
  }

  #renderButton(action: CommandElement): TemplateResult {
    const { iconName, disabled, checkable, group, checked } = action;
    const text = withoutMnemonic(action.text);
    return html`
      <button
        part="action"
        class=${iconName ? 'icon' : 'text'}
        title=${ifDefined(text || undefined)}
        aria-label=${text || iconName || nothing}
        aria-disabled=${ifDefined(disabled || undefined)}
        aria-pressed=${ifDefined(checkable || group ? checked : undefined)}
        @click=${(event: Event): void => this.#choose(action, event)}
      >
        ${iconName ? renderIcon(this.#parts.row, iconName) : html`<span>${text}</span>`}
      </button>
    `;
  }

  #choose(action: CommandElement, click: Event): void {
    const { row, state } = this.#parts;
    click.stopPropagation();
    if (action.disabled) return;
    const { index } = state;
    // By the time that the action has run, the row may show another item.
    row.swiped = 'none';
    row.focus({ preventScroll: true });
    action.trigger(index);
  }
}

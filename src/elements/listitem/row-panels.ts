import type { ReactiveController } from '@lit/reactive-element';
import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { CommandElement } from '../../actions/command-element.js';
import { withoutMnemonic } from '../../actions/mnemonic.js';
import type { SwipeSide } from '../../collection/row-link.js';
import type { Style } from '../../core/style.js';
import { isInTopLayer } from '../../dom/event-path.js';
import { encloses, isElement } from '../../dom/flat-tree.js';
import { units } from '../../dom/units.js';
import { keepDoubleClicks } from '../../gestures/keep-double-clicks.js';
import { dragThreshold } from '../../gestures/recognizer.js';
import { sharedState } from '../../util/shared-state.js';
import { renderIcon } from '../icon/on-demand.js';
import { sides, type Side } from './row-actions.js';
import { regionOf, type RowHost, type RowParts } from './row-parts.js';
import { panelWidth, snapDuration, Swipe } from './swipe-geometry.js';

export interface PanelsHost extends RowHost {
  readonly activeStyle?: Style & {
    readonly rebound?: { readonly duration?: number; readonly easing?: string };
    swipeOffset?(row: RowHost, offset: number): number;
  };
}

/** One row on the page is open at a time. */
const openRow = sharedState<{ row?: RowHost; listening?: AbortController }>('open-row', {});

function close(row: RowHost): void {
  // The row may have been recycled since, and must then leave its new item's state alone.
  if (row.swiped !== 'none') row.swiped = 'none';
}

/** A press is judged as it ends, since it may yet become a scroll. */
function closeOnPress(row: RowHost, options: AddEventListenerOptions): void {
  const page = row.ownerDocument;
  let press: PointerEvent | undefined;
  const onPress = (event: PointerEvent): void => {
    const path = event.composedPath().filter(isElement);
    const isOnPanel = path.includes(row) && regionOf(event, row) === 'panel';
    const scrolls = path.some(({ localName }) => localName === 'u-scrollbar');
    press = isOnPanel || scrolls ? undefined : event;
  };
  const onRelease = ({ x, y }: PointerEvent): void => {
    if (press && Math.max(Math.abs(x - press.x), Math.abs(y - press.y)) <= dragThreshold) {
      close(row);
    }
    press = undefined;
  };
  page.addEventListener('pointerdown', onPress, options);
  page.addEventListener('pointercancel', () => (press = undefined), options);
  page.addEventListener('pointerup', onRelease, options);
}

function closeOnEscape(row: RowHost, options: AddEventListenerOptions): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    const overlay = event.composedPath().filter(isElement).find(isInTopLayer);
    if ((overlay && !encloses(overlay, row)) || !row.checkVisibility()) return;
    // A dialog around the row would close as well.
    event.preventDefault();
    close(row);
  };
  row.ownerDocument.addEventListener('keydown', onKeyDown, options);
}

/** Makes a row the one that is open, which closes any other, and lets the user dismiss it. */
function setOpenRow(row: RowHost): void {
  const other = openRow.row;
  if (other === row) return;
  openRow.listening?.abort();
  openRow.row = row;
  openRow.listening = new AbortController();
  const options = { capture: true, signal: openRow.listening.signal };
  closeOnPress(row, options);
  closeOnEscape(row, options);
  if (other) close(other);
}

function clearOpenRow(row: RowHost): void {
  if (openRow.row !== row) return;
  openRow.listening?.abort();
  openRow.row = openRow.listening = undefined;
}

export function canShowPanels({ row, state }: RowParts): boolean {
  return !row.disabled && !row.selectMode && !state.fills && !state.link?.horizontal;
}

/** The side whose panel shows. It is `none`, whatever `swiped` says, if that panel cannot show. */
export function openSide(parts: RowParts): SwipeSide {
  const { swiped } = parts.row;
  const shows = swiped !== 'none' && canShowPanels(parts) && parts.actions.on(swiped).length > 0;
  return shows ? swiped : 'none';
}

/** The buttons at each side of a row, and the sliding that reveals them. */
export class RowPanels implements ReactiveController {
  readonly #parts: RowParts<PanelsHost>;
  #isBuilt = false;
  #swipe?: Swipe;
  /** Where the content was last put, in grid units. */
  #position = 0;

  constructor(parts: RowParts<PanelsHost>) {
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
  moveFocus(from: EventTarget | undefined, step: 1 | -1): void {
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
    if (row.isConnected && (this.#swipe || side !== 'none')) setOpenRow(row);
    else clearOpenRow(row);
    if (this.#swipe) return;

    const panel = side === 'none' ? null : this.#panel(side);
    if (panel) keepDoubleClicks(panel);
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
    clearOpenRow(this.#parts.row);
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
    const { actions } = this.#parts;
    const buttons = actions.on(side).map((action) => this.#renderButton(action));
    if (buttons.length === 0) return nothing;
    return html`
      <div
        part="panel ${side}"
        class="panel ${side}"
        role="group"
        aria-label=${actions.label()}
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

import { AriaController } from '../../a11y/aria-controller.js';
import { focusedElement } from '../../a11y/tab-stops.js';
import { lineage } from '../../dom/flat-tree.js';
import { ValueSetController } from '../../theming/value-set-controller.js';
import { valueSetFor, type ElementState } from '../../tokens/value-sets.js';
import type { RowHost, RowParts } from './row-parts.js';

interface FocusHost extends RowHost {
  readonly highlighted: boolean;
  readonly selected: boolean;
  readonly selectMode: boolean;
}

/** A row's focus, and the name and value set that go with it. An idle row in a list needs neither. */
export class RowFocus {
  /** Whether the row is in a state that has a background. */
  isPainted = false;

  readonly #parts: RowParts<FocusHost>;
  #state: ElementState = {};
  readonly #controllers: { colors?: ValueSetController; aria?: AriaController } = {};
  #focused?: HTMLElement;

  constructor(parts: RowParts<FocusHost>) {
    this.#parts = parts;
  }

  /** Call this as an update begins. */
  prepare(isNewItem: boolean): void {
    const { row, state } = this.#parts;
    const { link } = state;
    const holdsFocus = row.isHydrated && row.matches(':focus-within');
    this.#focused = holdsFocus && !isNewItem ? focusedElement(row.ownerDocument) : undefined;
    // Among check boxes, a colour would say that the current row is one of those chosen.
    const isCurrent = link?.current && !row.selectMode;
    this.#state = {
      disabled: row.disabled,
      highlighted: row.highlighted,
      focused: holdsFocus && (link ? isCurrent : !!row.control?.matches(':focus-visible')),
      selected: row.selected || isCurrent,
    };
    const set = valueSetFor(this.#state);
    this.isPainted = set !== 'normal' && set !== 'disabled';
    if (!row.isHydrated) return;

    if (set !== 'normal')
      this.#controllers.colors ??= new ValueSetController(row, () => this.#state);
    if (link) return;
    this.#controllers.aria ??= new AriaController(row, () => (state.link ? null : row.control), {
      labels: (): Iterable<Node> => row.renderRoot.querySelectorAll('.label'),
    });
  }

  /** Call this after an update, which may have removed the node that had the focus. */
  restoreFocus(): void {
    const { row } = this.#parts;
    const focused = this.#focused;
    this.#focused = undefined;
    if (!focused) return;
    if (focused.isConnected && !lineage(focused).some((node) => node.hasAttribute('inert'))) return;
    queueMicrotask(() => {
      const now = focusedElement(row.ownerDocument);
      if (!now || now === focused) row.focus({ preventScroll: true });
    });
  }
}

import type { ReactiveElement } from '@lit/reactive-element';
import { setLengths } from '../../dom/measure.js';
import type { ChildrenController } from '../../layout/children-controller.js';
import type { TextGeometry } from '../../text/text-geometry.js';

type Measure = () => TextGeometry | undefined;

interface MarksHost extends ReactiveElement {
  readonly value: string;
  readonly selectionStart: number;
  readonly selectionEnd: number;
  readonly cursorPosition: number;
  readonly persistentSelection: boolean;
  readonly effectiveHorizontalAlignment: string;
}

/** Draws what a browser draws only for the field that has the focus: the selection and the cursor. */
export class TextMarks {
  /** What `cursorVisible` was set to, until the focus next changes. */
  cursorOverride?: boolean;

  readonly #host: MarksHost;
  readonly #measure: Measure;
  readonly #children: ChildrenController;
  #drawnState: unknown[] = [];

  constructor(host: MarksHost, measure: Measure, children: ChildrenController) {
    this.#host = host;
    this.#measure = measure;
    this.#children = children;
    host.addEventListener('focusin', this.#onFocusChange);
    host.addEventListener('focusout', this.#onFocusChange);
  }

  get hasOwnCursor(): boolean {
    return !!this.#children.usedSlots?.includes('cursor');
  }

  readonly draw = (): void => {
    const host = this.#host;
    const marks = host.renderRoot.querySelector<HTMLElement>('.marks');
    if (!marks) return;
    const { selectionStart: start, selectionEnd: end, cursorPosition } = host;
    const hasFocus = host.matches(':focus-within');
    const showsSelection = !hasFocus && host.persistentSelection && start < end;
    const showsCursor = (this.cursorOverride ?? hasFocus) && (!hasFocus || this.hasOwnCursor);
    const isNeeded = showsSelection || showsCursor;

    // Measuring a long selection is slow, and most updates change none of this.
    const state: unknown[] = [showsSelection, showsCursor];
    if (isNeeded) {
      state.push(start, end, cursorPosition, host.value, host.effectiveHorizontalAlignment);
      state.push(marks.offsetWidth, marks.offsetHeight);
    }
    if (state.every((item, index) => item === this.#drawnState[index])) return;

    const [selectionBox, cursorBox] = marks.children as unknown as [HTMLElement, HTMLElement];
    const geometry = isNeeded ? this.#measure() : undefined;
    // Rich text cannot be measured until its editor has loaded.
    this.#drawnState = isNeeded && !geometry ? [] : state;
    drawSelection(selectionBox, (showsSelection && geometry?.boxes(start, end)) || []);
    drawCursor(cursorBox, showsCursor ? geometry?.cursorAt(cursorPosition) : undefined);
  };

  readonly #onFocusChange = ({ type }: Event): void => {
    const host = this.#host;
    this.cursorOverride = undefined;
    // Browsers differ in where they report a moved cursor.
    for (const root of [host.ownerDocument, host.renderRoot]) {
      if (type === 'focusin') root.addEventListener('selectionchange', this.draw, true);
      else root.removeEventListener('selectionchange', this.draw, true);
    }
    queueMicrotask(() => host.requestUpdate());
  };
}

function drawSelection(mark: HTMLElement, boxes: DOMRect[]): void {
  // One shape, since boxes may overlap and the colour is not opaque.
  const path = boxes.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`);
  mark.hidden = path.length === 0;
  mark.style.clipPath = path.length > 0 ? `path("${path.join('')}")` : '';
}

function drawCursor(mark: HTMLElement, box: DOMRect | undefined): void {
  mark.hidden = !box;
  if (box) setLengths(mark, { left: box.x, top: box.y, width: box.width, height: box.height });
}

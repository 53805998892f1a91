import { HostStyleController } from '../../core/host-style-controller.js';
import { setLengths } from '../../dom/measure.js';
import type { TextGeometry } from '../../text/text-geometry.js';
import { Highlights, type HighlightsHost } from './highlights.js';
import { styles } from './text-marks.styles.js';

type Measure = () => TextGeometry | undefined;

interface MarksHost extends HighlightsHost {
  readonly value: string;
  readonly selectionStart: number;
  readonly selectionEnd: number;
  readonly effectiveHorizontalAlignment: string;
}

/** What a browser draws only for the field that has the focus, and we must draw now. */
export interface WantedMarks {
  readonly showsSelection: boolean;
  readonly showsCursor: boolean;
}

/** Draws what a native text area does not: highlights, and its selection and cursor without the focus. */
export class TextMarks {
  readonly #host: MarksHost;
  readonly #measure: Measure;
  readonly #wanted: () => WantedMarks;
  #highlights?: Highlights;
  #drawnState: unknown[] = [];

  constructor(host: MarksHost, measure: Measure, wanted: () => WantedMarks) {
    this.#host = host;
    this.#measure = measure;
    this.#wanted = wanted;
    new HostStyleController(host, () => styles.cssText).refresh();
  }

  readonly draw = (): void => {
    const host = this.#host;
    const marks = host.renderRoot.querySelector<HTMLElement>('.marks');
    if (!marks) return;
    if (host.highlights) this.#highlights ??= new Highlights(host);
    this.#highlights?.drawBeforePaint();
    this.#followCursor();
    const { selectionStart: start, selectionEnd: end, cursorPosition } = host;
    const { showsSelection, showsCursor } = this.#wanted();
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

  #followCursor(): void {
    const host = this.#host;
    const hasFocus = host.matches(':focus-within');
    // Browsers differ in where they report a moved cursor.
    for (const root of [host.ownerDocument, host.renderRoot]) {
      if (hasFocus) root.addEventListener('selectionchange', this.draw, true);
      else root.removeEventListener('selectionchange', this.draw, true);
    }
  }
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

import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import {
  finiteNumber,
  flag,
  integerFrom,
  keyword,
  text,
  type PropertyType,
} from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { setLengths } from '../../dom/measure.js';
import { fieldSurface, fieldStyles } from '../../forms/field.styles.js';
import type { Validator } from '../../forms/form-control.js';
import { TextControl } from '../../text/text-control.js';
import { lineHeightOf, paddingOf } from '../../text/text-geometry.js';
import { FormatController, richTextCode, type TextFormat } from './format-controller.js';
import type { TextHighlight } from './highlight-lines.js';
import type { TextHighlights } from './highlights.js';
import { Log } from './log.js';
import { extrasCode } from './on-demand.js';
import { styles } from './text-area.styles.js';
import type { TextMarks, WantedMarks } from './text-marks.js';
import { TextView } from './text-view.js';

export type { TextFormat, TextHighlight, TextHighlights };
export type WrapMode = 'wrap' | 'word-wrap' | 'wrap-anywhere' | 'no-wrap';

type ScrollArguments = [options?: ScrollToOptions] | [x: number, y: number];

const verticalAlignmentType = keyword(['top', 'center', 'bottom'], {
  'align-top': 'top',
  'align-v-center': 'center',
  'align-bottom': 'bottom',
});

const highlightsType: PropertyType<TextHighlights> = {
  allowed: 'an array of { start, end }, or a function that gives one',
  parse: (input) =>
    Array.isArray(input) || typeof input === 'function' ? (input as TextHighlights) : undefined,
};

/**
 * Several lines of plain or rich text, with one undo history for the user and for scripts.
 *
 * @slot cursor - A cursor of your own, which is kept at the cursor's place.
 * @csspart frame - The box.
 * @csspart control - The native text area, or the box of rich text.
 * @csspart highlight - Each highlight that has no name.
 * @fires {CustomEvent<{ link: string, href: string }>} u-link-activated - The user chose a link in rich text. `link` is its whole address, and `href` is as written.
 * @fires {Event} scroll - The text scrolled.
 */
export class TextArea extends TextControl {
  static override styles: CSSResultGroup = [fieldStyles, styles];
  /** @internal */
  static override styleSurface = fieldSurface;

  /** Whether the text is HTML. `auto-text` decides each time that it is assigned. */
  @property(keyword(['plain-text', 'rich-text', 'auto-text'])) textFormat: TextFormat =
    'plain-text';

  /** The address that the links of rich text are relative to, if not the page's. */
  @property(text) baseUrl = '';

  /** More schemes that links in rich text may have, such as `geo help`. Set it before the text. */
  @property(text) linkSchemes = '';

  /** The most lines that `appendText()` leaves, by dropping the oldest. With 0, it drops none. */
  @property(integerFrom(0)) maximumLogLines = 0;

  /** Makes the height follow the text, up to `maximumLineCount`. */
  @property(flag) autoSize = false;

  /** The most lines that `autoSize` grows to. With 0, there is no limit. */
  @property(integerFrom(0)) maximumLineCount = 5;

  /** The height in lines, without `autoSize`. */
  @property(integerFrom(1)) rows = 4;

  /** Where lines may break. `wrap` breaks a word only if it is too long for a line. */
  @property(keyword(['wrap', 'word-wrap', 'wrap-anywhere', 'no-wrap'])) wrapMode: WrapMode = 'wrap';

  /** Where the text stands when it is shorter than the frame. */
  @property(verticalAlignmentType) verticalAlignment: 'top' | 'center' | 'bottom' = 'top';

  /** Keeps the view at the bottom as text is added, for as long as the reader is there. */
  @property(flag) followTail = false;

  /** Stretches of plain text to colour, as `{ start, end, name }`, or a function that finds them in the text. */
  @property(highlightsType) highlights: TextHighlights | undefined = undefined;

  readonly #format = new FormatController(this, this.editing, this.userEdits);
  readonly #view = new TextView(this, () => this.#marks?.draw());
  readonly #log = new Log(this, this.editing, this.#view);
  readonly #contentSize: { width?: number; height?: number } = {};
  #childText = '';
  #hadFocus = false;
  #marks?: TextMarks;
  /** What `cursorVisible` was set to, until the focus next changes. */
  #cursorOverride?: boolean;

  constructor() {
    super();
    for (const type of ['focusin', 'focusout']) {
      this.addEventListener(type, () => {
        this.#cursorOverride = undefined;
        queueMicrotask(() => this.requestUpdate());
      });
    }
  }

  /** Whether the cursor shows. It follows the focus, and can be set until that next changes. */
  @property(flag)
  get cursorVisible(): boolean {
    return this.#cursorOverride ?? this.hasFocus;
  }

  set cursorVisible(visible: boolean | undefined) {
    this.#cursorOverride = visible;
    this.requestUpdate();
  }

  /** The width that the text wraps in. One wider than the frame scrolls. */
  @property(finiteNumber)
  get contentWidth(): number {
    return this.#contentSize.width ?? this.#visible('clientWidth');
  }

  set contentWidth(width: number | undefined) {
    this.#contentSize.width = width !== undefined && width >= 0 ? width : undefined;
    this.requestUpdate();
  }

  /** The least height that scrolls. `autoSize` ignores it. */
  @property(finiteNumber)
  get contentHeight(): number {
    return this.#contentSize.height ?? this.#visible('clientHeight');
  }

  set contentHeight(height: number | undefined) {
    this.#contentSize.height = height !== undefined && height >= 0 ? height : undefined;
    this.requestUpdate();
  }

  /** The number of lines, counting those that wrap. */
  get lineCount(): number {
    const { element, text } = this.currentEditor();
    if (!text || !this.#settledScroller()?.checkVisibility()) return text.split('\n').length;
    const height = parseFloat(getComputedStyle(element).height) - paddingOf(element);
    return Math.round(height / lineHeightOf(element));
  }

  /** The height of the text. */
  get paintedHeight(): number {
    return this.lineCount * lineHeightOf(this.currentEditor().element);
  }

  /** The width of the text's longest line. */
  get paintedWidth(): number {
    const boxes = this.measure()?.boxes(0, this.length) ?? [];
    const left = boxes.reduce((least, box) => Math.min(least, box.left), Infinity);
    return boxes.reduce((widest, box) => Math.max(widest, box.right - left), 0);
  }

  override get scrollTop(): number {
    return this.#settledScroller()?.scrollTop ?? 0;
  }

  override set scrollTop(top: number) {
    this.scrollTo({ top });
  }

  override get scrollLeft(): number {
    return this.#settledScroller()?.scrollLeft ?? 0;
  }

  override set scrollLeft(left: number) {
    this.scrollTo({ left });
  }

  // This counts the label and the messages, as `clientHeight` does.
  override get scrollHeight(): number {
    const view = this.#settledScroller();
    return this.clientHeight + (view ? view.scrollHeight - view.clientHeight : 0);
  }

  override get scrollWidth(): number {
    return this.#settledScroller()?.scrollWidth ?? 0;
  }

  override scrollTo(...args: ScrollArguments): void {
    this.#settledScroller()?.scrollTo(...(args as [ScrollToOptions]));
  }

  override scroll(...args: ScrollArguments): void {
    this.scrollTo(...args);
  }

  override scrollBy(...args: ScrollArguments): void {
    this.#settledScroller()?.scrollBy(...(args as [ScrollToOptions]));
  }

  /** The text between two positions, as HTML if it is rich. */
  getFormattedText(start: number, end: number): string {
    const { markup, text: plain } = this.currentEditor().slice(...this.range(start, end));
    return markup ?? plain;
  }

  /** Adds to the end, as for a log. It adds no newline, moves no cursor, and is not undone. */
  appendText(added: string): void {
    this.#settleFormat();
    this.#log.append(this.contentOf(added).text);
    this.isDirty = true;
  }

  protected override get defaultFromChildren(): string {
    return this.#childText;
  }

  protected override get shownError(): string {
    return this.#format.wasRefused ? this.words.get('textTooLong') : super.shownError;
  }

  protected override get holdsMarkup(): boolean {
    return this.#format.isRich;
  }

  protected override get nativeValidator(): Validator | null {
    if (!this.#format.isRich) return super.nativeValidator;
    const { text } = this.editing.editor;
    if (this.userEdits.madeLastEdit && this.maxLength >= 0 && text.length > this.maxLength) {
      return { validity: { tooLong: true }, validationMessage: this.words.get('textTooLong') };
    }
    const standIn = this.ownerDocument.createElement('textarea');
    return Object.assign(standIn, { required: this.required, value: text.slice(0, 1) });
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const childText = this.isHydrated ? textIn(this) : '';
    if (childText !== this.#childText) {
      this.#childText = childText;
      if (!this.isDirty) this.resetValue();
    }
    if (changed.has('textFormat')) this.#format.chooseAgain();
    this.#hadFocus = this.hasUpdated && !!this.control?.matches(':focus');
  }

  protected renderControl(): TemplateResult {
    const ownCursor = this.content.uses('cursor') || this.#cursorOverride === false;
    const caret = ownCursor ? 'no-caret' : '';
    const classes = `${this.frameClass} ${this.wrapMode} at-${this.verticalAlignment} ${caret}`;
    return html`
      <div part="frame" class=${classes} @mousedown=${this.#view.onFramePress}>
        <u-scroll-view
          role="none"
          @scroll=${this.#view.onScroll}
          @u-view-changed=${this.#view.onViewChanged}
        >
          <div class="page">
            ${this.#format.showsRichBox ? this.#renderRich() : this.#renderPlain()}
            <div class="marks" aria-hidden="true">
              <div class="selection" hidden></div>
              <div class="cursor" hidden>
                <slot name="cursor"><div class="bar"></div></slot>
              </div>
            </div>
          </div>
        </u-scroll-view>
      </div>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    this.#sizeFrame();
    super.updated(changed);
    this.#view.refresh();
    // A change of format replaces the control.
    if (this.#hadFocus && !this.hasFocus) this.control?.focus({ preventScroll: true });
    if (changed.has('baseUrl')) this.#format.richEditor?.resolveLinks();
    if (this.#format.isRich) this.control?.toggleAttribute('data-empty', this.length === 0);
    this.#drawMarks();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    this.#log.flush();
    return super.getUpdateComplete();
  }

  protected override ensureRendered(): void {
    this.#log.flush();
    super.ensureRendered();
  }

  protected override flushText(): void {
    this.#settleFormat();
    this.#log.flush();
  }

  protected override adopt(control: HTMLElement): void {
    if (control.localName === 'textarea') {
      this.#format.leaveRichEditor();
      super.adopt(control);
    } else {
      this.#format.enterRichEditor(control);
    }
  }

  protected override assign(value: string, cursor: 'start' | 'end'): void {
    this.#log.flush();
    const isNew = !this.hasUpdated || value !== this.value;
    if (isNew && !this.#format.prepareFor(value)) return;
    super.assign(value, cursor);
    if (isNew && cursor === 'start' && this.hasUpdated && !this.followTail) this.scrollTo(0, 0);
    this.requestUpdate();
  }

  protected override whenEditable(edit: () => void): void {
    this.flushText();
    this.#format.whenEditable(edit);
  }

  protected override moveSelection(anchor: number, cursor: number): void {
    // As in a browser, selecting everything does not scroll.
    this.#view.wantsCursorInView = anchor > 0 || cursor === 0 || cursor < this.length;
    super.moveSelection(anchor, cursor);
  }

  /** The first render chooses the format and the editor, which decide what markup and positions mean. */
  #settleFormat(): void {
    if (!this.hasUpdated && this.textFormat !== 'plain-text') this.ensureRendered();
  }

  #renderPlain(): TemplateResult {
    const served = this.isHydrated || this.textFormat !== 'plain-text' ? '' : this.value;
    return html`
      <textarea
        part="control"
        rows="1"
        placeholder=${this.placeholder}
        ?readonly=${this.readOnly}
        ?disabled=${this.isDisabled}
      ></textarea>
      ${served ? html`<div class="served">${served}</div>` : nothing}
    `;
  }

  #renderRich(): TemplateResult {
    return html`
      <div
        part="control"
        class="rich"
        role="textbox"
        aria-multiline="true"
        aria-readonly=${this.readOnly}
        aria-required=${this.required}
        aria-disabled=${this.isDisabled}
        aria-placeholder=${this.placeholder}
        tabindex=${this.isDisabled ? -1 : 0}
        contenteditable=${this.isWritable && !!richTextCode.module}
      ></div>
    `;
  }

  #wantedMarks(): WantedMarks {
    const { hasFocus } = this;
    return {
      showsSelection:
        !hasFocus && this.persistentSelection && this.selectionStart < this.selectionEnd,
      showsCursor: this.cursorVisible && (!hasFocus || this.content.uses('cursor')),
    };
  }

  #drawMarks(): void {
    const isNeeded = this.highlights ?? Object.values(this.#wantedMarks()).includes(true);
    const code = isNeeded && extrasCode.for(this);
    if (code)
      this.#marks ??= new code.TextMarks(
        this,
        () => this.measure(),
        () => this.#wantedMarks(),
      );
    this.#marks?.draw();
  }

  #sizeFrame(): void {
    const frame = this.renderRoot.querySelector('[part=frame]') as HTMLElement;
    const { width } = this.#contentSize;
    const height = this.autoSize ? undefined : this.#contentSize.height;
    const lines = this.autoSize ? this.maximumLineCount : this.rows;
    frame.style.setProperty('--_lines', lines > 0 ? `${lines}` : 'infinity');
    setLengths(frame, { '--_content-width': width, '--_content-height': height });
  }

  /** The scroller, once it has caught up with the text. */
  #settledScroller(): HTMLElement | null {
    const { element } = this.currentEditor();
    this.#view.settle();
    return element.closest('u-scroll-view');
  }

  #visible(size: 'clientWidth' | 'clientHeight'): number {
    // Lit reads every property as it first updates, which must not cost a layout.
    if (!this.hasUpdated) return 0;
    const outer = this.#settledScroller()?.[size] ?? 0;
    return Math.max(0, outer - paddingOf(this.editing.editor.element));
  }
}

/** As for a native text area, the text between the tags is the default, less a first newline. */
function textIn(element: Element): string {
  const nodes = [...element.childNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE);
  const text = nodes.map(({ nodeValue }) => nodeValue).join('');
  return text.trim() ? text.replace(/^\n/, '') : '';
}

declare global {
  interface HTMLElementEventMap {
    'u-link-activated': CustomEvent<{ link: string; href: string }>;
  }
}

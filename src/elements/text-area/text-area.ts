import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { flag, integerFrom, keyword, text } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { beforePaint } from '../../dom/layout-queue.js';
import { lendAttributes } from '../../dom/lend-attributes.js';
import { fieldSurface, fieldStyles } from '../../forms/field.styles.js';
import type { Validator } from '../../forms/form-control.js';
import { ChildrenController } from '../../layout/children-controller.js';
import type { Editing } from '../../text/editing.js';
import type { Content } from '../../text/editor.js';
import { pointInContent } from '../../text/text-geometry.js';
import { FormatChoice } from './format-converter.js';
import { Log } from './log.js';
import { directionForLongParagraphs } from './long-paragraphs.js';
import { markupLength, richTextCode, richTextLimit } from './markup.js';
import type { RichEditor } from './rich/rich-editor.js';
import { TextAreaBox } from './text-area-box.js';
import { styles } from './text-area.styles.js';
import { inUseCode, TextView } from './text-view.js';

export type TextFormat = 'plain-text' | 'rich-text' | 'auto-text';
export type { WrapMode } from './text-area-box.js';

/**
 * Several lines of plain or rich text, with one undo history for the user and for scripts.
 *
 * @slot cursor - A cursor of your own, which is kept at the cursor's place.
 * @csspart frame - The box.
 * @csspart control - The native text area, or the box of rich text.
 * @csspart error - The message of `error-text`.
 * @fires {CustomEvent<{ link: string, href: string }>} u-link-activated - The user chose a link in rich text. `link` is its whole address, and `href` is as written.
 * @fires {Event} scroll - The text scrolled.
 */
export class TextArea extends TextAreaBox {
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

  readonly #children = new ChildrenController(this);
  readonly #view = new TextView(
    this,
    () => this.control,
    () => this.#drawMarks(),
  );
  readonly #format = new FormatChoice(this, () => this.userEdits.holdsUserText);
  readonly #log = new Log(this, this.#view, {
    editing: (): Editing => this.editing,
    holdsMarkup: (): boolean => this.holdsMarkup,
  });
  readonly #revealCursor = beforePaint(() => {
    if (this.#wantsCursorInView) this.#view.revealCursor();
    this.#wantsCursorInView = false;
  });
  #wantsCursorInView = false;
  #cursorVisible?: boolean;
  #hadFocus = false;
  #wasRefused = false;
  #richEditor?: RichEditor;
  #waitingEdits: (() => void)[] = [];
  #childText = '';

  constructor() {
    super();
    const follow = (): void => this.#drawMarks();
    for (const type of ['focusin', 'focusout']) {
      this.addEventListener(type, () => {
        this.#cursorVisible = undefined;
        // Browsers differ in where they report a moved cursor.
        for (const root of [this.ownerDocument, this.renderRoot]) {
          if (type === 'focusin') root.addEventListener('selectionchange', follow, true);
          else root.removeEventListener('selectionchange', follow, true);
        }
        queueMicrotask(() => this.requestUpdate());
      });
    }
    this.addEventListener('input', () => (this.#wasRefused = false));
    // The browser lays out a paste before it says that it has made one.
    this.addEventListener('beforeinput', ({ data }) => {
      if (data && directionForLongParagraphs(data)) this.#directText(data);
    });
  }

  /** Whether the cursor shows. It follows the focus, and can be set until that next changes. */
  @property(flag)
  get cursorVisible(): boolean {
    return this.#cursorVisible ?? this.hasFocus;
  }

  set cursorVisible(visible: boolean | undefined) {
    this.#cursorVisible = visible;
    this.requestUpdate();
  }

  /** The text between two positions, as HTML if it is rich. */
  getFormattedText(start: number, end: number): string {
    const { markup, text: plain } = this.editor.slice(...this.range(start, end));
    return markup ?? plain;
  }

  /** Adds to the end, as for a log. It adds no newline, moves no cursor, and is not undone. */
  appendText(added: string): void {
    this.#log.append(this.contentOf(added).text);
    this.isDirty = true;
  }

  protected override get editing(): Editing {
    // Positions in rich text mean nothing without its editor, which needs the first render.
    if (!this.hasUpdated && this.textFormat !== 'plain-text') this.ensureRendered();
    const editing = super.editing;
    this.#log.writeTo(editing);
    return editing;
  }

  protected override get settledView(): HTMLElement | null {
    // Reading the editor brings in any text that is waiting to be added.
    const { element } = this.editor;
    this.#view.settle();
    return element.closest('u-scroll-view');
  }

  protected override get defaultFromChildren(): string {
    return this.#childText;
  }

  protected override get holdsMarkup(): boolean {
    return this.#format.isRich;
  }

  protected override get nativeValidator(): Validator | null {
    if (!this.#format.isRich) return super.nativeValidator;
    if (this.userEdits.madeLastEdit && this.maxLength >= 0 && this.length > this.maxLength) {
      return { validity: { tooLong: true }, validationMessage: this.words.get('textTooLong') };
    }
    const standIn = this.ownerDocument.createElement('textarea');
    return Object.assign(standIn, { required: this.required, value: this.editor.text.slice(0, 1) });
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

  protected override render(): TemplateResult {
    const ownCursor = this.#hasOwnCursor || this.#cursorVisible === false;
    const classes = `${this.wrapMode} at-${this.verticalAlignment} ${ownCursor ? 'no-caret' : ''}`;
    return html`
      <div part="frame" class="${this.frameClass} ${classes}" @mousedown=${this.#onFramePress}>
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
      ${this.renderError(this.#wasRefused ? this.words.get('textTooLong') : this.errorText)}
    `;
  }

  protected override updated(changed: PropertyValues): void {
    const frame = this.renderRoot.querySelector('[part=frame]') as HTMLElement;
    for (const [name, value] of Object.entries(this.sizeProperties))
      frame.style.setProperty(name, value);
    super.updated(changed);
    this.#directText(this.editor.text);
    // A change of format replaces the control.
    if (this.#hadFocus && !this.hasFocus) this.control?.focus({ preventScroll: true });
    if (changed.has('baseUrl')) this.#richEditor?.resolveLinks();
    if (this.#format.isRich) this.control?.toggleAttribute('data-empty', this.length === 0);
    this.#view.refresh();
    if (this.#wantsCursorInView && inUseCode.for(this)) this.#revealCursor();
    this.#drawMarks();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    this.#log.flush();
    return super.getUpdateComplete();
  }

  protected override adopt(control: HTMLElement): void {
    if (control.localName === 'textarea') {
      this.#adoptPlain(control);
    } else if (richTextCode.module) {
      this.#adoptRich(
        new richTextCode.module.RichEditor(control, this, {
          onReplace: (inputType, content): void => this.#replaceForUser(inputType, content),
          onRefuse: (): void => this.#showRefusal(),
        }),
      );
    }
  }

  protected override assign(value: string, cursor: 'start' | 'end'): void {
    const format = this.#format;
    if (format.isOutdated(value)) return;
    const wasRich = format.isRich;
    const isSame = this.hasEditor && value === this.value;
    if (!isSame) {
      if (!format.chooseFor(value)) return;
      format.noteAssigned(value);
      this.#waitingEdits = [];
    }
    if (format.isRich !== wasRich && this.hasEditor) this.editing.moveTo(this.standIn(), '');
    super.assign(value, cursor);
    if (!isSame && cursor === 'start' && this.hasUpdated && !this.followTail) this.scrollTo(0, 0);
    this.requestUpdate();
  }

  protected override whenEditable(edit: () => void): void {
    const { editor } = this;
    if (this.#format.isRich && editor !== this.#richEditor) this.#waitingEdits.push(edit);
    else edit();
  }

  protected override moveSelection(anchor: number, cursor: number): void {
    // As in a browser, selecting everything does not scroll.
    this.#wantsCursorInView = anchor > 0 || cursor === 0 || cursor < this.length;
    super.moveSelection(anchor, cursor);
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

  #adoptPlain(control: HTMLElement): void {
    const { editing } = this;
    if (editing.editor === this.#richEditor) {
      editing.moveTo(this.standIn(), this.#format.crossToPlain(editing.editor));
    }
    super.adopt(control);
  }

  #adoptRich(rich: RichEditor): void {
    if (!this.#format.crossToRich(this.editor, rich)) {
      this.#format.isRich = false;
      queueMicrotask(() => this.requestUpdate());
      return;
    }
    this.#richEditor = rich;
    this.editing.moveTo(rich, rich.value);
    const edits = this.#waitingEdits.splice(0);
    queueMicrotask(() => edits.forEach((edit) => edit()));
  }

  #replaceForUser(inputType: string, content: Content): void {
    const { value, maxLength } = this;
    this.userEdits.perform(inputType, (editing) => editing.replaceSelection(content, maxLength));
    const length = markupLength(value) + markupLength(content.markup ?? content.text);
    if (value === this.value && length > richTextLimit) this.#showRefusal();
    else this.moveSelection(this.cursorPosition, this.cursorPosition);
  }

  #showRefusal(): void {
    this.#wasRefused = true;
    this.requestUpdate();
  }

  #directText(text: string): void {
    const direction = directionForLongParagraphs(text);
    if (this.control) lendAttributes(this.control, { 'data-direction': direction });
  }

  #drawMarks(): void {
    const marks = this.renderRoot.querySelector<HTMLElement>('.marks');
    if (!marks) return;
    const { hasFocus, selectionStart: start, selectionEnd: end } = this;
    const selection = !hasFocus && this.persistentSelection && start < end;
    const cursor = this.cursorVisible && (!hasFocus || this.#hasOwnCursor);
    const code = selection || cursor ? inUseCode.for(this) : inUseCode.module;
    code?.drawMarks(this, marks, () => this.geometry, { selection, cursor });
  }

  get #hasOwnCursor(): boolean {
    return !!this.#children.usedSlots?.includes('cursor');
  }

  /** The editor is only as tall as its text, and a press below it should not miss. */
  readonly #onFramePress = (event: MouseEvent): void => {
    const { element } = this.editor;
    if (event.composedPath().includes(element) || event.defaultPrevented) return;
    event.preventDefault();
    if (this.isDisabled) return;
    const { x, y } = pointInContent(element, event);
    this.cursorPosition = y > this.paintedHeight ? this.length : this.positionAt(x, y);
    element.focus({ preventScroll: true });
  };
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

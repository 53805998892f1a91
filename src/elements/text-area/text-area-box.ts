import { finiteNumber, flag, integerFrom, keyword } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { TextControl } from '../../text/text-control.js';
import { lineHeightOf, paddingOf } from '../../text/text-geometry.js';

export type WrapMode = 'wrap' | 'word-wrap' | 'wrap-anywhere' | 'no-wrap';

const verticalAlignmentType = keyword(['top', 'center', 'bottom'], {
  'align-top': 'top',
  'align-v-center': 'center',
  'align-bottom': 'bottom',
});

/** The sizes and the scrolling of a text area. */
export abstract class TextAreaBox extends TextControl {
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

  readonly #contentSize: { width?: number; height?: number } = {};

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
    const { element, text } = this.editor;
    if (!text || !this.settledView?.checkVisibility()) return text.split('\n').length;
    const height = parseFloat(getComputedStyle(element).height) - paddingOf(element);
    return Math.round(height / lineHeightOf(element));
  }

  /** The height of the text. */
  get paintedHeight(): number {
    return this.lineCount * lineHeightOf(this.editor.element);
  }

  /** The width of the text's longest line. */
  get paintedWidth(): number {
    const boxes = this.geometry?.boxes(0, this.length) ?? [];
    const left = boxes.reduce((least, box) => Math.min(least, box.left), Infinity);
    return boxes.reduce((widest, box) => Math.max(widest, box.right - left), 0);
  }

  override get scrollTop(): number {
    return this.settledView?.scrollTop ?? 0;
  }

  override set scrollTop(top: number) {
    this.scrollTo({ top });
  }

  override get scrollLeft(): number {
    return this.settledView?.scrollLeft ?? 0;
  }

  override set scrollLeft(left: number) {
    this.scrollTo({ left });
  }

  // This counts the message below the frame, as `clientHeight` does.
  override get scrollHeight(): number {
    const view = this.settledView;
    return this.clientHeight + (view ? view.scrollHeight - view.clientHeight : 0);
  }

  override get scrollWidth(): number {
    return this.settledView?.scrollWidth ?? 0;
  }

  override scrollTo(options?: ScrollToOptions): void;
  override scrollTo(x: number, y: number): void;
  override scrollTo(...args: unknown[]): void {
    this.settledView?.scrollTo(...(args as [ScrollToOptions]));
  }

  override scroll(options?: ScrollToOptions): void;
  override scroll(x: number, y: number): void;
  override scroll(...args: unknown[]): void {
    this.scrollTo(...(args as [ScrollToOptions]));
  }

  override scrollBy(options?: ScrollToOptions): void;
  override scrollBy(x: number, y: number): void;
  override scrollBy(...args: unknown[]): void {
    this.settledView?.scrollBy(...(args as [ScrollToOptions]));
  }

  /** The private properties that carry these settings into the styles. */
  protected get sizeProperties(): Record<string, string> {
    const { width, height } = this.#contentSize;
    const lines = this.autoSize ? this.maximumLineCount : this.rows;
    return {
      '--_lines': lines > 0 ? `${lines}` : 'infinity',
      '--_content-width': width === undefined ? '' : `${width}px`,
      '--_content-height': height === undefined || this.autoSize ? '' : `${height}px`,
    };
  }

  /** The scroller, once it has caught up with the text. */
  protected abstract get settledView(): HTMLElement | null;

  #visible(size: 'clientWidth' | 'clientHeight'): number {
    // Lit reads every property as it first updates, which must not cost a layout.
    if (!this.hasUpdated) return 0;
    return Math.max(0, (this.settledView?.[size] ?? 0) - paddingOf(this.editor.element));
  }
}

import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { announce } from '../../a11y/live-region.js';
import { emit } from '../../core/emit.js';
import {
  flag,
  integerFrom,
  numberWhere,
  text,
  type PropertyType,
} from '../../core/property-types.js';
import { property, readInput } from '../../core/property.js';
import { quote, warn } from '../../core/warn.js';
import { fileSizeType } from '../../files/file-size.js';
import { FormControl } from '../../forms/form-control.js';
import { removalWords } from '../../forms/removal-words.js';
import { localeOf } from '../../i18n/locale.js';
import { WordsController } from '../../i18n/words-controller.js';
import { addWords, fillIn } from '../../i18n/words.js';
import { sameItems } from '../../util/same-items.js';
import { acceptedKinds, admit, type FileRejection } from './admission.js';
import { takeDroppedFiles } from './file-drop.js';
import { styles, surface } from './file-field.styles.js';
import { renderFileList, type FileStatus } from './file-list.js';
import { describeRejections } from './rejection-words.js';

export type { FileRejection };

addWords({
  pickFile: 'Choose a file',
  pickFiles: 'Choose files',
  orDropHere: 'or drop here',
  addedNamed: '{name} added',
});

/** A file may come from another frame, where `instanceof` would not know it. */
const isFile = (item: unknown): item is File =>
  Object.prototype.toString.call(item) === '[object File]';

const filesType: PropertyType<readonly File[]> = {
  allowed: 'an array of files, or a FileList',
  parse: (input): readonly File[] | undefined => {
    const isList = typeof input === 'object' && Symbol.iterator in (input as object);
    const items = isList ? [...new Set(input as Iterable<unknown>)] : [input];
    return items.every(isFile) ? items : undefined;
  },
};

const shareType = numberWhere('a number from 0 to 1', (number) => number >= 0 && number <= 1);

/**
 * Files that the user picks or drops, listed below it. A form gets the files themselves.
 *
 * @slot - What the box says, in place of its own words.
 * @csspart frame - The box that takes a click or a drop.
 * @csspart control - The native input, which is unseen and lies over the box.
 * @csspart list - The list of files.
 * @csspart file - Each file in it.
 * @csspart name - The name of a file.
 * @csspart size - The size of a file.
 * @csspart remove - The button that takes a file out.
 * @csspart progress - The bar from `setProgress()`.
 * @csspart file-error - The message from `setFileError()`.
 * @fires {CustomEvent<{ files: File[] }>} u-files-added - The user added these files.
 * @fires {CustomEvent<{ files: File[] }>} u-files-removed - The user removed or replaced these files.
 * @fires {CustomEvent<{ rejections: FileRejection[] }>} u-files-rejected - The user offered files that were not added, each with a `file` and a `reason`.
 */
export class FileField extends FormControl {
  static override styles: CSSResultGroup = styles;
  /** @internal */
  static override styleSurface = surface;

  /** The kinds of file that the user may add, as for a native input: `image/*, .pdf`. */
  @property(text) accept = '';

  /** Lets the user add several. Without this, another file takes the place of the first. */
  @property(flag) multiple = false;

  /** The most bytes that a file may have. The attribute may be a size such as `5 MB`. */
  @property(fileSizeType) maximumSize: number | undefined = undefined;

  /** The most bytes that the files may have together. */
  @property(fileSizeType) maximumTotalSize: number | undefined = undefined;

  /** The most files that the user may add. */
  @property(integerFrom(1)) maximumCount: number | undefined = undefined;

  readonly #words = new WordsController(this);
  readonly #statuses = new WeakMap<File, FileStatus>();
  #files: readonly File[] = [];
  /** From the user's last offer. */
  #rejections: readonly FileRejection[] = [];
  /** What the native input was last given. Any other files are the user's choice. */
  #mirrored: readonly File[] = [];

  constructor() {
    super();
    takeDroppedFiles(this, {
      isEnabled: (): boolean => !this.isDisabled,
      onDragOver: (isOver): void =>
        void this.control?.parentElement?.classList.toggle('over', isOver),
      onOffer: (files, folders): void => this.#offer(files, folders),
    });
    // A `<label>` clicks the element, and not the input inside.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] === this) this.showPicker();
    });
  }

  /** The files. Those that a script assigns are not held to the limits. */
  @property(filesType)
  get files(): readonly File[] {
    return this.#files;
  }

  set files(files: readonly File[] | undefined) {
    this.isDirty = files !== undefined;
    // A framework writes back what the user did, which must not take a message away.
    if (files && sameItems(files, this.#files)) return;
    this.#files = Object.freeze([...(files ?? [])]);
    this.#rejections = [];
    this.requestUpdate();
  }

  /** The name of the first file, or `''`. As for a native input, only `''` can be assigned. */
  get value(): string {
    return this.#files[0]?.name ?? '';
  }

  set value(value: string | null | undefined) {
    if (!value) this.files = value === undefined ? undefined : [];
    else if (value !== this.value)
      warn(this, `value cannot be ${quote(value)}. Use "", or assign files.`);
  }

  /** Opens the system's picker. Call it straight after a click or a key. */
  showPicker(): void {
    this.ensureRendered();
    this.control?.click();
  }

  /** Shows how much of a file has been sent, from 0 to 1. With no number, the bar goes. */
  setProgress(file: File, progress?: number): void {
    this.#setStatus(file, { progress: readInput(this, 'progress', shareType, progress) });
  }

  /** Shows a message below a file, as when its upload has failed. With `''`, the message goes. */
  setFileError(file: File, message: string): void {
    this.#setStatus(file, { error: readInput(this, 'message', text, message) });
  }

  protected override get control(): HTMLInputElement | null {
    return super.control as HTMLInputElement | null;
  }

  protected override get defaultAttributes(): readonly string[] {
    return [];
  }

  protected override get hasExtras(): boolean {
    return true;
  }

  /** With no files, a native input submits an empty one. */
  protected override get formValue(): readonly File[] {
    const files = this.#files;
    return files.length > 0 ? files : [new File([], '', { type: 'application/octet-stream' })];
  }

  /** A browser would bring back a file that was pasted, or made by a script, with no content. */
  protected override get formState(): null {
    return null;
  }

  protected override get shownError(): string {
    const locale = localeOf(this, this.#words);
    const rejected = describeRejections(this.#rejections, this, this.#words, locale);
    return [super.shownError, rejected].filter(Boolean).join('\n');
  }

  /** The help and the error stay beside the box, however long the list gets. */
  protected override render(): TemplateResult {
    const list = renderFileList({
      files: this.#files,
      statuses: this.#statuses,
      words: this.#words,
      locale: localeOf(this, this.#words),
      isDisabled: this.isDisabled,
      remove: (file): void => this.#remove(file),
    });
    return html`${super.render()}${list}
      <div aria-live="polite"></div>`;
  }

  protected renderControl(): TemplateResult {
    const words = this.#words;
    const { isDisabled, multiple } = this;
    return html`
      <div part="frame">
        <input
          part="control"
          type="file"
          title=""
          accept=${ifDefined(acceptedKinds(this.accept).join() || undefined)}
          ?multiple=${multiple}
          ?required=${this.required}
          ?disabled=${isDisabled}
          @input=${this.#onPick}
        />
        <slot aria-hidden="true">
          <span class="action">${words.get(multiple ? 'pickFiles' : 'pickFile')}</span>
          <span class="hint">${words.get('orDropHere')}</span>
        </slot>
      </div>
    `;
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    // The user may have picked files in what a server rendered.
    const picked = [...(this.control?.files ?? [])];
    if (picked.length > 0) queueMicrotask(() => this.#offer(picked));
  }

  protected override updated(): void {
    if (this.#mirrored !== this.#files) this.#mirror();
    super.updated();
  }

  /** The native input tells assistive technology of the files, and judges `required`. */
  #mirror(): void {
    const transfer = new DataTransfer();
    for (const file of (this.#mirrored = this.#files)) transfer.items.add(file);
    const input = this.control as HTMLInputElement;
    // Testing Library's upload() makes `files` read-only until the value is cleared.
    input.value = '';
    input.files = transfer.files;
  }

  #setStatus(file: File, status: FileStatus): void {
    if (isFile(file)) this.#statuses.set(file, status);
    else warn(this, `file cannot be ${quote(file)}. Use one of its files.`);
    this.requestUpdate();
  }

  readonly #onPick = (event: Event): void => {
    event.stopPropagation();
    const picked = [...(this.control?.files ?? [])];
    this.#mirror();
    this.#offer(picked);
  };

  #offer(offered: readonly File[], folders: readonly File[] = []): void {
    if (offered.length + folders.length === 0) return;
    const { files, rejections } = admit(this.#files, offered, this);
    rejections.push(...folders.map((file): FileRejection => ({ file, reason: 'folder' })));
    this.#change(files, rejections);
    if (rejections.length > 0) emit(this, 'u-files-rejected', { rejections });
  }

  #remove(file: File): void {
    const place = this.#files.indexOf(file);
    const hadFocus = this.matches(':focus-within');
    this.#change(this.#files.toSpliced(place, 1), []);
    announce(this, removalWords(this.#words, 'removedNamed', file.name));
    const buttons = [...this.renderRoot.querySelectorAll('button')];
    if (hadFocus) (buttons[place] ?? buttons.at(-1) ?? this.control)?.focus();
  }

  #change(files: readonly File[], rejections: readonly FileRejection[]): void {
    const [before, after] = [new Set(this.#files), new Set(files)];
    const added = files.filter((file) => !before.has(file));
    const removed = this.#files.filter((file) => !after.has(file));
    this.files = files;
    this.#rejections = rejections;
    this.requestUpdate();
    if (added.length + removed.length > 0) this.fire('input', 'change');
    if (removed.length > 0) emit(this, 'u-files-removed', { files: removed });
    if (added.length === 0) return;
    const name = added.map((file) => file.name).join(', ');
    announce(this, fillIn(this.#words.get('addedNamed'), { name }));
    emit(this, 'u-files-added', { files: added });
  }
}

declare module '../../i18n/words.js' {
  interface Words {
    pickFile: string;
    pickFiles: string;
    orDropHere: string;
    addedNamed: string;
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-files-added': CustomEvent<{ files: File[] }>;
    'u-files-removed': CustomEvent<{ files: File[] }>;
    'u-files-rejected': CustomEvent<{ rejections: FileRejection[] }>;
  }
}

import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { writeFileSize } from '../../files/file-size.js';
import { removalWords } from '../../forms/removal-words.js';
import type { WordsController } from '../../i18n/words-controller.js';
import { renderGlyph } from '../../styles/glyphs.js';
import '../progress-bar/define.js';

/** What the application has said of a file. */
export interface FileStatus {
  readonly progress?: number | undefined;
  readonly error?: string;
}

export interface ShownFiles {
  readonly files: readonly File[];
  readonly statuses: WeakMap<File, FileStatus>;
  readonly words: WordsController;
  readonly locale: string | undefined;
  readonly isDisabled: boolean;
  readonly remove: (file: File) => void;
}

function renderStatus(
  file: File,
  { progress, error }: FileStatus,
): TemplateResult | typeof nothing {
  if (error) return html`<div part="file-error" role="alert">${error}</div>`;
  if (progress === undefined) return nothing;
  return html`<u-progress-bar
    part="progress"
    aria-label=${file.name}
    .value=${progress}
  ></u-progress-bar>`;
}

function renderFile(file: File, list: ShownFiles): TemplateResult {
  const remove = (event: Event): void => {
    // Otherwise a `<label>` around the field would open the picker.
    event.preventDefault();
    list.remove(file);
  };
  return html`
    <li part="file">
      <bdi part="name">${file.name}</bdi>
      <bdi part="size">${writeFileSize(file.size, list.locale)}</bdi>
      <button
        part="remove"
        aria-label=${removalWords(list.words, 'removeNamed', file.name)}
        ?disabled=${list.isDisabled}
        @click=${remove}
      >
        ${renderGlyph('cross')}
      </button>
      ${renderStatus(file, list.statuses.get(file) ?? {})}
    </li>
  `;
}

export function renderFileList(list: ShownFiles): TemplateResult | typeof nothing {
  if (list.files.length === 0) return nothing;
  const renderEach = (file: File): TemplateResult => renderFile(file, list);
  return html`<ul part="list">
    ${repeat(list.files, (file) => file, renderEach)}
  </ul>`;
}

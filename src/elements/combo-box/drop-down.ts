import type { ReactiveElement } from '@lit/reactive-element';
import { html, nothing, type TemplateResult } from 'lit';
import { HostStyleController } from '../../core/host-style-controller.js';
import { DrawnList } from '../../forms/drawn-list.js';
import { refuseStrayUndo } from '../../forms/stray-undo.js';
import type { WordsController } from '../../i18n/words-controller.js';
import { adoptLateStyles } from '../../overlay/adopt-late-styles.js';
import { overlayStyles } from '../../overlay/overlay.styles.js';
import { styles } from './drop-down.styles.js';

export { placeDropDown } from '../../overlay/place-drop-down.js';

export interface DropDown {
  readonly words: WordsController;
  readonly isMultiple: boolean;
  readonly isEmpty: boolean;
  /** In place of the children as they are. */
  readonly content?: TemplateResult;
  /** In place of the word for an empty list. */
  readonly status?: TemplateResult;
}

/** Readies a combo box for its first opening. Gives what draws its list while that is short. */
export function prepareDropDown(host: ReactiveElement): DrawnList {
  adoptLateStyles(host, overlayStyles);
  new HostStyleController(host, () => styles.cssText).refresh();
  refuseStrayUndo(host);
  return new DrawnList(host);
}

export function renderDropDown(list: DropDown): TemplateResult {
  const { words, isEmpty, content, status } = list;
  const empty = isEmpty ? html`<div part="empty">${words.get('noMatches')}</div>` : nothing;
  // The analyzer wants an import of the scroll view, which the combo box fetches beside this.
  return html`
    <div class="surface" popover="manual">
      <div part="panel">
        <!-- @ts-ignore -->
        <u-scroll-view
          id="list"
          role="listbox"
          tabindex="-1"
          aria-multiselectable=${list.isMultiple}
          ?hidden=${isEmpty}
        >
          <div part="list">${content ?? html`<slot></slot>`}</div>
        </u-scroll-view>
        <div role="status">${status ?? empty}</div>
      </div>
    </div>
  `;
}

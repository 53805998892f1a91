import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { parseMnemonic } from '../../actions/mnemonic.js';
import { hasModifier } from '../../dom/keys.js';
import '../icon/define.js';

interface MenuRow {
  readonly role: 'menuitem' | 'menuitemcheckbox' | 'menuitemradio';
  readonly text: string;
  readonly iconName: string;
  readonly disabled: boolean;
  readonly checked?: boolean;
  /** For a row that opens a menu. */
  readonly expanded?: boolean;
  readonly shortcuts?: string;
  /** After the text, and at the end of the row. */
  readonly content?: TemplateResult;
  readonly trailing: TemplateResult;
}

function clickOnKey(event: KeyboardEvent): void {
  const isChoice = event.key === 'Enter' || event.key === ' ';
  if (!isChoice || event.defaultPrevented || hasModifier(event)) return;
  event.preventDefault();
  // The key that opened the menu may still be down.
  if (!event.repeat) (event.currentTarget as HTMLElement).click();
}

/** A row of a menu or a menu bar, which is the node that takes the focus. */
export function renderRow(row: MenuRow): TemplateResult {
  const [before, letter, after] = parseMnemonic(row.text);
  const text = letter ? html`${before}<u>${letter}</u>${after}` : before;
  return html`
    <div
      part="row"
      role=${row.role}
      tabindex="-1"
      aria-disabled=${ifDefined(row.disabled || undefined)}
      aria-checked=${ifDefined(row.role === 'menuitem' ? undefined : !!row.checked)}
      aria-haspopup=${ifDefined(row.expanded === undefined ? undefined : 'menu')}
      aria-expanded=${ifDefined(row.expanded)}
      aria-keyshortcuts=${row.shortcuts || nothing}
      @keydown=${clickOnKey}
    >
      <u-icon part="icon" class=${row.iconName ? '' : 'blank'} name=${row.iconName}></u-icon>
      <span part="label">${text}${row.content}</span>
      ${row.trailing}
    </div>
  `;
}

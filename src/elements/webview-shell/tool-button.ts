import { html, nothing, type TemplateResult } from 'lit';
import type { Word } from '../../i18n/words.js';
import '../button/define.js';
import type { Chrome } from './chrome.js';
import { commands, isEnabled, isOffered, run, type CommandName } from './commands.js';

/** The button for a command, if that is offered. Its id is the command's name. */
export function renderTool(
  chrome: Chrome,
  name: CommandName & Word,
): TemplateResult | typeof nothing {
  const command = commands[name];
  if (!isOffered(chrome, command)) return nothing;
  const label = chrome.say(name);
  return html`
    <u-button
      id=${name}
      part="button"
      variant="flat"
      icon-name=${command.iconName ?? ''}
      aria-label=${label}
      title=${label}
      ?disabled=${!isEnabled(chrome, command)}
      @click=${(): void => run(chrome, command)}
    ></u-button>
  `;
}

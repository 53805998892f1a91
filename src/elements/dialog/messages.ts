import { define } from '../../core/define.js';
import { translate } from '../../i18n/words.js';
import { showInTurn } from '../../overlay/show-in-turn.js';
import type { ButtonVariant } from '../button/button.js';
import { TextField, type TextFieldType } from '../text-field/text-field.js';
import type { Dialog } from './dialog.js';

export interface MessageOptions {
  /** The message, when the options are the only argument. */
  text?: string;
  /** The heading above the message. */
  titleText?: string;
  /** The label of the OK button. */
  acceptText?: string;
}

export interface ConfirmOptions extends MessageOptions {
  /** The label of the Cancel button. */
  rejectText?: string;
  /** Makes the accepting button red, and starts the focus on the other. */
  destructive?: boolean;
}

export interface PromptOptions extends Omit<ConfirmOptions, 'destructive'> {
  /** The text to start with. */
  value?: string;
  /** The hint to show while the field is empty. */
  placeholder?: string;
  /** The kind of field, such as `email` or `password`. */
  type?: TextFieldType;
}

function addButton(dialog: Dialog, value: 'ok' | 'cancel', label?: string): HTMLElement {
  const variant: ButtonVariant = value === 'ok' ? 'positive' : 'neutral';
  const text = label ?? translate(value, dialog.lang);
  const button = document.createElement('u-button');
  return dialog.appendChild(Object.assign(button, { slot: 'buttons', value, variant, text }));
}

/** Shows a dialog once those before it have closed. It has its opener's language and direction. */
function ask(
  options: ConfirmOptions,
  cancellable: boolean,
  content?: Node,
): Promise<string | null> {
  const dialog = Object.assign(document.createElement('u-dialog'), {
    text: options.text,
    titleText: options.titleText,
    alert: !content,
  });
  const result = showInTurn('messages', dialog, (opener) => dialog.show(opener));
  if (content) dialog.append(content);
  const accept = addButton(dialog, 'ok', options.acceptText);
  if (options.destructive) accept.setAttribute('variant', 'negative');
  if (cancellable) addButton(dialog, 'cancel', options.rejectText);
  dialog.addEventListener('u-closed', () => dialog.remove());
  return result;
}

function optionsFrom<Options extends MessageOptions>(
  message: unknown,
  options?: Options,
): Options & MessageOptions {
  const isOptions = (message as object | null | undefined)?.constructor === Object;
  return { ...(isOptions ? (message as object) : { text: message }), ...options } as Options;
}

/** Shows a message with an OK button, and resolves when it closes. Several wait their turns. */
export async function showAlert(
  message: string | MessageOptions,
  options?: MessageOptions,
): Promise<void> {
  await ask(optionsFrom(message, options), false);
}

/** Asks a question, and resolves with whether the user accepted. Several wait their turns. */
export async function showConfirm(
  message: string | ConfirmOptions,
  options?: ConfirmOptions,
): Promise<boolean> {
  return (await ask(optionsFrom(message, options), true)) === 'ok';
}

function fieldFor({ text, titleText, value, placeholder, type }: PromptOptions): TextField {
  // Registering it only here lets a bundler leave it out of a page that shows no prompt.
  define('u-text-field', TextField);
  const field = Object.assign(document.createElement('u-text-field'), { type, value, placeholder });
  field.ariaLabel = text ?? titleText ?? null;
  field.style.width = '100%';
  field.select();
  return field;
}

/** Asks for a line of text, and resolves with it, or with null if the user cancels. Several wait their turns. */
export async function showPrompt(
  message: string | PromptOptions,
  options?: PromptOptions,
): Promise<string | null> {
  const settings = optionsFrom(message, options);
  const field = fieldFor(settings);
  return (await ask(settings, true, field)) === 'ok' ? field.value : null;
}

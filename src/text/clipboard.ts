import { warn } from '../core/warn.js';
import type { Content } from './editor.js';

/** A page that is not served securely has no `navigator.clipboard`, but may still copy this way. */
function copyByCommand({ text, markup }: Content): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
    if (markup) event.clipboardData?.setData('text/html', markup);
  };
  addEventListener('copy', fill, true);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- see above
  const copied = document.execCommand('copy');
  removeEventListener('copy', fill, true);
  return copied;
}

/** Says whether the clipboard took it. If the browser or the user refuses, it warns. */
export async function writeClipboard(user: Element, content: Content): Promise<boolean> {
  const { text, markup } = content;
  const { clipboard } = navigator as Partial<Navigator>;
  try {
    if (!clipboard) {
      if (!copyByCommand(content)) throw new Error('This page has no clipboard.');
    } else if (markup) {
      await clipboard.write([new ClipboardItem({ 'text/plain': text, 'text/html': markup })]);
    } else {
      await clipboard.writeText(text);
    }
    return true;
  } catch (error) {
    warn(user, `the clipboard refused to copy: ${String(error)}`);
    return false;
  }
}

/** If the browser or the user refuses, it warns and gives nothing. */
export async function readClipboard(
  user: Element,
  wantsMarkup: boolean,
): Promise<Content | undefined> {
  const { clipboard } = navigator as Partial<Navigator>;
  try {
    if (!clipboard) throw new Error('This page has no clipboard.');
    if (!wantsMarkup) return { text: await clipboard.readText() };
    const [item] = await clipboard.read();
    const read = async (type: string): Promise<string | undefined> =>
      item?.types.includes(type) ? (await item.getType(type)).text() : undefined;
    return { text: (await read('text/plain')) ?? '', markup: await read('text/html') };
  } catch (error) {
    warn(user, `the clipboard refused to paste: ${String(error)}`);
    return undefined;
  }
}

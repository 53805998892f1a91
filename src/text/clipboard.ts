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

/** Rejects if the browser or the user refuses. */
export async function writeClipboard(content: Content): Promise<void> {
  const { text, markup } = content;
  const { clipboard } = navigator as Partial<Navigator>;
  if (!clipboard) {
    if (!copyByCommand(content)) throw new Error('This page has no clipboard.');
  } else if (markup) {
    await clipboard.write([new ClipboardItem({ 'text/plain': text, 'text/html': markup })]);
  } else {
    await clipboard.writeText(text);
  }
}

export async function readClipboard(wantsMarkup: boolean): Promise<Content> {
  const { clipboard } = navigator as Partial<Navigator>;
  if (!clipboard) throw new Error('This page has no clipboard.');
  if (!wantsMarkup) return { text: await clipboard.readText() };
  const [item] = await clipboard.read();
  const read = async (type: string): Promise<string | undefined> =>
    item?.types.includes(type) ? (await item.getType(type)).text() : undefined;
  return { text: (await read('text/plain')) ?? '', markup: await read('text/html') };
}

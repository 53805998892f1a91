/**
 * Copies the selection that a page's reply holds, unless the page has copied it itself. Gives whether it did.
 * WebKit lets only a write that begins during the click go through, so this begins before the reply is here.
 */
export async function copyForPage(reply: Promise<unknown[]>): Promise<boolean> {
  const text = reply.then(([isDone, selected]) =>
    !isDone && typeof selected === 'string' ? selected : '',
  );
  const content = text.then((selected) => {
    // A rejection leaves the clipboard as it is.
    if (!selected) throw new Error('There is nothing to copy.');
    return new Blob([selected], { type: 'text/plain' });
  });
  content.catch(() => undefined);
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': content })]);
    return true;
  } catch (error) {
    if (await text) throw error;
    return false;
  }
}

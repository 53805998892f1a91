import { maxLength } from '../limits.js';
import { addressOf, batched, type Agent } from './agent.js';

async function asDataUrl(address: string): Promise<string> {
  const response = await fetch(address).catch(() => undefined);
  const image = response?.ok ? await response.blob() : undefined;
  if (!image?.type.startsWith('image/') || image.size > maxLength.icon / 1.4) return '';
  const bytes = Array.from(new Uint8Array(await image.arrayBuffer()), (byte) =>
    String.fromCharCode(byte),
  );
  return `data:${image.type};base64,${btoa(bytes.join(''))}`;
}

/** Reports the title and icon. With `inlinesIcon`, the page fetches the icon on the view's behalf. */
export function reportTitleAndIcon(agent: Agent, inlinesIcon: boolean): void {
  const { page, send } = agent;
  const { document } = page;
  let [title, address, icon] = ['', '', ''];
  // An icon is fetched only once the view has said that it wants one.
  let wanted = { load: !inlinesIcon, touch: false };
  const report = (): void => send({ type: 'face', title, icon });

  function findIcon(): string {
    const declared = (relation: string): string =>
      addressOf([...document.querySelectorAll(`link[rel~=${relation} i]`)].at(-1));
    const guesses = inlinesIcon && document.readyState !== 'loading';
    const usual = declared('icon') || (guesses ? `${page.location.origin}/favicon.ico` : '');
    return (wanted.touch && declared('apple-touch-icon')) || usual;
  }

  async function inline(source: string): Promise<void> {
    const data = await asDataUrl(source).catch(() => '');
    if (address !== source) return;
    icon = data;
    report();
  }

  function read(): void {
    const next = wanted.load ? findIcon() : '';
    if (title === document.title && address === next) return;
    const isFetched = inlinesIcon && next !== '' && !next.startsWith('data:');
    if (isFetched && address !== next) void inline(next);
    [title, address, icon] = [document.title, next, isFetched ? icon : next];
    report();
  }

  const observer = new MutationObserver(batched(read));
  const changes = { subtree: true, childList: true, characterData: true };
  function watch(): void {
    // The whole document is watched only until its head is sure to be there.
    const root = document.readyState === 'loading' ? null : document.querySelector('head');
    observer.disconnect();
    observer.observe(root ?? document, { ...changes, attributeFilter: ['href', 'rel'] });
    read();
  }
  agent.on('icons', (choice) => {
    wanted = choice;
    read();
  });
  document.addEventListener('DOMContentLoaded', watch);
  watch();
}

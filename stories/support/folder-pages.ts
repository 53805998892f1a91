import type { Page } from '../../src/index.js';
import { elementFrom } from './element-meta.js';

/** A page of three folders, each of which opens another such page. */
export function folderPage(path: string, open: (from: Page, next: Page) => unknown): Page {
  const page = elementFrom('u-page', {}, '');
  page.append(elementFrom('u-page-header', { slot: 'header', 'title-text': `Folder ${path}` }, ''));
  for (const name of ['A', 'B', 'C']) {
    const row = elementFrom(
      'u-listitem',
      {},
      `<u-listitem-layout title-text="Folder ${path}${name}"><u-progression-slot></u-progression-slot></u-listitem-layout>`,
    );
    row.addEventListener('click', () => void open(page, folderPage(path + name, open)));
    page.append(row);
  }
  return page;
}

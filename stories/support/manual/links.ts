import { storybookId } from '../../../scripts/manual/contents.js';

/** The address of a page of the manual in Storybook, from inside its preview. */
export function docsAddress(file: string, hash = ''): string {
  return `./?path=/docs/${storybookId(file)}--docs${hash}`;
}

/** Where a link in a page of the manual leads in Storybook, which has no address for source files. */
export function addressInStorybook(href: string, fromFile: string): string | undefined {
  if (/^(#|https?:)/.test(href)) return href;
  const { pathname, hash } = new URL(href, `file:///${fromFile}`);
  const path = pathname.slice(1);
  if (/^docs\/.*\.md$/.test(path)) return docsAddress(path, hash);
  return /\.(html|png)$/.test(path) ? path : undefined;
}

import {
  AnchorMdx,
  CodeOrSourceMdx,
  HeadersMdx,
  Markdown,
  Source,
} from '@storybook/addon-docs/blocks';
import { createElement, Fragment, type ComponentProps, type FC, type ReactElement } from 'react';
import { useTheme } from 'storybook/theming';
import { isExample, splitPage, type CodeBlock } from '../../../scripts/manual/examples.js';
import { anchorFor } from '../../../scripts/manual/headings.js';
import { addressInStorybook } from './links.js';
import { LiveExample } from './live-example.js';

type Language = ComponentProps<typeof Source>['language'];

function CodeSection(block: CodeBlock): ReactElement {
  const dark = useTheme().base === 'dark';
  const language = (block.language || 'text') as Language;
  return createElement(
    Fragment,
    null,
    isExample(block) && createElement(LiveExample, block),
    createElement(Source, { code: block.code.trimEnd(), language, dark, format: false }),
  );
}

function markdownOptions(file: string): object {
  const Link: FC<ComponentProps<'a'>> = ({ href = '', children }) => {
    const address = addressInStorybook(href, file);
    if (!address) return createElement('span', { title: href }, children);
    const staysInManual = /^(#|\.\/\?)/.test(address);
    return createElement(
      AnchorMdx,
      { href: address, target: staysInManual ? '_top' : '_blank' },
      children,
    );
  };
  const Picture: FC<ComponentProps<'img'>> = ({ src = '', alt }) =>
    createElement('img', { src: addressInStorybook(src, file), alt, className: 'manual-picture' });
  return {
    slugify: anchorFor,
    overrides: { ...HeadersMdx, code: CodeOrSourceMdx, a: Link, img: Picture },
  };
}

/** A page of the manual, with each of its HTML examples running above its code. */
export function docsPage(file: string, markdown: string): FC {
  const options = markdownOptions(file);
  const sections = splitPage(markdown).map((piece) =>
    typeof piece === 'string'
      ? createElement(Markdown, { options, children: piece.replace(/^<!--.*-->$/gm, '') })
      : createElement(CodeSection, piece),
  );
  return () => createElement(Fragment, null, ...sections);
}

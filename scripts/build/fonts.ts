import { readFileSync } from 'node:fs';

export interface FontFace {
  /** The file's name in dist/fonts. */
  file: string;
  source: string;
  css: string;
}

const folder = 'node_modules/@fontsource/ubuntu';
const ranges = JSON.parse(readFileSync(`${folder}/unicode.json`, 'utf8')) as Record<string, string>;

function fontFace(subset: string, weight: number, style: string): FontFace {
  const file = `ubuntu-${subset}-${weight}-${style}.woff2`;
  return {
    file,
    source: `${folder}/files/${file}`,
    css: `@font-face {
      font-family: Ubuntu;
      font-style: ${style};
      font-weight: ${weight};
      font-display: swap;
      src: url(fonts/${file});
      unicode-range: ${ranges[subset]};
    }`,
  };
}

/** A browser fetches only the faces whose characters a page uses. */
export const fontFaces: FontFace[] = Object.keys(ranges).flatMap((subset) =>
  [300, 400, 500, 700].flatMap((weight) =>
    ['normal', 'italic'].map((style) => fontFace(subset, weight, style)),
  ),
);

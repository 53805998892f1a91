// Finds the examples in a page of the manual. Tests, pictures and Storybook all run what this gives.

export interface CodeBlock {
  readonly language: string;
  readonly code: string;
  /** The line of the opening fence, from 1. */
  readonly line: number;
  /** What follows the language on the opening fence, such as `height=300`. */
  readonly options: Readonly<Partial<Record<string, string>>>;
}

const fence = /^```(\w*)(.*)\n([^]*?)^```$/gm;

function optionsIn(text: string): CodeBlock['options'] {
  const pairs = [...text.matchAll(/([\w-]+)(?:=(\S+))?/g)];
  return Object.fromEntries(pairs.map(([, name = '', value = '']) => [name, value]));
}

/** A page's prose and its code blocks, in order. */
export function splitPage(markdown: string): (string | CodeBlock)[] {
  const text = markdown.replaceAll('\r\n', '\n');
  const pieces: (string | CodeBlock)[] = [];
  let end = 0;
  for (const match of text.matchAll(fence)) {
    const [whole, language = '', options = '', code = ''] = match;
    const line = text.slice(0, match.index).split('\n').length;
    pieces.push(text.slice(end, match.index), {
      language,
      code,
      line,
      options: optionsIn(options),
    });
    end = match.index + whole.length;
  }
  return [...pieces, text.slice(end)];
}

export function codeBlocksIn(markdown: string): CodeBlock[] {
  return splitPage(markdown).filter((piece) => typeof piece !== 'string');
}

/** A block with a `step` is a part of the tutorial's application, and runs with the other parts. */
export function isExample({ language, options }: CodeBlock): boolean {
  return language === 'html' && options.step === undefined;
}

export function examplesIn(markdown: string): CodeBlock[] {
  return codeBlocksIn(markdown).filter(isExample);
}

/** The example that stands for an element, in its picture and its playground. */
export function mainExample(markdown: string, element: string): CodeBlock {
  const examples = examplesIn(markdown);
  const example =
    examples.find(({ options }) => options.main?.split(',').includes(element)) ??
    examples.find(({ code }) => new RegExp(`<u-${element}[\\s>]`).test(code));
  if (!example) throw new Error(`The guide has no example of <u-${element}>.`);
  return example;
}

/** What the manual adds to the head of an example's page to show it: the font, and a margin. */
export const framingHead = `
  <link rel="stylesheet" href="suru.css" />
  <style>
    body { display: flow-root; margin: 0 }
    body:not(:has(> u-main-view)) { padding: 16px }
  </style>`;

/** The page that a reader would paste an example into. `head` is anything to add to its head. */
export function pageAround(code: string, head = ''): string {
  if (/^<!doctype/i.test(code)) return code.replace('</head>', () => `${head}</head>`);
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>Example</title>
    <script src="suru.js"></script>
    ${head}
  </head>
  <body>
    ${code}
  </body>
</html>`;
}

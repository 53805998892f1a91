import ts from 'typescript';

/** Stands for an expression while a template's text is worked on as a whole. */
const hole = '\0';

const lineBreak = /\s*\n\s*/g;

/** @param {string} tag */
function compactTag(tag) {
  return tag
    .replace(lineBreak, ' ')
    .replace(/="([a-z][\w-]*)"(?=[ >])/g, '=$1')
    .replace(/ >$/, '>');
}

/** @type {Record<string, (text: string) => string>} */
const compactors = {
  css: (text) =>
    text
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,>]) ?/g, '$1')
      .replaceAll(';}', '}')
      .replaceAll(' !important', '!important')
      .replace(/='([a-z][\w-]*)'\]/g, '=$1]')
      .replaceAll(': ', ':')
      .trim(),

  // Indentation would become text nodes in every instance. Spaces within a line are kept.
  html: (text) =>
    text
      .replace(/<!--[^]*?-->/g, '')
      .split(/(<[^>]*>)/)
      .map((piece) => (piece.startsWith('<') ? compactTag(piece) : piece.replace(lineBreak, '')))
      .join(''),
};

/**
 * @param {ts.Node} node
 * @returns {string}
 */
function compacted(node) {
  const compact = ts.isTaggedTemplateExpression(node) && compactors[node.tag.getText()];
  if (compact) {
    const { template, tag } = node;
    const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
    const head = ts.isTemplateExpression(template) ? template.head : template;
    const text = [head, ...spans.map((span) => span.literal)].map((part) => part.rawText);
    const expressions = spans.map((span) => compacted(span.expression));
    const body = compact(text.join(hole)).replaceAll(hole, () => `\${${expressions.shift()}}`);
    return `${tag.getFullText()}\`${body}\``;
  }
  const source = node.getSourceFile().text;
  let result = '';
  let position = node.pos;
  node.forEachChild((child) => {
    result += source.slice(position, child.pos) + compacted(child);
    position = child.end;
  });
  return result + source.slice(position, node.end);
}

/**
 * Strips comments and indentation from `css` and `html` templates, which minifiers leave alone.
 *
 * @returns {import('rollup').Plugin}
 */
export function compactTemplates() {
  return {
    name: 'compact-templates',
    transform: (code, id) => compacted(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true)),
  };
}

// Much of the library's CSS is put together from pieces that no parser would take. So this looks for
// names in any text, and leaves it to MDN's data to say which of them mean something.
import { featuresUnder, isKnown, namesUnder } from './compat-data.js';
import type { Use } from './use.js';

const lastName = (feature: string): string => feature.slice(feature.lastIndexOf('.') + 1);

/** Where a name is in the data twice, as `url` is, the outer one is the function. */
const functions = new Map(
  featuresUnder('css.types')
    .sort((one, other) => other.split('.').length - one.split('.').length)
    .map((feature) => [lastName(feature), feature]),
);

/** Syntax that the data has under some other name than its own. */
const syntaxes: [RegExp, string][] = [
  [/\battr\([\w-]+\s+[^\s,)]/g, 'css.types.attr.type_function'],
  [/\battr\([^()]*,/g, 'css.types.attr.fallback'],
  [/@container[^{]*\bstyle\(/g, 'css.at-rules.container.style_queries_for_custom_properties'],
  [/@container[^{]*\bscroll-state\(/g, 'css.at-rules.container.scroll-state_queries'],
];

export function declarationFeatures(property: string, value: string): string[] {
  const feature = `css.properties.${property}`;
  const words: string[] = value.replace(/(["']).*?\1/g, '').match(/(?<![\w-])[a-z][\w-]*/gi) ?? [];
  const names = namesUnder(feature);
  const values = names.filter(
    (name) => words.includes(name) || value.includes(name.replace(/_function$|$/, '(')),
  );
  const globalValues = words.map((word) => `css.types.global_keywords.${word}`);
  return [feature, ...values.map((name) => `${feature}.${name}`), ...globalValues];
}

type Finder = [pattern: RegExp, features: (...groups: string[]) => (string | undefined)[]];

const finders: Finder[] = [
  // A colon that leads to a brace is in a selector.
  [/(?<=^|[{;])\s*([a-z][a-z-]*)\s*:([^;{}]*)(?=[;}]|$)/g, declarationFeatures],
  [/:([a-z][a-z-]*)(?![\w-])(?![^{};]*[;}])/g, (name): string[] => [`css.selectors.${name}`]],
  [/@([a-z-]+)/g, (name): string[] => [`css.at-rules.${name}`]],
  [/(?<![\w:.-])([a-z][a-z-]*)\(/g, (name): (string | undefined)[] => [functions.get(name)]],
  [/\b([a-z]+)\(\s*from\b/g, (name): string[] => [`css.types.color.${name}.relative_syntax`]],
  [/\(([a-z-]+)\s*[:)]/g, (name): string[] => [`css.at-rules.media.${name}`]],
  [/(?<![\w#-])[\d.]+([a-z]+)\b/g, (unit): string[] => [`css.types.length.${unit}`]],
];

/** A browser that lacks `user-select` takes the `-webkit-user-select` beside it. */
function hasPrefixedTwin(text: string, { feature, offset }: Use): boolean {
  const [, property] = /^css\.properties\.([\w-]+)/.exec(feature) ?? [];
  const start = Math.max(text.lastIndexOf('{', offset), 0);
  const end = text.indexOf('}', offset);
  return (
    !!property && text.slice(start, end < 0 ? undefined : end).includes(`-webkit-${property}:`)
  );
}

/** The properties, values, functions, units, selectors and at-rules in a piece of CSS. */
export function cssUses(source: string): Use[] {
  const text = source.replace(/\/\*[^]*?\*\//g, (comment) => ' '.repeat(comment.length));
  const all = [
    ...finders,
    ...syntaxes.map(([pattern, name]): Finder => [pattern, (): string[] => [name]]),
  ];
  return all
    .flatMap(([pattern, features]) =>
      [...text.matchAll(pattern)].flatMap((match) => {
        const offset = match.index + match[0].search(/\S/);
        return features(...match.slice(1)).flatMap((feature) =>
          feature && isKnown(feature) ? { feature, offset } : [],
        );
      }),
    )
    .filter((use) => !hasPrefixedTwin(text, use));
}

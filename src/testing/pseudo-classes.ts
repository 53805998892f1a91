// Teaches the selector methods the pseudo-classes whose state is kept in this folder. One of them is
// understood at the end of a selector, as in `form > input:focus`, and not inside brackets.
import { asList, ownerOf, wrapMethod } from './patch.js';

type Test = (element: Element, argument: string) => boolean;

/** One selector of a list: what the DOM can match by itself, and what is left to test. */
interface Part {
  readonly native: string;
  readonly test: (element: Element) => boolean;
}

const tests = new Map<string, Test>();

/** Blanks what is in brackets, so that the commas and colons that remain are the selector's own. */
function outline(selector: string): string {
  let depth = 0;
  return selector.replace(/(["']).*?\1|\\.|[^]/g, (piece) => {
    if (piece === ')' || piece === ']') depth--;
    const shown = depth > 0 || piece.length > 1 ? '_'.repeat(piece.length) : piece;
    if (piece === '(' || piece === '[') depth++;
    return shown;
  });
}

function partOf(selector: string): Part {
  const found = [...outline(selector).matchAll(/(?<!:):([\w-]+)(\(_*\))?(?=[^\s>+~]*$)/g)].find(
    ([, name = '']) => tests.has(name),
  );
  if (!found) return { native: selector, test: (): boolean => true };
  const [{ length }, name = ''] = found;
  const before = selector.slice(0, found.index);
  const argument = selector.slice(found.index + name.length + 2, found.index + length - 1);
  const rest = partOf(
    `${before}${/(^|[\s>+~])$/.test(before) ? '*' : ''}${selector.slice(found.index + length)}`,
  );
  return {
    native: rest.native,
    test: (element): boolean => !!tests.get(name)?.(element, argument) && rest.test(element),
  };
}

/** Undefined if the list has nothing for this module to test. */
function partsOf(list: string): Part[] | undefined {
  if (typeof list !== 'string' || !list.includes(':')) return undefined;
  const selectors = [...outline(list).matchAll(/[^,]+/g)].map(({ 0: text, index }) =>
    list.slice(index, index + text.length).trim(),
  );
  const parts = selectors.map(partOf);
  return parts.some(({ native }, index) => native !== selectors[index]) ? parts : undefined;
}

export function inTreeOrder(one: Node, other: Node): number {
  return one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function wrapQueries(type: ParentNode): void {
  type Query<Result> = (selector: string) => Result;
  wrapMethod(type, 'querySelectorAll', (_, original: Query<Iterable<Element>>, selector) => {
    const found = partsOf(selector)?.flatMap(({ native, test }) =>
      [...original(native)].filter(test),
    );
    return found ? asList([...new Set(found)].sort(inTreeOrder)) : original(selector);
  });
  wrapMethod(type, 'querySelector', (parent, original: Query<Element | null>, selector) =>
    partsOf(selector) ? (parent.querySelectorAll(selector)[0] ?? null) : original(selector),
  );
}

function wrapSelectorMethods(): void {
  wrapMethod(Element.prototype, 'matches', (element, original: (it: string) => boolean, list) => {
    const parts = partsOf(list);
    return parts?.some(({ native, test }) => original(native) && test(element)) ?? original(list);
  });
  wrapMethod(Element.prototype, 'closest', (start, original: (it: string) => unknown, list) => {
    if (!partsOf(list)) return original(list);
    let element: Element | null = start;
    while (element && !element.matches(list)) element = element.parentElement;
    return element;
  });
  for (const type of [Element.prototype, ShadowRoot.prototype, document]) {
    wrapQueries(ownerOf(type, 'querySelectorAll') as ParentNode);
  }
}

export function addPseudoClass(name: string, test: Test): void {
  if (tests.size === 0) wrapSelectorMethods();
  tests.set(name, test);
}

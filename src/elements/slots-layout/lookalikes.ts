import { hasBaselineSlot } from './baselines.js';
import type { Row } from './slots-row.js';

/** These differ from row to row, and seldom change a height. */
const contentAttributes =
  /^(id|name|value|href|src|alt|title|label|for|checked|(.+-)?text|(data|aria)-.+)$/;

/** An element's markup, less its text and its content attributes. */
function outline(element: Element): string {
  let result = element.localName;
  for (const name of element.getAttributeNames()) {
    result += contentAttributes.test(name) ? `|${name}` : `|${name}=${element.getAttribute(name)}`;
  }
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    result += `(${outline(child)})`;
  }
  return result;
}

/** Rows with the same look are probably as tall. A row whose text can wrap has no look. */
function lookOf({ host, main }: Row): string | undefined {
  let labels = '';
  for (let label = main.firstElementChild; label; label = label.nextElementSibling) {
    const part = label.getAttribute('part');
    if (part !== 'title' && part !== 'subtitle') return undefined;
    labels += part;
  }
  return hasBaselineSlot(host) ? undefined : labels + outline(host);
}

/** The container of a row and its fellows, past any wrapper that holds the row alone. */
function listOf({ host }: Row): Node | null {
  let node: Element = host;
  while (node.parentElement && !node.previousElementSibling && !node.nextElementSibling) {
    node = node.parentElement;
  }
  return node.parentNode;
}

/** Sorts rows into groups that share a list and a look. */
export function groupLookalikes(rows: Row[]): Row[][] {
  const lists = new Map<Node | null, Map<string, Row[]>>();
  for (const row of rows) {
    const look = lookOf(row);
    if (look === undefined) continue;
    const list = listOf(row);
    const groups = lists.get(list) ?? new Map<string, Row[]>();
    const group = groups.get(look) ?? [];
    group.push(row);
    lists.set(list, groups.set(look, group));
  }
  return [...lists.values()].flatMap((groups) => [...groups.values()]);
}

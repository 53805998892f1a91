import { adoptSheet, swapSheet } from '../../dom/sheets.js';
import { hasBaselineSlot, type Measurement, type SlotsRow } from './slots-row.js';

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

/** Rows with the same key are probably equally tall. A row whose text can wrap has no key. */
function similarityKey({ host, main }: SlotsRow): string | undefined {
  let labels = '';
  for (let label = main.firstElementChild; label; label = label.nextElementSibling) {
    const part = label.getAttribute('part');
    if (part !== 'title' && part !== 'subtitle') return undefined;
    labels += part;
  }
  return hasBaselineSlot(host) ? undefined : labels + outline(host);
}

/** The container of a row and the rows beside it, past any wrapper that holds the row alone. */
function listOf({ host }: SlotsRow): Node | null {
  let node: Element = host;
  while (node.parentElement && !node.previousElementSibling && !node.nextElementSibling) {
    node = node.parentElement;
  }
  return node.parentNode;
}

/** Sorts rows into groups that share a list and a key. */
export function groupSimilarRows(rows: SlotsRow[]): SlotsRow[][] {
  const lists = new Map<Node | null, Map<string, SlotsRow[]>>();
  for (const row of rows) {
    const key = similarityKey(row);
    if (key === undefined) continue;
    const list = listOf(row);
    const groups = lists.get(list) ?? new Map<string, SlotsRow[]>();
    const group = groups.get(key) ?? [];
    group.push(row);
    lists.set(list, groups.set(key, group));
  }
  return [...lists.values()].flatMap((groups) => [...groups.values()]);
}

/**
 * Rows that look alike. Laying out rows that nobody sees is most of the cost of a long list, so
 * only a sample is measured, and the others are deferred: they take its height until they near
 * the screen.
 */
export class SimilarRows {
  readonly deferred: Set<SlotsRow>;
  readonly #sheet = new CSSStyleSheet();
  #sample?: Measurement;

  constructor(deferred: SlotsRow[]) {
    this.deferred = new Set(deferred);
    this.#setDeferredHeight(0);
    for (const row of deferred) adoptSheet(row.root, this.#sheet);
  }

  /** Takes the first measurement as the sample, and says whether a later one agrees with it. */
  agreesWith(row: SlotsRow, measurement: Measurement | undefined): boolean {
    // A hidden list cannot be measured, so only an earlier sample can stand.
    if (!measurement) return this.#sample !== undefined;
    const { arrangement, heights } = measurement;
    if (!this.#sample) {
      const { paddingTop, paddingBottom, marginBottom } = getComputedStyle(row.layout);
      const spacing = parseFloat(paddingTop) + parseFloat(paddingBottom) + parseFloat(marginBottom);
      this.#sample = measurement;
      this.#setDeferredHeight(heights.tallestSlot + spacing);
      for (const { layout } of this.deferred) layout.className = arrangement;
    }
    return (
      this.#sample.arrangement === arrangement &&
      this.#sample.heights.tallestSlot === heights.tallestSlot
    );
  }

  stopDeferring(row: SlotsRow): void {
    if (this.deferred.delete(row)) swapSheet(row.root, this.#sheet, undefined);
  }

  #setDeferredHeight(height: number): void {
    this.#sheet.replaceSync(`:host{content-visibility:auto;contain-intrinsic-height:${height}px}`);
  }
}

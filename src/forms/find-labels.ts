// The browser's `labels` searches the whole tree after any change, so that asking it of each of n
// controls is quadratic. This indexes a tree's labels once for all the controls of a task.

interface Index {
  readonly byId: Map<string, Set<HTMLLabelElement>>;
  readonly observer: MutationObserver;
}

const indexes = new WeakMap<Node, Index>();

function addLabels({ byId }: Index, node: Node): void {
  const inside = (node as Partial<ParentNode>).querySelectorAll?.('label[for]') ?? [];
  for (const label of [node, ...inside] as HTMLLabelElement[]) {
    if (label.localName !== 'label') continue;
    byId.set(label.htmlFor, (byId.get(label.htmlFor) ?? new Set<HTMLLabelElement>()).add(label));
  }
}

function dropIndex(root: Node): void {
  indexes.get(root)?.observer.disconnect();
  indexes.delete(root);
}

function createIndex(root: Node): Index {
  const observer = new MutationObserver(() => dropIndex(root));
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['for'] });
  const index = { byId: new Map(), observer };
  indexes.set(root, index);
  addLabels(index, root);
  return index;
}

/** The index may still hold labels that have left or changed, so check each one that it gives. */
function indexOf(root: Node): Index {
  const index = indexes.get(root) ?? createIndex(root);
  const records = index.observer.takeRecords();
  for (const { type, target, addedNodes } of records) {
    for (const node of type === 'attributes' ? [target] : addedNodes) addLabels(index, node);
  }
  // Taking the records cancels the callback, which is what lets go of removed labels.
  if (records.length > 0) queueMicrotask(() => dropIndex(root));
  return index;
}

/** The `<label>` elements of a control, in the order of the tree. */
export function findLabels(control: HTMLElement): HTMLLabelElement[] {
  let around = control.closest('label');
  if (!around && !control.id) return [];
  const found = new Set(control.id ? indexOf(control.getRootNode()).byId.get(control.id) : []);
  while (around) {
    found.add(around);
    around = around.parentElement?.closest('label') ?? null;
  }
  return [...found]
    .filter((label) => label.control === control)
    .sort((one, other) =>
      one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
}

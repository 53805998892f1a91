import { retryLater } from '../dom/retry-later.js';
import { loaders } from './loaders.js';

const watched = new WeakSet<Node>();
const requested = new Set<string>();
const failed = new Set<string>();

function load(tag: string, loader: () => Promise<unknown>): void {
  if (requested.has(tag)) return;
  requested.add(tag);
  loader().catch((error: unknown) => {
    if (!failed.has(tag)) console.warn(`suru-elements: <${tag}> did not load: ${String(error)}`);
    failed.add(tag);
    requested.delete(tag);
    retryLater(() => load(tag, loader));
  });
}

function inspect(element: Element): void {
  const { localName: tag, shadowRoot } = element;
  if (shadowRoot) discover(shadowRoot);
  if (!tag.includes('-') || customElements.get(tag)) return;
  if (Object.hasOwn(loaders, tag)) {
    load(tag, loaders[tag as keyof typeof loaders]);
  } else if (!element.matches(':defined')) {
    // Someone else's element may bring a shadow root with it.
    const awaiting = new WeakRef(element);
    void customElements.whenDefined(tag).then(() => {
      const root = awaiting.deref()?.shadowRoot;
      if (root) discover(root);
    });
  }
}

function inspectWithin(parent: ParentNode): void {
  parent.querySelectorAll('*').forEach(inspect);
}

function onMutations(records: MutationRecord[]): void {
  for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
    if (!(node instanceof Element)) continue;
    inspect(node);
    inspectWithin(node);
  }
}

/**
 * Loads each element whose tag is in a root, now or later. The document and its open shadow roots
 * need no call: this is for a closed root, or one that is attached after its host.
 */
export function discover(root: Document | ShadowRoot): void {
  // Our own elements import what they draw.
  const isOurs = 'host' in root && Object.hasOwn(loaders, root.host.localName);
  if (isOurs || watched.has(root)) return;
  watched.add(root);
  new MutationObserver(onMutations).observe(root, { childList: true, subtree: true });
  inspectWithin(root);
}

if (typeof document !== 'undefined' && 'querySelectorAll' in document) discover(document);

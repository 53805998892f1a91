import type { Style, StyledElement } from '../../core/style.js';
import { quote, warn } from '../../core/warn.js';
import { whenLoaded } from '../../dom/when-loaded.js';
import { AppliedStyle } from './applied-style.js';
import { findStyle, prefersDark, suppliers } from './lookup.js';
import { defaultStyleKey, faultIn, styleKey, toStyle } from './style.js';

const appliedStyles = new WeakMap<StyledElement, { input: unknown; controller: AppliedStyle }>();
const watched = new WeakSet<Document>();

/** A `<u-theme>` restyles its content itself, but `<html data-u-theme>` has to be observed. */
function watchRoot(page: Document): void {
  if (watched.has(page)) return;
  watched.add(page);
  // Once a minifier has inlined this function, a closure would keep its caller's element alive.
  const restyleAll = restyleWithin.bind(undefined, page);
  const changes = { attributeFilter: ['data-u-theme', 'data-u-light', 'data-u-dark'] };
  new MutationObserver(restyleAll).observe(page.documentElement, changes);
  page.defaultView?.matchMedia(prefersDark).addEventListener('change', restyleAll);
}

function onSlotChange({ currentTarget }: Event): void {
  const { host } = currentTarget as Partial<ShadowRoot>;
  if (host) restyleWithin(host);
}

/** Slotting can put content into or out of a theme or a skin without reconnecting it. */
function watchSlotsAround(source: Node): void {
  const root = source.getRootNode();
  if (root !== source.ownerDocument) root.addEventListener('slotchange', onSlotChange);
}

function namedStyleOf(element: StyledElement): Style | undefined {
  const { styleName } = element;
  const find = (): Style | undefined => findStyle(element, styleKey(styleName));
  const found = styleName ? find() : undefined;
  if (found || !styleName) return found;
  // A later script may yet define it, and a theme in a shadow root may not have rendered.
  whenLoaded(element, () =>
    setTimeout(() => {
      if (!element.isConnected || element.styleName !== styleName || find()) return;
      const problem = `styleName (style-name) cannot be ${quote(styleName)}`;
      warn(element, `${problem}. Use a style that its theme, or a parent of that, defines.`);
    }),
  );
  return undefined;
}

function customStyleOf(element: StyledElement): StyledElement['customStyle'] {
  const { customStyle } = element;
  const fault = customStyle && faultIn(customStyle);
  if (fault) warn(element, `customStyle is ignored, since ${fault}.`);
  return fault ? null : customStyle || null;
}

export function restyle(element: StyledElement): void {
  if (!element.shadowRoot || !element.isConnected) return;
  if (!element.isHydrated) {
    // What a server rendered has no style, and must be hydrated as it is.
    void element.updateComplete.then(() => element.isHydrated && restyle(element));
    return;
  }
  watchRoot(element.ownerDocument);
  const input =
    customStyleOf(element) ?? namedStyleOf(element) ?? findStyle(element, defaultStyleKey(element));
  const before = appliedStyles.get(element);
  if (input === before?.input) return;
  element.activeStyle = input ? toStyle(input) : undefined;
  appliedStyles.set(element, {
    input,
    controller: before?.controller ?? new AppliedStyle(element),
  });
  element.requestUpdate();
}

/** The flat tree would leave out the children of an element that has yet to render its slot. */
export function restyleWithin(root: ParentNode): void {
  const nodes = new Set([root]);
  for (const node of nodes) {
    // The element may be from another copy of the library.
    if ('customStyle' in node && 'isHydrated' in node) restyle(node as StyledElement);
    const { shadowRoot, localName } = node as Partial<Element>;
    if (localName === 'u-theme' || suppliers.has(node as Element)) watchSlotsAround(node);
    if (shadowRoot) nodes.add(shadowRoot);
    const assigned = localName === 'slot' ? (node as HTMLSlotElement).assignedElements() : [];
    for (const child of [...node.children, ...assigned]) nodes.add(child);
  }
}

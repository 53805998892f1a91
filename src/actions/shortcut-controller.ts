import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { encloses, flatParent, isOnShow, lineage } from '../dom/flat-tree.js';
import { isApple } from '../dom/keys.js';
import { topModal } from '../overlay/stack.js';
import { sharedState } from '../util/shared-state.js';
import { isOwnKey } from './own-keys.js';
import { matchesShortcut, parseShortcuts } from './shortcut.js';

interface Binding {
  readonly host: Element;
  /** Such as `Ctrl+S`, or nothing while it is off. */
  readonly shortcuts: () => string;
  readonly trigger: (event: KeyboardEvent) => void;
}

const bindings = sharedState('shortcuts', new Set<Binding>());

/** The element that must be visible for a shortcut to work. Those in a closed menu still work. */
function scopeOf(host: Element): Element | undefined {
  let outermost = host;
  for (const node of lineage(host)) {
    if (node.matches('u-menu:is([disabled], [hidden])')) return undefined;
    if (node.localName === 'u-menu') outermost = node;
  }
  const isUnslotted = outermost.parentElement?.shadowRoot && !outermost.assignedSlot;
  return isUnslotted ? undefined : flatParent(outermost);
}

function onKeyDown(event: KeyboardEvent): void {
  const apple = isApple();
  // Autofill fires a plain event under this name.
  if (event.defaultPrevented || !event.key || isOwnKey(event, apple)) return;
  const page = (event.currentTarget as Window).document;
  const pressed = [...bindings].filter(
    ({ host, shortcuts }) =>
      host.ownerDocument === page &&
      parseShortcuts(shortcuts())?.some((shortcut) => matchesShortcut(event, shortcut, apple)),
  );
  if (pressed.length === 0) return;

  const [modal, path] = [topModal(page), event.composedPath()];
  const candidates = pressed.flatMap((binding) => {
    const scope = scopeOf(binding.host);
    if (!scope || !isOnShow(scope) || (modal && !encloses(modal, scope))) return [];
    return { binding, distance: path.findIndex((node) => encloses(node as Element, scope)) };
  });
  const [nearest] = candidates.sort((first, second) => first.distance - second.distance);
  if (!nearest) return;
  event.preventDefault();
  nearest.binding.trigger(event);
}

/** Listens for an element's shortcuts, while it lies in the visible page or the open dialog. */
export class ShortcutController implements ReactiveController {
  readonly #binding: Binding;

  constructor(host: ReactiveElement, shortcuts: () => string, trigger: Binding['trigger']) {
    this.#binding = { host, shortcuts, trigger };
    host.addController(this);
  }

  hostConnected(): void {
    bindings.add(this.#binding);
    this.#binding.host.ownerDocument.defaultView?.addEventListener('keydown', onKeyDown);
  }

  hostDisconnected(): void {
    bindings.delete(this.#binding);
  }
}

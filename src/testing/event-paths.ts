// In happy-dom an event passes slots by, and shows everyone the node that it started from.
import { fillIn, wrapGetter, wrapMethod } from './patch.js';

function slotOf(node: Node): HTMLSlotElement | null {
  const name = (node as Partial<Element>).getAttribute?.('slot') ?? '';
  const slots = node.parentElement?.shadowRoot?.querySelectorAll('slot') ?? [];
  return [...slots].find((slot) => slot.name === name) ?? null;
}

function hostOf(root: Node): Element | undefined {
  return root instanceof ShadowRoot ? root.host : undefined;
}

function pathFrom(start: Node, isComposed: boolean): EventTarget[] {
  const path: EventTarget[] = [];
  const root = start.getRootNode();
  for (let node: Node | null | undefined = start; node;) {
    path.push(node);
    if (node === root && !isComposed) break;
    node = slotOf(node) ?? node.parentNode ?? hostOf(node);
  }
  return path;
}

/** A node as it is seen from another: the host of any shadow tree that the other is not in. */
function retarget(node: EventTarget | null, viewer: EventTarget | null): EventTarget | null {
  const root = node instanceof Node ? node.getRootNode() : undefined;
  const host = root && hostOf(root);
  if (!host) return node;
  let seen = viewer instanceof Node ? viewer.getRootNode() : undefined;
  while (seen && seen !== root) seen = hostOf(seen)?.getRootNode();
  return seen ? node : retarget(host, viewer);
}

export function fillInEventPaths(): void {
  if ('assignedSlot' in Element.prototype) return;
  for (const type of [Element, Text]) {
    fillIn<Node>(type.prototype, {
      get assignedSlot(): HTMLSlotElement | null {
        return slotOf(this);
      },
    });
  }

  // The path is fixed as the event sets out, whatever its listeners then move.
  const paths = new WeakMap<Event, EventTarget[]>();
  wrapMethod(Event.prototype, 'composedPath', (event, original: () => EventTarget[]) => {
    const known = event.eventPhase === 0 ? undefined : paths.get(event);
    if (known) return [...known];
    const given = original();
    const [start] = given;
    if (!(start instanceof Node)) return given;
    const beyond = given.filter((target) => !(target instanceof Node));
    const path = [...pathFrom(start, event.composed), ...beyond];
    paths.set(event, path);
    return [...path];
  });
  wrapGetter(Event.prototype, 'target', (event, target) =>
    event.currentTarget || event.composed ? retarget(target, event.currentTarget) : target,
  );
}

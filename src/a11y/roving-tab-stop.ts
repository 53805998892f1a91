import { hasModifier, inlineArrows } from '../dom/keys.js';

export type Orientation = 'horizontal' | 'vertical';

/** The item that an arrow, Home or End leads to. The arrows wrap around. */
export function itemForKey<Item extends Element>(
  event: KeyboardEvent,
  items: readonly Item[],
  current: Item | undefined,
  orientation: Orientation,
): Item | undefined {
  const [first] = items;
  if (!first || hasModifier(event)) return undefined;
  const index = current ? items.indexOf(current) : -1;
  const [back, forward] =
    orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : inlineArrows(first);
  switch (event.key) {
    case forward:
      return items[index + 1] ?? first;
    case back:
      return items[index - 1] ?? items.at(-1);
    case 'Home':
      return first;
    case 'End':
      return items.at(-1);
    default:
      return undefined;
  }
}

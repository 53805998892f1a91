import { keepAttributes } from '../dom/keep-attributes.js';

const described = new WeakMap<Element, readonly Element[]>();

/**
 * Describes the parts of a control that take the focus by its error. Orca reads no description of the
 * group or list around them, so the error would otherwise go unheard.
 */
export function shareError(
  control: Element,
  error: string,
  findParts: () => Iterable<Element>,
): void {
  const parts = error ? [...findParts()] : [];
  const current = new Set(parts);
  for (const part of new Set([...(described.get(control) ?? []), ...parts])) {
    keepAttributes(part, { 'aria-description': current.has(part) && error });
  }
  described.set(control, parts);
}

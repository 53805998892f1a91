import { kebabCase } from '../../tokens/names.js';
import { emptyRect, isSameRect, type Rect, type TransformOrigin } from './geometry.js';

type Value = number | string | boolean | Rect;

/** Fires `u-<name>-changed` for each value that differs from when it was last reported. */
export class ChangeEvents {
  readonly #host: Element;
  /**
   * The last value of each name. `childrenRect` starts out empty, so that the first layout of the
   * children fires an event, and a listener can fit the item to them.
   */
  readonly #reported = new Map<string, Value>([['childrenRect', emptyRect]]);

  constructor(host: Element) {
    this.#host = host;
  }

  /** The first time that a name is reported, its value is only stored, and no event fires. */
  report(values: Readonly<Record<string, Value>>): void {
    const changes = Object.entries(values).filter(([name, value]) => {
      const before = this.#reported.get(name) ?? value;
      this.#reported.set(name, value);
      return typeof value === 'object' ? !isSameRect(value, before as Rect) : value !== before;
    });
    for (const [name, value] of changes) {
      const detail = { [name]: value };
      this.#host.dispatchEvent(new CustomEvent(`u-${kebabCase(name)}-changed`, { detail }));
    }
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-x-changed': CustomEvent<{ x: number }>;
    'u-y-changed': CustomEvent<{ y: number }>;
    'u-z-changed': CustomEvent<{ z: number }>;
    'u-width-changed': CustomEvent<{ width: number }>;
    'u-height-changed': CustomEvent<{ height: number }>;
    'u-rotation-changed': CustomEvent<{ rotation: number }>;
    'u-scale-changed': CustomEvent<{ scale: number }>;
    'u-transform-origin-changed': CustomEvent<{ transformOrigin: TransformOrigin }>;
    'u-opacity-changed': CustomEvent<{ opacity: number }>;
    'u-clip-changed': CustomEvent<{ clip: boolean }>;
    'u-visible-changed': CustomEvent<{ visible: boolean }>;
    'u-children-rect-changed': CustomEvent<{ childrenRect: Rect }>;
    'u-active-focus-changed': CustomEvent<{ activeFocus: boolean }>;
    'u-scope-focus-changed': CustomEvent<{ scopeFocus: boolean }>;
  }
}

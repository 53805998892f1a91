import type { ReactiveElement } from '@lit/reactive-element';
import { HostRuleController } from '../../../core/host-rule-controller.js';
import { HostStyleController } from '../../../core/host-style-controller.js';

/** These can have any number of values, so they go in variables and not in the shared sheets. */
const numeric = ['left', 'top', 'width', 'height', 'z-index', 'rotate', 'scale', 'opacity'];

const variableFor = (name: string): string => `--_u-item-${name}`;

// If they were inherited, each move would restyle all of an item's content.
try {
  for (const name of [...numeric, 'fit'])
    CSS.registerProperty({ name: variableFor(name), inherits: false });
} catch {
  // This is a server, or another copy of the library came first.
}

/** CSS of an item that outranks the page's, so that the item is where its properties say. */
export class EnforcedStyle {
  readonly #host: ReactiveElement;
  readonly #values = new Map<string, string>();
  readonly #shared: HostStyleController;
  readonly #own: HostRuleController;

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#shared = new HostStyleController(host, () => this.#sharedCss());
    this.#own = new HostRuleController(host, () =>
      Object.fromEntries(numeric.map((name) => [variableFor(name), this.#values.get(name)])),
    );
  }

  /** `false` leaves a property to the page. */
  set(declarations: Record<string, string | false>): void {
    const changes = Object.entries(declarations).filter(
      ([name, value]) => value !== (this.#values.get(name) ?? false),
    );
    for (const [name, value] of changes) {
      if (value) this.#values.set(name, value);
      else this.#values.delete(name);
    }
    if (changes.length === 0 || !this.#host.isConnected) return;
    this.#shared.refresh();
    this.#own.hostUpdate();
  }

  #sharedCss(): string {
    const declarations = Array.from(
      this.#values,
      ([name, value]) =>
        `${name}:${numeric.includes(name) ? `var(${variableFor(name)})` : value}!important`,
    );
    return `:host{${declarations.sort().join(';')}}`;
  }
}

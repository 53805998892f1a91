import type { ReactiveController } from '@lit/reactive-element';
import type { FormControl } from './form-control.js';

type Subject = HTMLElement &
  Pick<FormControl, 'validationMessage'> &
  Partial<Record<'value' | 'values' | 'checked', unknown>>;

export interface Report {
  /** Whether the browser's check or the application's server found the fault. */
  readonly origin: 'check' | 'server';
  readonly message: string;
  /** The controls whose values it is about. */
  readonly about: readonly Subject[];
}

const shown = new WeakMap<FormControl, ShownReport>();

/** A message below a field, for as long as what it says may still be true. */
class ShownReport implements ReactiveController {
  readonly origin: Report['origin'];

  readonly #field: FormControl;
  readonly #about: Report['about'];
  readonly #reportedState: string;
  readonly #listening = new AbortController();

  constructor(field: FormControl, { origin, message, about }: Report) {
    this.origin = origin;
    this.#field = field;
    this.#about = about;
    this.#reportedState = this.#state;

    const { signal } = this.#listening;
    for (const control of new Set([field, ...about])) {
      // A group takes over the events of its radio buttons, so this listens on the way down.
      control.addEventListener('input', this.clear, { capture: true, signal });
      // The message stands in place of the browser's bubble.
      control.addEventListener('invalid', this.#preventBubble, { signal });
    }
    field.addController(this);
    this.#show(message);
  }

  hostUpdated(): void {
    // The field's validity is worked out at the end of its update.
    queueMicrotask(() => {
      const wasReset = !this.#field.reportedError;
      if (wasReset || this.#state !== this.#reportedState) this.clear();
    });
  }

  readonly clear = (): void => {
    if (this.#listening.signal.aborted) return;
    this.#listening.abort();
    shown.delete(this.#field);
    this.#field.removeController(this);
    this.#show('');
  };

  get #state(): string {
    return JSON.stringify(
      this.#about.map(({ value, values, checked, validationMessage }) =>
        this.origin === 'check' ? validationMessage : [value, values, checked],
      ),
    );
  }

  readonly #preventBubble = (event: Event): void => {
    if (this.origin === 'check') event.preventDefault();
  };

  #show(message: string): void {
    this.#field.reportedError = message;
    this.#field.requestUpdate();
  }
}

export function report(field: FormControl, details: Report): void {
  shown.get(field)?.clear();
  shown.set(field, new ShownReport(field, details));
}

export function clearReport(field: FormControl, origin: Report['origin']): void {
  const current = shown.get(field);
  if (current?.origin === origin) current.clear();
}

import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { HostStyleController } from '../core/host-style-controller.js';
import { automaticColors } from '../styles/color-declarations.js';
import { rule } from '../styles/css-text.js';
import { installTokens } from '../styles/document-tokens.js';
import { kebabCase } from '../tokens/names.js';
import { valueSetFor, type ElementState, type ValueSet } from '../tokens/value-sets.js';

const hostRules: Partial<Record<ValueSet, string>> = {};

function hostRule(set: ValueSet): string | undefined {
  if (set === 'normal') return undefined;
  return (hostRules[set] ??= rule(':host', automaticColors(set)));
}

function ownState({ disabled, selected }: ElementState): ElementState {
  return { disabled, selected };
}

/**
 * Points the automatic tokens, such as `--u-base`, at the value set for an element's state.
 * Presses and focus are tracked for you; `disabled` and `selected` are read from the host.
 */
export class ValueSetController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #state: () => ElementState;
  readonly #style: HostStyleController;
  #press?: AbortController;
  #focused = false;

  /** @param state Read on every update. What it gives replaces what is tracked. */
  constructor(
    host: ReactiveElement,
    state: () => ElementState = (): ElementState => ownState(host as ElementState),
  ) {
    this.#host = host;
    this.#state = state;
    this.#style = new HostStyleController(host, () => hostRule(this.valueSet));
    host.addController(this);

    host.addEventListener('pointerdown', ({ button }) => {
      if (button === 0) this.#pressUntil('pointerup', 'pointercancel', 'contextmenu');
    });
    host.addEventListener('keydown', ({ key }) => {
      if (key === ' ' || key === 'Enter') this.#pressUntil('keyup', 'focusout');
    });
    host.addEventListener('focusin', () => this.#setFocused(true));
    host.addEventListener('focusout', () => this.#setFocused(false));
  }

  /** The value set in use. */
  get valueSet(): ValueSet {
    return valueSetFor({ highlighted: !!this.#press, focused: this.#focused, ...this.#state() });
  }

  hostConnected(): void {
    // A server that connects the host has no document for it.
    if (this.#host.isConnected) installTokens(this.#host.ownerDocument);
  }

  hostUpdated(): void {
    // Disabling or replacing the focused node fires no focusout in some browsers.
    if (this.#focused) this.#focused = this.#host.matches(':focus-within');
    this.#paint();
  }

  hostDisconnected(): void {
    this.#focused = false;
    this.#release();
  }

  #setFocused(focused: boolean): void {
    this.#focused = focused;
    this.#paint();
  }

  #pressUntil(...endings: (keyof WindowEventMap)[]): void {
    this.#press?.abort();
    this.#press = new AbortController();
    const view = this.#host.ownerDocument.defaultView;
    const { signal } = this.#press;
    const release = (): void => this.#release();
    for (const type of endings) view?.addEventListener(type, release, { capture: true, signal });
    view?.addEventListener('blur', release, { signal });
    this.#paint();
  }

  #release(): void {
    this.#press?.abort();
    this.#press = undefined;
    this.#paint();
  }

  #paint(): void {
    const host = this.#host;
    if (host.renderRoot !== host) this.#style.refresh();
    else if (this.valueSet === 'normal') delete host.dataset.uState;
    else host.dataset.uState = kebabCase(this.valueSet);
  }
}

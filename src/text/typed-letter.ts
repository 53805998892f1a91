import type { ReactiveElement } from '@lit/reactive-element';
import type { Editing } from './editing.js';
import { TextGeometry } from './text-geometry.js';

interface PasswordHost extends ReactiveElement {
  readonly passwordMaskDelay: number;
}

/** Shows the letter that was just typed into a password over its dot, for a moment. */
export class TypedLetter {
  readonly #host: PasswordHost;
  readonly #editing: Editing;
  #timeout?: ReturnType<typeof setTimeout>;

  constructor(host: PasswordHost, editing: Editing) {
    this.#host = host;
    this.#editing = editing;
    host.addEventListener('input', (event) => this.#show(event));
    host.addEventListener('focusout', () => this.hide());
  }

  hide(): void {
    clearTimeout(this.#timeout);
    this.#box?.replaceChildren();
  }

  get #box(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('.letter');
  }

  #show({ inputType, data }: Partial<InputEvent>): void {
    this.hide();
    const [box, { editor }] = [this.#box, this.#editing];
    const input = editor.element as HTMLInputElement;
    const isLetter = inputType === 'insertText' && data && /^.$/u.test(data);
    if (!box || !isLetter || input.type !== 'password') return;

    const end = input.selectionEnd ?? 0;
    const [dot] = new TextGeometry(editor).boxes(end - data.length, end);
    if (!dot) return;
    const start = input.offsetLeft + parseFloat(getComputedStyle(input).paddingLeft);
    box.style.left = `${start + dot.x - input.scrollLeft}px`;
    box.style.minWidth = `${dot.width}px`;
    box.textContent = data;
    this.#timeout = setTimeout(() => this.hide(), this.#host.passwordMaskDelay);
  }
}

import type { TextGeometry } from '../../text/text-geometry.js';

/** Shows the letter that was just typed into a password over its dot, for a moment. */
export class TypedLetter {
  #box?: HTMLElement;
  #timeout?: ReturnType<typeof setTimeout>;

  show(
    box: HTMLElement,
    input: HTMLInputElement,
    letter: string,
    geometry: TextGeometry,
    time: number,
  ): void {
    const end = input.selectionEnd ?? 0;
    const [dot] = geometry.boxes(end - letter.length, end);
    if (!dot) return;
    const start = input.offsetLeft + parseFloat(getComputedStyle(input).paddingLeft);
    box.style.left = `${start + dot.x - input.scrollLeft}px`;
    box.style.minWidth = `${dot.width}px`;
    box.textContent = letter;
    this.#box = box;
    this.#timeout = setTimeout(() => this.hide(), time);
  }

  hide(): void {
    clearTimeout(this.#timeout);
    this.#box?.replaceChildren();
  }
}

/** Styles an element by an animation that has ended, since its `style` attribute is the page's. */
export class StyleOverride {
  readonly #element: Element;
  #animation?: Animation;

  constructor(element: Element) {
    this.#element = element;
  }

  set(style: Keyframe | undefined): void {
    this.#animation?.cancel();
    this.#animation = style && this.#element.animate([style, style], { fill: 'both' });
  }
}

/**
 * A page translator swaps each text node for a `<font>`. Lit then gives the next text to that
 * element's `data`, as if it were still the node, and the old text would stay on show.
 */
export function surviveTranslation({ defaultView }: Document): void {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- it is what translators make
  Reflect.defineProperty(defaultView?.HTMLFontElement.prototype ?? {}, 'data', {
    configurable: true,
    set(this: Element, text: string) {
      this.replaceWith(text);
    },
  });
}

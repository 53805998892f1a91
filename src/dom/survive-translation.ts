/**
 * A page translator swaps each text node for a `<font>`. Lit then gives the next text to that
 * element's `data`, as if it were still the node, and the old text would stay on show.
 */
export function surviveTranslation({ defaultView }: Document): void {
  // A simulated DOM may lack this obsolete element.
  const view = defaultView as { HTMLFontElement?: typeof HTMLElement } | null;
  Reflect.defineProperty(view?.HTMLFontElement?.prototype ?? {}, 'data', {
    configurable: true,
    set(this: Element, text: string) {
      this.replaceWith(text);
    },
  });
}

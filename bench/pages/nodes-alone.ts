/**
 * Gives a function that turns an element's markup into that of a stand-in, which has a copy of its
 * shadow tree and styles and runs nothing else. That costs what the browser alone does for the element.
 */
export function nodesAlone(sample: string): (markup: string) => string {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = sample;
  const element = holder.firstElementChild as HTMLElement & { updateNow(): void };
  element.updateNow();
  const root = element.shadowRoot as ShadowRoot;
  const sheets = [...root.adoptedStyleSheets];
  const nodes = document.createDocumentFragment();
  nodes.append(...[...root.children].map((child) => child.cloneNode(true)));
  holder.remove();

  const tag = `bare-${element.localName}`;
  customElements.define(
    tag,
    class extends HTMLElement {
      constructor() {
        super();
        const copy = this.attachShadow({ mode: 'open' });
        copy.adoptedStyleSheets = sheets;
        copy.append(nodes.cloneNode(true));
      }
    },
  );
  return (markup) => markup.replaceAll(element.localName, tag);
}

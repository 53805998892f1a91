import { mount } from './dom.js';

const treeOf = (element) => [element, ...element.querySelectorAll('*')];

/** Adds Tailwind's CSS reset to the page, until the test ends. */
export async function addPreflight() {
  const response = await fetch('/node_modules/tailwindcss/preflight.css');
  await mount(`<style>${await response.text()}</style>`);
}

/** The spacing of what the library styles. A reset is meant to change that of a paragraph. */
export function spacingIn(element) {
  return treeOf(element)
    .filter((node) => node.localName.startsWith('u-') || node.matches('a, div, span'))
    .flatMap((node) =>
      ['', '::before', '::after'].map((pseudo) => {
        const { padding, borderWidth, margin } = getComputedStyle(node, pseudo);
        return `${node.localName}${pseudo}: ${padding}, ${borderWidth}, ${margin}`;
      }),
    );
}

export function attributesIn(element) {
  return treeOf(element).flatMap((node) =>
    [...node.attributes].map(({ name, value }) => `${node.localName} ${name}=${value}`).sort(),
  );
}

/** Does what a browser's translator does to each text, shadow trees included. It "translates" to capitals. */
export function translate(node) {
  if (node.nodeType === Node.TEXT_NODE && node.data.trim()) {
    const font = document.createElement('font');
    font.appendChild(document.createElement('font')).append(node.data.toUpperCase());
    node.replaceWith(font);
  } else if (node.localName !== 'style') {
    [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].forEach(translate);
  }
}

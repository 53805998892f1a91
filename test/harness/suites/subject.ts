import { expect } from '@open-wc/testing';
import { box, deepElements, eventually, laidOut, mount, updated } from '../support/dom.js';
import { isStill, onceSettled } from '../support/hurry.js';
import { declarationOf } from '../support/manifest.js';

/** Elements are laid out at this width, here and in test pages. */
export const stage = 'width: 320px';

function describeProperty({ name, fieldName, type }, tag, values) {
  const initial = document.createElement(tag)[fieldName];
  const keywords = [...type.text.matchAll(/'([^']+)'/g)].map(([, keyword]) => keyword);
  const kind = keywords.length > 0 ? 'keyword' : type.text.split(' ')[0];
  const samples = {
    keyword: keywords.find((keyword) => keyword !== initial),
    boolean: !initial,
    number: 10,
    string: 'sample',
  };
  const sample = values[fieldName] ?? samples[kind];
  const asText = sample === true ? '' : String(sample);
  return { attribute: name, name: fieldName, kind, keywords, sample, asText };
}

export function subjectOf(markup, { except, values, ...traits }) {
  const [, tag] = /<([\w-]+)/.exec(markup);
  const declaration = declarationOf(tag);
  const properties = declaration.attributes
    .filter(({ fieldName }) => ![...except, 'styleName', 'customStyle'].includes(fieldName))
    .map((entry) => describeProperty(entry, tag, values));
  const { isOverlay, drawsNothing } = traits;

  /** An overlay draws nothing until it is open. */
  function reveal(element) {
    if (isOverlay) element.open = true;
    return element;
  }

  /** The geometry of an element that is on show and at rest, for others to be compared with. */
  async function usualGeometry(element) {
    await eventually(() => expect(element.status).not.to.equal('loading'));
    await laidOut(reveal(element));
    if (isOverlay) {
      // Its text may be the first on the page to ask for the font.
      await element.ownerDocument.fonts.ready;
      await laidOut(element);
      await onceSettled(element, () => expect(isStill(element), 'still').to.equal(true));
    }
    const boxes = geometry(element);
    // Two empty lists would always be alike.
    expect(boxes.length === 0, 'it draws nothing').to.equal(drawsNothing);
    return boxes;
  }

  return {
    tag,
    markup,
    declaration,
    properties,
    values,
    reveal,
    usualGeometry,
    ...traits,
  };
}

/** The boxes that an element and everything in it draw, from its corner, but not single letters. */
export function geometry(element) {
  return deepElements(element)
    .filter((node) => node.checkVisibility() && !node.ownerSVGElement && node.localName !== 'u')
    .filter((node) => node.localName !== 'slot' || node.offsetWidth > 0)
    .map((node) => box(node, element))
    .filter(([, , width, height]) => width + height > 0)
    .flat();
}

/** An element's shadow tree, without Lit's markers or a server's styles. */
export function rendering(element) {
  return [...element.shadowRoot.querySelectorAll(':not(style)')].map((node) => ({
    name: node.localName,
    text: node.textContent.replace(/\s/g, ''),
    // A style that was set and cleared leaves an empty attribute, which is the same as none.
    style: '',
    ...Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value])),
  }));
}

/** A copy of the markup's element that is not yet attached. */
export function create(markup) {
  const container = document.createElement('div');
  container.innerHTML = markup;
  const element = container.firstElementChild;
  element.remove();
  return element;
}

export async function attach(element) {
  const container = await mount('<div></div>', stage);
  container.append(element);
  await updated(element);
  return element;
}

import { expect } from '@open-wc/testing';
import { deepElements, eventually, mount, updated } from '../support/dom.js';
import { takeWarnings } from '../support/warnings.js';
import { attach, create, rendering, stage } from './subject.js';

const badValues = {
  keyword: ['no-such-keyword', 7],
  number: [NaN, Infinity, 'many', {}],
  string: [Object.create(null)],
  boolean: [],
};

function propertyTests({ tag, markup }, { name, attribute, kind, keywords, sample, asText }) {
  /** The default of a property such as `contentWidth` depends on the rest of the element. */
  async function mountWithDefault() {
    const element = create(markup);
    element.removeAttribute(attribute);
    return [await attach(element), element[name]];
  }
  const ways = {
    attribute: (element) => element.setAttribute(attribute, asText),
    property: (element) => (element[name] = sample),
    'string from a framework': (element) => (element[name] = asText),
  };

  it(`takes ${name} alike in every way, before or after it is attached`, async () => {
    const elements = [];
    for (const [way, configure] of Object.entries(ways)) {
      const [early, late] = [create(markup), await attach(create(markup))];
      configure(early);
      configure(late);
      for (const element of [await attach(early), late]) {
        await updated(element);
        expect(element[name], way).to.equal(sample);
        elements.push(element);
      }
    }
    await eventually(() => {
      for (const other of elements) expect(rendering(other)).to.eql(rendering(elements[0]));
    });
  });

  it(`restores the default ${name} for undefined and for a removed attribute`, async () => {
    const [element, initial] = await mountWithDefault();
    element[name] = sample;
    element[name] = undefined;
    expect(element[name]).to.equal(initial);
    element.setAttribute(attribute, asText);
    element.removeAttribute(attribute);
    expect(element[name]).to.equal(initial);
  });

  if (kind === 'keyword') {
    it(`ignores case and hyphens in ${name}`, async () => {
      const element = await mount(markup);
      for (const keyword of keywords) {
        element.setAttribute(attribute, keyword.replaceAll('-', '').toUpperCase());
        expect(element[name]).to.equal(keyword);
      }
    });
  }

  if (badValues[kind].length > 0) {
    it(`warns once of a bad ${name}, and carries on with the default`, async () => {
      const [element, initial] = await mountWithDefault();
      for (const bad of badValues[kind]) {
        element[name] = sample;
        element[name] = bad;
        element[name] = bad;
        await updated(element);
        expect(element[name]).to.equal(initial);
        const warnings = takeWarnings();
        expect(warnings).to.have.length(1);
        for (const words of [tag, name, 'Use ', ...keywords]) expect(warnings[0]).to.contain(words);
      }
    });
  }
}

export function configurationSuite(subject) {
  const { tag, markup, properties, values } = subject;
  for (const property of properties) propertyTests(subject, property);

  it('adds no attribute and no child of its own', async () => {
    const element = await attach(document.createElement(tag));
    expect(element.outerHTML).to.equal(`<${tag}></${tag}>`);
  });

  it('follows children that arrive after it has rendered', async () => {
    const element = create(markup);
    const children = [...element.childNodes];
    element.replaceChildren();
    await attach(element);
    element.append(...children);
    await updated(element);
    const expected = await mount(markup, stage);
    await eventually(() => expect(rendering(element)).to.eql(rendering(expected)));
  });

  it("shows users' text as text", async () => {
    const element = await mount(markup);
    for (const { name, kind } of properties) {
      if (kind === 'string' && !(name in values)) element[name] = '"><b>bold</b>';
    }
    await updated(element);
    expect(deepElements(element).map((node) => node.localName)).not.to.include('b');
  });
}

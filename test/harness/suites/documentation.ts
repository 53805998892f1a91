import { expect } from '@open-wc/testing';
import { mainExample } from '../../../scripts/manual/examples.js';
import { guideOf } from '../../../scripts/manual/guides.js';
import { mount, updated } from '../support/dom.js';

export function documentationSuite({ tag, markup, declaration, properties }) {
  const names = (entries = []) => entries.map(({ name }) => name);

  it('documents each property, slot, part and event', async () => {
    const element = await mount(markup);
    expect(declaration.attributes.map(({ fieldName }) => fieldName)).to.have.members([
      ...element.constructor.elementProperties.keys(),
    ]);

    for (const { name, sample } of properties) element[name] = sample;
    await updated(element);
    const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
    const parts = all('[part]').flatMap((node) => node.getAttribute('part').split(' '));
    // A layout gives out the slots that start with `u-` itself.
    expect(names(declaration.slots)).to.include.members(names(all('slot:not([name^=u-])')));
    expect(names(declaration.cssParts)).to.include.members(parts);

    const { members, slots = [], cssParts = [], events = [] } = declaration;
    for (const entry of [declaration, ...members, ...slots, ...cssParts, ...events]) {
      expect(entry.description, entry.name).to.match(/\w+/);
    }
  });

  it('has a guide with an example of it', async () => {
    const name = tag.slice(2);
    const guide = await (await fetch(`/docs/elements/${guideOf(name).name}.md`)).text();
    expect(mainExample(guide, name).code).to.contain(`<${tag}`);
  });
}

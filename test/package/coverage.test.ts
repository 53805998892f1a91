import { expect } from '@open-wc/testing';
import { readFile } from '@web/test-runner-commands';
import { physicsByHost } from '../../src/scroll/registry.js';
import { deepElements, laidOut, mount } from '../harness/support/dom.js';
import { declarations } from '../harness/support/manifest.js';
import { takeWarnings } from '../harness/support/warnings.js';

const tags = declarations.map(({ tagName }) => tagName);

describe('every element', () => {
  it('is put through the shared suites', async () => {
    const untested = [];
    for (const tag of tags) {
      const source = await readFile({ path: `../elements/${tag.slice(2)}.test.ts` }).catch(
        () => '',
      );
      if (!/behavesLikeEvery(Element|Toggle)\(/.test(source)) untested.push(tag);
    }
    expect(untested).to.eql([]);
  });

  it('scrolls only through the shared controller', async () => {
    const markup = tags.map((tag) => `<${tag} open>Text</${tag}>`).join('');
    const all = await mount(`<div>${markup}</div>`);
    await laidOut(all);
    takeWarnings();
    const nodes = deepElements(all);
    const driven = new Set(nodes.map((node) => physicsByHost.get(node)?.scroller));
    const scrollers = nodes.filter((node) => /auto|scroll/.test(getComputedStyle(node).overflow));
    const strays = scrollers.filter((node) => !driven.has(node));
    expect(scrollers.length).to.be.above(10);
    expect(
      strays.map((node) => `${node.localName} in ${node.getRootNode().host?.localName}`),
    ).to.eql([]);
  });
});

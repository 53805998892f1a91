import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { mainExample } from '../../../scripts/manual/examples.js';
import { guideOf } from '../../../scripts/manual/guides.js';
import { updated } from './support.js';

const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const tags = modules.flatMap(({ declarations }) => declarations.flatMap((it) => it.tagName ?? []));

/** The guide's example, without its script and with nothing to fetch. */
function exampleOf(tag) {
  const name = tag.slice('u-'.length);
  const guide = readFileSync(`docs/elements/${guideOf(name).name}.md`, 'utf8');
  return mainExample(guide, name).code.replace(/<script[^]*?<\/script>|\s(src|url)="[^"]*"/g, '');
}

describe('every element', () => {
  for (const tag of tags) {
    it(`<${tag}> renders alone, and in its guide's example`, async () => {
      document.body.innerHTML = exampleOf(tag);
      document.body.append(document.createElement(tag));
      await updated();
      await new Promise(requestAnimationFrame);
      const elements = [...document.querySelectorAll(tag)];
      expect(elements.map(({ hasUpdated }) => hasUpdated)).to.eql(elements.map(() => true));
      expect(elements.at(-1).isHydrated, 'knows that it is not on a server').to.equal(true);
      document.body.replaceChildren();
    });
  }
});

// Pages are slow to load, so each one here serves for several checks.
import { expect } from '@open-wc/testing';
import { box, eventually, mount, updated } from '../support/dom.js';
import { expectClose } from '../support/numbers.js';
import { loadScript, openPage, renderOnServer, script, stylesheet } from '../support/page.js';
import { attach, create, geometry, rendering, stage } from './subject.js';

const strictPolicy = "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'";

const staged = (content) => `<div style="${stage}">${content}</div>`;

function expectAlike(element, expected, when) {
  return eventually(() => expect(rendering(element), when).to.eql(rendering(expected)));
}

export function loadingSuite({ tag, markup, properties, reveal, usualGeometry }) {
  const samples = Object.fromEntries(properties.map(({ name, sample }) => [name, sample]));

  async function open(options) {
    const page = await openPage(options);
    await page.document.fonts.ready;
    return [page, ...page.document.querySelectorAll(`body > div > ${tag}`)];
  }

  it('renders alike with the script after it, or before it under a strict policy', async () => {
    const expected = await mount(markup, stage);
    const expectedWithSamples = await attach(Object.assign(create(markup), samples));
    const setEarly = `Object.assign(document.querySelector('${tag}'), ${JSON.stringify(samples)})`;
    const [page, withSamples, plain] = await open({
      body: `${staged(markup).repeat(2)}<script>${setEarly}</script>${script}`,
    });
    await expectAlike(plain, expected, 'with the script after it');
    await expectAlike(withSamples, expectedWithSamples, 'with properties set before the script');
    expect(page.problems).to.eql([]);

    // The policy forbids the markup's own style attributes too.
    const [strictPage, restricted] = await open({
      head: script,
      body: `<div>${markup.replace(/ style="[^"]*"/, '')}</div>`,
      headers: { 'Content-Security-Policy': strictPolicy },
    });
    restricted.parentElement.style.cssText = stage;
    restricted.style.cssText = plain.style.cssText;
    await expectAlike(restricted, expected, 'with the script before it');
    withSamples.parentElement.remove();
    for (const each of [plain, restricted]) await updated(reveal(Object.assign(each, samples)));
    await eventually(() => expectClose(geometry(restricted), geometry(plain), 0.1));
    expect(strictPage.problems).to.eql([]);
  });

  it('has its size before the script, from suru.css or a server, and hydrates in place', async () => {
    const [page, expected, element] = await open({
      head: stylesheet,
      body: staged(markup) + staged(await renderOnServer(markup)),
    });
    const [fromStylesheet, fromServer] = [box(expected), box(element)];
    const served = element.shadowRoot.querySelector(':not(style)');

    await loadScript(page, { type: 'module', src: '/test/hydrate.js' });
    expectClose(box(expected), fromStylesheet, 1, 'size from suru.css');
    await page.document.fonts.ready;
    expectClose(box(expected), fromServer, 1, 'size before hydration');
    expect(page.problems).to.eql([]);
    expect(element.hasUpdated).to.equal(true);
    expect(element.shadowRoot.querySelector(':not(style)') === served).to.equal(true);
    // An overlay may close another as it opens, so they are measured in turn.
    const usual = await usualGeometry(expected);
    expected.parentElement.remove();
    await usualGeometry(element);
    await eventually(() => expectClose(geometry(element), usual, 0.1, 'geometry'));
  });
}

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
    return [page, page.document.querySelector(tag)];
  }

  it('renders alike with the script before it, loaded twice, or under a strict policy', async () => {
    const expected = await mount(markup, stage);
    const [page, element] = await open({ head: script, body: staged(markup) + script });
    await expectAlike(element, expected, 'with the script loaded twice');
    expect(page.problems).to.eql([]);

    // The policy forbids the markup's own style attributes too.
    const [strictPage, restricted] = await open({
      head: script,
      body: `<div>${markup.replace(/ style="[^"]*"/, '')}</div>`,
      headers: { 'Content-Security-Policy': strictPolicy },
    });
    restricted.parentElement.style.cssText = stage;
    restricted.style.cssText = element.style.cssText;
    await expectAlike(restricted, expected, 'with the script before it');
    for (const each of [element, restricted]) await updated(reveal(Object.assign(each, samples)));
    await eventually(() => expectClose(geometry(restricted), geometry(element), 0.1));
    expect(strictPage.problems).to.eql([]);
  });

  it('renders alike with the script after it, and keeps properties set before that', async () => {
    const expected = await mount(markup, stage);
    const expectedWithSamples = await attach(Object.assign(create(markup), samples));
    const selector = `body > div > ${tag}`;
    const setEarly = `Object.assign(document.querySelector('${selector}'), ${JSON.stringify(samples)})`;
    const page = await openPage({
      body: `${staged(markup).repeat(2)}<script>${setEarly}</script>${script}`,
    });
    const [withSamples, plain] = page.document.querySelectorAll(selector);
    await expectAlike(plain, expected, 'as it was written');
    await expectAlike(withSamples, expectedWithSamples, 'with properties');
    expect(page.problems).to.eql([]);
  });

  it('has its size before the script, from suru.css or a server, and hydrates in place', async () => {
    const [latePage, expected] = await open({ head: stylesheet, body: staged(markup) });
    const before = box(expected);
    await loadScript(latePage);
    expectClose(box(expected), before, 1, 'size from suru.css');
    await latePage.document.fonts.ready;

    const [page, element] = await open({
      head: stylesheet,
      body: staged(await renderOnServer(markup)),
    });
    const served = element.shadowRoot.querySelector(':not(style)');
    expectClose(box(element), box(expected), 1, 'size before hydration');

    await loadScript(page, { type: 'module', src: '/test/hydrate.js' });
    expect(page.problems).to.eql([]);
    expect(element.hasUpdated).to.equal(true);
    expect(element.shadowRoot.querySelector(':not(style)') === served).to.equal(true);
    await Promise.all([element, expected].map(usualGeometry));
    await eventually(() => expectClose(geometry(element), geometry(expected), 0.1, 'geometry'));
  });
}

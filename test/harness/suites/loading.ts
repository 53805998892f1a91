import { expect } from '@open-wc/testing';
import { box, eventually, mount, updated } from '../support/dom.js';
import { expectClose } from '../support/numbers.js';
import { loadScript, openPage, renderOnServer, script, stylesheet } from '../support/page.js';
import { geometry, rendering, stage } from './subject.js';

const strictPolicy = "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'";

export function loadingSuite({ tag, markup, properties, reveal, usualGeometry }) {
  const staged = (content) => `<div style="${stage}">${content}</div>`;
  const open = async (options) => {
    const page = await openPage(options);
    await page.document.fonts.ready;
    return [page, page.document.querySelector(tag)];
  };

  it('renders alike with the script before or after it, or loaded twice', async () => {
    const expected = await mount(markup, stage);
    for (const [head, after] of [
      [script, ''],
      ['', script],
      [script, script],
    ]) {
      const [page, element] = await open({ head, body: staged(markup) + after });
      await eventually(() => expect(rendering(element)).to.eql(rendering(expected)));
      expect(page.problems).to.eql([]);
    }
  });

  it('runs under a strict Content-Security-Policy with Trusted Types', async () => {
    // The policy forbids the markup's own style attribute too.
    const body = markup.replace(/ style="[^"]*"/, '');
    const [page, element] = await open({
      head: script,
      body,
      headers: { 'Content-Security-Policy': strictPolicy },
    });
    const [, unrestricted] = await open({ head: script, body: markup });
    element.style.cssText = unrestricted.style.cssText;
    for (const { name, sample } of properties) element[name] = unrestricted[name] = sample;
    await Promise.all([element, unrestricted].map(reveal).map(updated));
    await eventually(() => expectClose(geometry(element), geometry(unrestricted), 0.1));
    expect(page.problems).to.eql([]);
  });

  it('already has its size, from suru.css, when the script is late', async () => {
    const [page, element] = await open({ head: stylesheet, body: staged(markup) });
    const before = box(element);
    await loadScript(page);
    expectClose(box(element), before, 1, 'size');
  });

  it('renders on a server, and hydrates in place', async () => {
    const [, expected] = await open({ head: stylesheet + script, body: staged(markup) });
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

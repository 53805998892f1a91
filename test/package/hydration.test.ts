import { expect } from '@open-wc/testing';
import { part } from '../harness/support/dom.js';
import { press } from '../harness/support/input.js';
import { loadScript, openPage, renderOnServer, stylesheet } from '../harness/support/page.js';

describe('a form that is used before it is hydrated', () => {
  it('keeps what the user entered, and the focus', async () => {
    const entries = [
      ['<u-checkbox name="checkbox"></u-checkbox>', [' '], 'on'],
      ['<u-switch name="switch"></u-switch>', [' '], 'on'],
      ['<u-text-field name="field" value="one"></u-text-field>', ['End', '!'], 'one!'],
      ['<u-radio name="radio" value="b"></u-radio>', [' '], 'b'],
      ['<u-text-area name="area"></u-text-area>', ['a', 'Enter', 'b'], 'a\nbc'],
    ];
    const markup = `<form>${entries.map(([each]) => each).join('')}</form>`;
    const page = await openPage({ head: stylesheet, body: await renderOnServer(markup) });
    const form = page.document.querySelector('form');
    for (const [index, [, keys]] of entries.entries()) {
      part(form.children[index], 'control').focus();
      await press(...keys);
    }
    await loadScript(page, { type: 'module', src: '/test/hydrate.js' });
    await press('c');
    expect([...new page.FormData(form).values()]).to.eql(entries.map(([, , value]) => value));
    expect(page.problems).to.eql([]);
  });

  it('goes on filtering a drop-down by what was being typed', async () => {
    const options = '<u-option>Oslo</u-option><u-option>Bern</u-option><u-option>Bonn</u-option>';
    const body = await renderOnServer(`<u-combo-box filterable>${options}</u-combo-box>`);
    const page = await openPage({ head: stylesheet, body });
    const combo = page.document.querySelector('u-combo-box');
    part(combo, 'control').focus();
    await press('b');
    await loadScript(page, { type: 'module', src: '/test/hydrate.js' });
    await press('o');
    expect(part(combo, 'control').value).to.equal('bo');
    await press('Enter');
    expect([combo.value, page.problems]).to.eql(['Bonn', []]);
  });
});

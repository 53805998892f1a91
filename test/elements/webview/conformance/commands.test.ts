import { expect } from '@open-wc/testing';
import { eventually, mount, updated } from '../../../harness/support/dom.js';
import { devtools, engine, itExceptIn } from '../../../harness/support/engine.js';
import { click, press } from '../../../harness/support/input.js';
import { conformance, svgImage } from '../../../harness/support/sites.js';
import { takeWarnings } from '../../../harness/support/warnings.js';
import {
  clickRow,
  mountView,
  openView,
  showing,
  visit,
} from '../../../harness/support/webviews.js';

const failureOf = (promise) => promise.then(expect.fail, ({ message }) => message);

conformance('runJavaScript()', (site) => {
  it('gives a copy of the result, once a promise has one', async () => {
    const view = await openView(site, { a: '<p>text</p><script>var own = 4</script>' });
    const code = `const found = [document.querySelector('p').textContent, undefined];
      new Promise((resolve) => setTimeout(resolve, 0, { found }))`;
    for (const time of ['first', 'second']) {
      expect(await view.runJavaScript(code), time).to.eql({ found: ['text', null] });
    }
    expect(await view.runJavaScript('void 0')).to.equal(undefined);
    // Without the launcher of suru-browser, a Controlled Frame runs it beside the page's scripts.
    expect(await view.runJavaScript('typeof own')).to.equal(
      engine === 'isolated-app' ? 'undefined' : 'number',
    );
  });

  it('answers every one of many calls', async () => {
    const view = await openView(site, { a: '' });
    const numbers = Array.from({ length: 300 }, (_, index) => index);
    expect(await Promise.all(numbers.map((each) => view.runJavaScript(`${each}`)))).to.eql(numbers);
  });

  it('says why it failed', async () => {
    const view = await openView(site, { a: '', b: '' });
    expect(await failureOf(view.runJavaScript('throw new RangeError("far")'))).to.equal(
      'RangeError: far',
    );
    expect(await failureOf(view.runJavaScript('('))).to.contain('SyntaxError');
    const endless = failureOf(view.runJavaScript('new Promise(() => {})'));
    await visit(view, site, 'b');
    expect(await endless).to.contain('The page went');
    expect(await failureOf((await mountView(site)).runJavaScript('1'))).to.contain(
      'cannot reach this page',
    );
  });
});

conformance('triggerWebAction()', (site) => {
  const valueIn = (view) => view.runJavaScript(`document.querySelector('input').value`);

  async function openField(field) {
    const view = await openView(site, { a: field });
    await clickRow(view, 0);
    await eventually(async () =>
      expect(await view.runJavaScript('document.activeElement.localName')).to.equal('input'),
    );
    return view;
  }

  /** Triggers actions from a button, as an application's toolbar would. */
  async function fromButton(view, ...actions) {
    const button = await mount('<button>Do</button>', 'position: fixed; top: 0; right: 0');
    const results = new Promise((resolve) => {
      button.onclick = async () => {
        const done = [];
        for (const action of actions) done.push(await view.triggerWebAction(action));
        resolve(done);
      };
    });
    await click(button);
    button.remove();
    return results;
  }

  it('moves through the history, and says when it cannot', async () => {
    const view = await openView(site, { a: '', b: '' });
    await visit(view, site, 'b');
    await eventually(() => expect(view.canGoBack).to.equal(true));
    expect(await view.triggerWebAction('forward')).to.equal(false);
    expect(await view.triggerWebAction('Back')).to.equal(true);
    await showing(view, 'a');
    expect(await view.triggerWebAction('explode')).to.equal(false);
    expect(takeWarnings()[0]).to.contain('"explode"').and.contain('exit-full-screen');
  });

  it('cuts to the clipboard, and undoes that', async () => {
    const view = await openField('<input value="beans">');
    await view.triggerWebAction('select-all');
    expect(await fromButton(view, 'cut')).to.eql([true]);
    expect(await valueIn(view)).to.equal('');
    await view.triggerWebAction('undo');
    expect(await valueIn(view)).to.equal('beans');
    // With nothing selected, the clipboard keeps what it has.
    await fromButton(view, 'unselect', 'copy');
    const field = await mount('<input>');
    // The focus takes a moment to leave a page in another process.
    await eventually(async () => {
      field.focus();
      field.select();
      await press('Control+v');
      expect(field.value).to.equal('beans');
    });
  });

  it('does not cut a password', async () => {
    const view = await openField('<input type="password" value="secret">');
    await fromButton(view, 'select-all', 'cut');
    expect(await valueIn(view)).to.equal('secret');
  });

  itExceptIn(['firefox', 'webkit'], 'grant the clipboard', 'pastes', async () => {
    const grant = {
      origin: location.origin,
      permission: { name: 'clipboard-read' },
      setting: 'granted',
    };
    if (engine === 'chromium') await devtools('Browser.setPermission', grant);
    const view = await openField('<input value="ha">');
    await fromButton(view, 'select-all', 'copy', 'unselect', 'paste');
    expect(await valueIn(view)).to.equal('haha');
  });

  it('formats the text that is being edited', async () => {
    const view = await openView(site, { a: '<p contenteditable>word</p>' });
    await view.runJavaScript(`getSelection().selectAllChildren(document.querySelector('p'))`);
    await view.triggerWebAction('ToggleBold');
    expect(await view.runJavaScript(`document.querySelector('p').innerHTML`)).to.equal(
      '<b>word</b>',
    );
  });
});

conformance("A page's icon", (site) => {
  const drawing = (name) => ({
    ...svgImage,
    body: svgImage.body.replace('<circle', `<circle id="${name}"`),
  });
  const pages = {
    a: { head: '<link rel="icon" href="small"><link rel="apple-touch-icon" href="large">' },
    small: drawing('small'),
    large: drawing('large'),
  };
  const iconOf = ({ icon }) => (icon.startsWith('data:') ? atob(icon.split(',')[1]) : icon);

  it('is the touch icon when that is preferred, and none when icons are off', async () => {
    const view = await openView(site, pages);
    await eventually(() => expect(iconOf(view)).to.contain('small'));
    view.touchIconsEnabled = true;
    await eventually(() => expect(iconOf(view)).to.contain('large'));
    view.autoLoadIconsForPage = false;
    await updated(view);
    expect(view.icon).to.equal('');
  });
});

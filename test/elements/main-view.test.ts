import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, mount, part, record, updated } from '../harness/support/dom.js';
import { devtools, itWithDevtools } from '../harness/support/engine.js';
import { click } from '../harness/support/input.js';
import { mountIds } from '../harness/support/overlays.js';
import { openPage, script } from '../harness/support/page.js';

const bars = `<div slot="footer" id="footer" style="height: 30px"></div>
  <div slot="header" id="header" style="height: 50px"></div>
  <div slot="menu-bar" id="menus" style="height: 20px"></div>`;

/** No driver has an on-screen keyboard, so this tells the page what one would. */
function setViewport(values) {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(visualViewport, name, { value, configurable: true });
  }
  visualViewport.dispatchEvent(new Event('resize'));
}

describe('<u-main-view>', () => {
  behavesLikeEveryElement(
    '<u-main-view style="height: 200px"><div slot="header">Title</div><div>Words</div></u-main-view>',
  );

  afterEach(() => {
    for (const name of ['height', 'scale', 'offsetTop'])
      Reflect.deleteProperty(visualViewport, name);
  });

  it('fills a window that has no stylesheet', async () => {
    const page = await openPage({ head: script, body: '<u-main-view><p>Words</p></u-main-view>' });
    const { x, y, width, height } = page.document
      .querySelector('u-main-view')
      .getBoundingClientRect();
    expect([x, y, width, height]).to.eql([0, 0, 600, 500]);
    expect(page.document.documentElement.scrollHeight).to.equal(500);
  });

  for (const content of [
    '<div id="content"><div style="height: 450px"></div></div>',
    '<img id="content" alt="" src="data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22 width=%222000%22 height=%223000%22/%3E">',
    '<u-text-area id="content"></u-text-area>',
    '<u-adaptive><u-text-area id="content"></u-text-area></u-adaptive>',
  ]) {
    it(`gives ${content.slice(0, 12)}… the room between its bars`, async () => {
      const ids = await mountIds(`<u-main-view id="view" style="height: 400px">
        <u-action></u-action><u-dialog></u-dialog><template></template>${content}${bars}
        <u-drawer></u-drawer><u-toast open text="Saved"></u-toast><div slot="background" id="back"></div>
      </u-main-view>`);
      const boxes = ['menus', 'header', 'content', 'footer', 'back'].map((id) =>
        box(ids[id], ids.view),
      );
      expect(boxes).to.eql([
        [0, 0, innerWidth, 20],
        [0, 20, innerWidth, 50],
        [0, 70, innerWidth, 300],
        [0, 370, innerWidth, 30],
        [0, 0, innerWidth, 400],
      ]);
    });
  }

  it('puts an inline drawer beside content whose percentages resolve', async () => {
    const { view, half } = await mountIds(`<u-main-view id="view">
      <div><div id="half" style="height: 50%"></div></div>
      <u-drawer inline open style="--u-drawer-size: 200px"></u-drawer>
    </u-main-view>`);
    await eventually(() =>
      expect(box(half, view)).to.eql([200, 0, innerWidth - 200, innerHeight / 2]),
    );
  });

  it('makes room for a keyboard but not for a pinch, and keeps the field in view', async () => {
    const { view, field, footer, header } = await mountIds(`<u-main-view id="view">${bars}
      <u-scroll-view><div style="height: 400px"></div><input id="field"></u-scroll-view>
    </u-main-view>`);
    const bottomOf = (element) => element.getBoundingClientRect().bottom;
    await click(field);
    setViewport({ height: innerHeight / 2, scale: 2 });
    expect(bottomOf(footer)).to.equal(innerHeight);
    setViewport({ height: 300, scale: 1 });
    expect(bottomOf(footer)).to.equal(300);
    expect(bottomOf(field)).to.be.at.most(271);
    setViewport({ offsetTop: 100 });
    expect([bottomOf(header), bottomOf(footer)]).to.eql([170, 400]);
    setViewport({ height: innerHeight, offsetTop: 0 });
    expect(box(part(view, 'content'), view)).to.eql([0, 70, innerWidth, innerHeight - 100]);
  });

  itWithDevtools('emulate a notch', 'keeps all but its background in the safe area', async () => {
    const view = await mount('<u-main-view></u-main-view>');
    const insets = { top: 40, left: 10, right: 20, bottom: 30 };
    await devtools('Emulation.setSafeAreaInsetsOverride', { insets });
    try {
      await eventually(() =>
        expect(box(part(view, 'content'), view)).to.eql([
          10,
          40,
          innerWidth - 30,
          innerHeight - 70,
        ]),
      );
      expect(box(part(view, 'background'), view)).to.eql(box(view));
    } finally {
      await devtools('Emulation.setSafeAreaInsetsOverride', { insets: {} });
    }
  });

  it('closes unless it is refused', async () => {
    const view = await mount('<u-main-view></u-main-view>');
    const events = record(view, 'u-closing', 'u-closed');
    const refuse = (event) => {
      event.preventDefault();
      view.close();
    };
    view.addEventListener('u-closing', refuse, { once: true });
    expect([view.close(), view.close()]).to.eql([false, true]);
    expect(events.map(({ type, detail }) => detail.reason ?? type)).to.eql([
      'script',
      'script',
      'u-closed',
    ]);
  });

  it('asks before the browser leaves, while it is in the page', async () => {
    const page = await openPage({ head: script, body: '<u-main-view></u-main-view>' });
    const view = page.document.querySelector('u-main-view');
    const events = record(view, 'u-closing', 'u-closed');
    // A real refusal would bring a prompt that stops the driver.
    const leaves = () => page.dispatchEvent(new Event('beforeunload', { cancelable: true }));
    view.addEventListener('u-closing', (event) => event.preventDefault(), { once: true });
    expect(leaves()).to.equal(false);
    view.remove();
    expect([leaves(), events.length]).to.eql([true, 1]);
    page.document.body.append(view);
    page.location.reload();
    await eventually(() =>
      expect(events.map(({ detail }) => detail.reason)).to.eql(['unload', 'unload']),
    );
  });

  it("sets the document's title, and gives it back", async () => {
    document.title = 'Before';
    const view = await mount('<u-main-view title-text="Notes"></u-main-view>');
    expect(document.title).to.equal('Notes');
    view.titleText = '*Notes';
    await updated(view);
    expect(document.title).to.equal('*Notes');
    view.remove();
    expect(document.title).to.equal('Before');
  });
});

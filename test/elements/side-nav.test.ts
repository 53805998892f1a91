import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, laidOut, mount, part, record } from '../harness/support/dom.js';
import { click, press } from '../harness/support/input.js';
import { closing, expectFocus, opening } from '../harness/support/overlays.js';
import { openPage, script } from '../harness/support/page.js';

const links = '<a href="#inbox">Inbox</a><a href="#sent">Sent</a>';
const drawerOf = (nav) => nav.shadowRoot.querySelector('u-drawer');

const expectCurrent = (nav, ...names) =>
  eventually(() =>
    expect([...nav.querySelectorAll('[aria-current=page]')].map(({ text }) => text)).to.eql(names),
  );

async function openNav(content, attributes = 'mode="inline"') {
  const page = await openPage({
    head: script,
    body: `<u-side-nav ${attributes}>${content}</u-side-nav>`,
  });
  return [page.document.querySelector('u-side-nav'), page];
}

describe('<u-side-nav>', () => {
  behavesLikeEveryElement(`<u-side-nav mode="inline">${links}</u-side-nav>`, {
    focusable: true,
    tabStops: 2,
    values: { current: '#sent' },
  });

  it("marks the link to the window's address, as that changes", async () => {
    const [nav, page] = await openNav(links);
    await expectCurrent(nav);
    page.location.replace(`${page.location.href}#sent/7`);
    await expectCurrent(nav, 'Sent');

    // This is what a router does.
    nav.addEventListener('click', (event) => {
      event.preventDefault();
      page.history.replaceState(null, '', event.target.href);
    });
    await click(nav.firstElementChild);
    await expectCurrent(nav, 'Inbox');
  });

  it('marks the link to `current`, also among links that come or change later', async () => {
    const nav = await mount(`<u-side-nav current="#drafts">${links}</u-side-nav>`);
    nav.insertAdjacentHTML('beforeend', '<div><a href="#drafts">Drafts</a></div>');
    await expectCurrent(nav, 'Drafts');
    nav.querySelector('[href="#drafts"]').href = '#other';
    await expectCurrent(nav);
  });

  it("gives way to a router's own mark", async () => {
    const nav = await mount(`<u-side-nav current="#inbox">${links}</u-side-nav>`);
    await expectCurrent(nav, 'Inbox');
    nav.lastElementChild.setAttribute('aria-current', 'page');
    await expectCurrent(nav, 'Sent');
    nav.lastElementChild.removeAttribute('aria-current');
    await expectCurrent(nav, 'Inbox');
  });

  it('sends a badge to the end of its link, and its footer to the bottom', async () => {
    const nav = await mount(`<u-side-nav style="height: 300px; --u-side-nav-width: 201px">
      <b slot="header">Mail</b><a href="#inbox">Inbox <u-badge>3</u-badge></a>
      <div slot="footer" style="height: 20px"></div></u-side-nav>`);
    await laidOut(nav);
    const [left, , width] = box(nav.querySelector('u-badge'), nav);
    expect(left + width).to.be.closeTo(180, 0.5);
    expect(box(nav.lastElementChild, nav)[1]).to.equal(272);
  });

  it('scrolls its links, and keeps its footer in view', async () => {
    const nav = await mount(`<u-side-nav style="height: 200px">${links.repeat(10)}
      <div slot="footer" style="height: 20px"></div></u-side-nav>`);
    await laidOut(nav);
    const last = nav.lastElementChild.previousElementSibling;
    last.focus();
    await eventually(() => expect(box(last, nav)[1]).to.be.within(0, 172 - 39));
    expect(box(nav.lastElementChild, nav)[1]).to.equal(172);
  });

  it('opens as a drawer from its button, and closes for a link or Escape', async () => {
    const nav = await mount(`<u-side-nav mode="drawer">${links}</u-side-nav>`);
    nav.addEventListener('click', (event) => event.preventDefault());
    expect(nav.firstElementChild.checkVisibility()).to.equal(false);
    for (const close of [() => click(nav.lastElementChild), () => press('Escape')]) {
      part(nav, 'button').focus();
      await opening(drawerOf(nav), () => press('Enter'));
      await closing(drawerOf(nav), close);
      await expectFocus(part(nav, 'button'));
    }
  });

  it('takes no room without its button, and opens and closes for a script', async () => {
    const nav = await mount(`<u-side-nav mode="drawer" menu-button="false">${links}</u-side-nav>`);
    expect(box(nav)).to.eql([0, 0, 0, 0]);
    await opening(drawerOf(nav), () => nav.show());
    await closing(drawerOf(nav), () => nav.close());
  });

  it('follows the width of the window, and frees the page if it widens while open', async () => {
    const [nav, page] = await openNav(links, '');
    await eventually(() => expect(drawerOf(nav)).not.to.equal(null));
    await opening(drawerOf(nav), () => nav.show());
    const changes = record(nav, 'u-collapsed-changed');
    page.frameElement.width = 760;
    await eventually(() =>
      expect(changes.map(({ detail }) => detail)).to.eql([{ collapsed: false }]),
    );
    expect([nav.collapsed, nav.offsetWidth]).to.eql([false, 240]);
    const button = page.document.body.appendChild(page.document.createElement('button'));
    button.focus();
    expect(page.document.activeElement.localName).to.equal('button');
    expect(page.problems).to.eql([]);
  });
});

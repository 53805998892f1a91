import { expect } from '@open-wc/testing';
import { eventually, record } from '../../../harness/support/dom.js';
import { engine, itExceptIn } from '../../../harness/support/engine.js';
import { press, type } from '../../../harness/support/input.js';
import { conformance } from '../../../harness/support/sites.js';
import {
  clickRow,
  hoverRow,
  noticeOf,
  openShell,
  openView,
  showing,
  textOf,
  titled,
  visit,
} from '../../../harness/support/webviews.js';

conformance('A page', (site) => {
  it('tells which link is under the pointer', async () => {
    const view = await openView(site, { a: '<a href="b?x=1"><b>b</b></a><p>text</p>' });
    await hoverRow(view, 1);
    const events = record(view, 'u-link-hovered');
    await hoverRow(view, 0);
    await eventually(() => expect(view.hoveredLink).to.equal(site.url('b?x=1')));
    await hoverRow(view, 1);
    await eventually(() => expect(events.at(-1).detail.url).to.equal(''));
    expect(events.at(-2).detail.url).to.equal(site.url('b?x=1'));
  });

  it('finds text, in both directions and round the ends', async () => {
    const view = await openView(site, {
      a: `<p>Red f<i>o</i>x</p><p>red\n  fox (1+1)</p><p hidden>red fox</p><p>red</p><p>fox, red fox`,
    });
    const find = async (...args) => Object.values(await view.findText(...args)).join(' of ');
    expect(await find('red fox')).to.equal('1 of 3');
    expect(await find('red fox')).to.equal('2 of 3');
    expect(await find('red fox', { backward: true })).to.equal('1 of 3');
    expect(await find('red fox', { backward: true })).to.equal('3 of 3');
    expect(await find('red fox')).to.equal('1 of 3');
    expect(await find('Red', { caseSensitive: true })).to.equal('1 of 1');
    expect(await find('(1+1)')).to.equal('1 of 1');
    expect(await find('wolf')).to.equal('0 of 0');
    expect(await find('')).to.equal('0 of 0');
  });

  it('finds what a browser would: in fields, without accents, and nothing unseen', async () => {
    const view = await openView(site, {
      a: `<input value="banana, banana"><textarea>banana</textarea><input type="password" value="banana">
        <p style="content-visibility: hidden">banana</p><p>café, cafe\u0301, cafe, \u09df</p>`,
    });
    const find = async (...args) => Object.values(await view.findText(...args)).join(' of ');
    for (const number of [1, 2, 3, 1]) expect(await find('banana')).to.equal(`${number} of 3`);
    expect(await find('cafe')).to.equal('1 of 3');
    expect(await find('CAFÉ')).to.equal('1 of 3');
    expect(await find('\u09df')).to.equal('1 of 1');
    expect(await find('café', { caseSensitive: true })).to.equal('1 of 1');
  });

  it('scrolls to a match, and scrolls nothing else', async () => {
    const view = await openView(site, {
      a: `<p style="height: 3000px"></p><p>needle</p>
        <script>onscroll = () => (document.title = scrollY > 2000)</script>`,
    });
    await view.findText('needle');
    await titled(view, 'true');
    expect(scrollY).to.equal(0);
  });

  it('is zoomed, and so is the next', async () => {
    const report = '<script>(onresize = () => (document.title = innerWidth))()</script>';
    const view = await openView(site, { a: '', b: report, c: report });
    view.url = site.url('b');
    await showing(view, '700');
    view.zoomFactor = 2;
    await titled(view, '350');
    view.url = site.url('c');
    await eventually(() => expect(view.history.at(-1)).to.include({ url: site.url('c') }));
    await showing(view, '350');
  });

  it('takes the focus and the keys', async () => {
    const view = await openView(site, {
      a: '<script>onkeydown = ({ key }) => (document.title += key)</script>',
    });
    view.focus();
    await eventually(async () => {
      await type('x');
      expect(view.pageTitle).to.contain('ax');
    });
  });

  it('gives the shell its shortcuts, except those that it handles', async () => {
    const shell = await openShell(site, {
      a: `<p></p><script>
        onkeydown = (event) => {
          if (event.key !== '0') return;
          event.preventDefault();
          document.title = 'mine';
        };
      </script>`,
    });
    const view = shell.currentWebView;
    await clickRow(view, 0);
    await press('Control+-');
    await eventually(() => expect(view.zoomFactor).to.equal(0.9));
    await press('Control+0');
    await titled(view, 'mine');
    expect(view.zoomFactor).to.equal(0.9);
  });

  const fullScreenPage = `<button onclick="
    document.body.requestFullscreen().catch(() => (document.title = 'refused'))"></button>`;

  itExceptIn(['webkit'], 'fill the screen', 'fills the screen, until Escape', async () => {
    const view = await openView(site, { a: fullScreenPage });
    await clickRow(view, 0);
    await eventually(() => expect(view.fullScreen).to.equal(true));
    expect(textOf(await noticeOf(view))).to.contain(`${site.origin} is now full screen`);
    await press('Escape');
    await eventually(() => expect(view.fullScreen).to.equal(false));
  });

  itExceptIn(
    ['webkit'],
    'fill the screen',
    'can be refused the screen, and taken off it',
    async () => {
      const view = await openView(site, { a: fullScreenPage });
      const requests = record(view, 'u-full-screen-requested');
      view.addEventListener('u-full-screen-requested', (event) => event.preventDefault(), {
        once: true,
      });
      await clickRow(view, 0);
      await eventually(() => expect(requests[0].detail.origin).to.equal(site.origin));
      // A Controlled Frame tells its page that it has entered, and then that it has left.
      if (engine !== 'isolated-app') await titled(view, 'refused');
      await eventually(async () =>
        expect(await view.runJavaScript('!!document.fullscreenElement')).to.equal(false),
      );
      expect(view.fullScreen).to.equal(false);

      await clickRow(view, 0);
      await eventually(() => expect(view.fullScreen).to.equal(true));
      expect(await view.triggerWebAction('ExitFullScreen')).to.equal(true);
      await eventually(() => expect([view.fullScreen, requests.length]).to.eql([false, 2]));
    },
  );

  it('cannot fill the screen when that is turned off', async () => {
    const view = await openView(site, { a: '', b: fullScreenPage });
    view.fullScreenSupportEnabled = false;
    await visit(view, site, 'b');
    await clickRow(view, 0);
    await titled(view, 'refused');
    expect(view.fullScreen).to.equal(false);
  });
});

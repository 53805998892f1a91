import { expect } from '@open-wc/testing';
import { eventually, part, record, updated } from '../../../harness/support/dom.js';
import { engine, isFirefoxBefore, itIfBrowserHas } from '../../../harness/support/engine.js';
import {
  conformance,
  siteFolder,
  svgImage,
  thirdOrigin,
  unreachable,
} from '../../../harness/support/sites.js';
import { takeWarnings } from '../../../harness/support/warnings.js';
import {
  choose,
  clickRow,
  failing,
  mountView,
  noticeOf,
  openView,
  showing,
  textOf,
  titled,
  visit,
} from '../../../harness/support/webviews.js';

const loadEvents = ['u-load-started', 'u-load-finished', 'u-load-stopped', 'u-load-failed'];
const summary = (events) => events.map(({ type, detail }) => `${type} ${detail.url}`);

conformance('Loading', (site) => {
  it('loads a page, and tells its title, icon and address', async () => {
    await site.serve({ a: { head: '<link rel="icon" href="dot">' }, dot: svgImage });
    const view = await mountView(site);
    const events = record(view, ...loadEvents);
    view.url = site.url('a');
    expect([view.url, view.loading]).to.eql([site.url('a'), true]);
    await showing(view, 'a');
    expect(summary(events)).to.eql([
      `u-load-started ${site.url('a')}`,
      `u-load-finished ${site.url('a')}`,
    ]);
    expect([view.url, view.verified, view.failure]).to.eql([site.url('a'), true, null]);
    await eventually(() =>
      expect(view.icon).to.match(RegExp(`${siteFolder}dot$|^data:image/svg\\+xml`)),
    );
    expect(await site.visits('a')).to.have.length(1);
  });

  it('follows a title that changes, and keeps it short and on one line', async () => {
    const view = await openView(site, {
      a: `<button onclick="document.title = '<b>x</b>\\u202e' + 'y'.repeat(5000)"></button>`,
    });
    await clickRow(view, 0);
    await titled(view, `<b>x</b>${'y'.repeat(290)}…`);
  });

  it('ends at the address that a redirect leads to', async () => {
    await site.serve({ a: { status: 302, headers: { Location: `${siteFolder}b` } }, b: '' });
    const view = await mountView(site, { url: site.url('a') });
    await showing(view, 'b');
    await eventually(() => expect(view.history.map(({ url }) => url)).to.eql([site.url('b')]));
    expect(view.url).to.equal(site.url('b'));
  });

  it("shows a server's own error page", async () => {
    const view = await openView(site, { missing: { status: 404 } });
    expect(view.failure).to.equal(null);
  });

  it('reloads, with no new entry in its history', async () => {
    const view = await openView(site, { a: '' });
    await site.serve({ a: '<script>document.title = "fresh"</script>' });
    view.reload();
    await showing(view, 'fresh');
    expect([view.history.length, view.canGoBack]).to.eql([1, false]);
  });

  it('stops a load, and keeps the page that it had', async () => {
    const view = await openView(site, { a: '', slow: { hangs: true } });
    const events = record(view, ...loadEvents);
    view.url = site.url('slow');
    await eventually(async () => expect(await site.visits('slow')).not.to.eql([]));
    view.stop();
    await showing(view, 'a');
    expect(summary(events)).to.eql([
      `u-load-started ${site.url('slow')}`,
      `u-load-stopped ${site.url('a')}`,
    ]);
    expect(view.url).to.equal(site.url('a'));
  });

  it('lets a later load overtake a slow one', async () => {
    const view = await openView(site, { a: '', slow: { hangs: true }, b: '' });
    view.url = site.url('slow');
    await eventually(async () => expect(await site.visits('slow')).not.to.eql([]));
    await visit(view, site, 'b');
    await eventually(() => expect(view.history.map(({ title }) => title)).to.eql(['a', 'b']));
  });

  it('names a network failure on an error page, and tries again', async () => {
    await site.serve(unreachable('a'));
    const view = await mountView(site);
    const failures = record(view, 'u-load-failed');
    view.url = site.url('a');
    await failing(view, 'network');
    const page = part(view, 'error');
    expect(failures.map(({ detail }) => [detail.url, detail.cause])).to.eql([
      [site.url('a'), 'network'],
    ]);
    expect(textOf(page)).to.contain('The server could not be reached.');
    expect(page.querySelector('[target=_blank]').href).to.equal(site.url('a'));

    await site.serve({ a: '' });
    await choose(page, 'Try again');
    await showing(view, 'a');
    expect([view.failure, !!part(view, 'error'), view.canGoBack]).to.eql([null, false, false]);
  });

  it('reports a link that fails, and goes back from it', async () => {
    const view = await openView(site, { a: '<a href="b">b</a>', ...unreachable('b') });
    await clickRow(view, 0);
    await failing(view, 'network');
    expect(view.url).to.equal(site.url('b'));
    await eventually(() => expect(view.canGoBack).to.equal(true));
    view.goBack();
    await showing(view, 'a');
    expect(view.failure).to.equal(null);
  });

  it('goes to a blank page, and back', async () => {
    const view = await openView(site, { a: '' });
    view.url = 'about:blank';
    await showing(view, '');
    await eventually(() => expect([view.url, view.canGoBack]).to.eql(['about:blank', true]));
    view.goBack();
    await showing(view, 'a');
  });

  it('keeps its page when a link leads outside the allowed origins', async () => {
    const pages = { a: `<a href="${thirdOrigin}${siteFolder}b">b</a>`, b: '' };
    const view = await openView(site, pages, { allowedOrigins: site.origin });
    const failures = record(view, 'u-load-failed');
    await clickRow(view, 0);
    expect(textOf(await noticeOf(view))).to.contain('This address is not allowed here.');
    await showing(view, 'a');
    expect(failures.map(({ detail }) => detail.cause)).to.eql(['blocked']);
    expect([view.url, await site.visits('b')]).to.eql([site.url('a'), []]);
  });

  it('holds a form that a script posts to the allowed origins', async () => {
    const a = `<button onclick="document.forms[0].submit()"></button>
      <form method="post" action="${thirdOrigin}${siteFolder}b"></form>`;
    const view = await openView(site, { a, b: '' }, { allowedOrigins: site.origin });
    await clickRow(view, 0);
    await noticeOf(view);
    expect([view.url, await site.visits('b')]).to.eql([site.url('a'), []]);
  });

  const title = 'names the page as the referrer of its links, unless they say not to';
  itIfBrowserHas('referrer for a refresh', !isFirefoxBefore(129), title, async () => {
    const view = await openView(site, {
      a: '<a href="b">b</a>',
      b: '<a href="c" rel="noreferrer">c</a>',
      c: { head: '<meta name="referrer" content="no-referrer">', body: '<a href="d">d</a>' },
      d: '',
    });
    for (const name of 'bcd') {
      await clickRow(view, 0);
      await showing(view, name);
    }
    const referrerOf = async (name) => (await site.visits(name))[0].headers.referer ?? 'none';
    // WebKit's tracking prevention cuts a referrer down to its origin in a frame of another site.
    const isCut = engine === 'webkit' && site.origin !== location.origin;
    expect(await Promise.all([...'abcd'].map(referrerOf))).to.eql([
      'none',
      isCut ? `${site.origin}/` : site.url('a'),
      'none',
      'none',
    ]);
  });

  it('refuses a scheme that is not allowed, and keeps its page', async () => {
    const view = await openView(site, { a: '' });
    const failures = record(view, 'u-load-failed');
    view.url = 'data:text/html,<title>b</title>';
    await updated(view);
    expect(failures.map(({ detail }) => detail.cause)).to.eql(['blocked']);
    expect([view.url, view.pageTitle]).to.eql([site.url('a'), 'a']);
    expect(takeWarnings().join()).to.contain('allowed-schemes');
  });

  it('runs no script with JavaScript off, and does once it is on', async () => {
    await site.serve({ a: '<script>fetch("ran")</script><img src="dot">', dot: svgImage });
    const view = await mountView(site, { url: site.url('a'), javascriptEnabled: false });
    await eventually(() => expect(view.loading).to.equal(false));
    expect([view.failure, await site.visits('ran')]).to.eql([null, []]);
    expect(await site.visits('dot')).not.to.eql([]);
    view.javascriptEnabled = true;
    await eventually(async () => expect(await site.visits('ran')).to.have.length(1));
  });

  it('loads its page again after a move', async () => {
    const view = await openView(site, { a: '', b: '' });
    await visit(view, site, 'b');
    view.parentElement.append(view);
    await showing(view, 'b');
    expect(view.url).to.equal(site.url('b'));
  });
});

import { expect } from '@open-wc/testing';
import { eventually } from '../../../harness/support/dom.js';
import { conformance, siteFolder } from '../../../harness/support/sites.js';
import { clickRow, openView, showing, titled, visit } from '../../../harness/support/webviews.js';

function expectHistory(view, names, index) {
  return eventually(() => {
    expect(view.history.map(({ url }) => url.split(siteFolder)[1])).to.eql(names);
    expect(view.historyIndex).to.equal(index);
    expect([view.canGoBack, view.canGoForward]).to.eql([index > 0, index < names.length - 1]);
    expect(view.url).to.equal(view.history[index].url);
  });
}

conformance('History', (site) => {
  let hostLength;
  beforeEach(() => (hostLength = history.length));
  const expectHostUntouched = () => expect(history.length, "the host's").to.equal(hostLength);

  it('goes back and forward through links and addresses', async () => {
    const view = await openView(site, { a: '<a href="b">b</a>', b: '', c: '', d: '' });
    await clickRow(view, 0);
    await showing(view, 'b');
    await visit(view, site, 'c');
    await expectHistory(view, ['a', 'b', 'c'], 2);
    expect(view.history.map(({ title }) => title)).to.eql(['a', 'b', 'c']);

    view.goBackOrForward(-2);
    await showing(view, 'a');
    await expectHistory(view, ['a', 'b', 'c'], 0);
    view.goBack();
    view.goForward();
    await showing(view, 'b');
    await expectHistory(view, ['a', 'b', 'c'], 1);

    await visit(view, site, 'd');
    await expectHistory(view, ['a', 'b', 'd'], 2);
    expectHostUntouched();
  });

  it('takes two steps back for two quick presses', async () => {
    const view = await openView(site, { a: '', b: '', c: '' });
    await visit(view, site, 'b');
    await visit(view, site, 'c');
    await expectHistory(view, ['a', 'b', 'c'], 2);
    view.goBack();
    view.goBack();
    await showing(view, 'a');
    await expectHistory(view, ['a', 'b', 'c'], 0);
  });

  it('keeps the fragments and states of one document, which it does not load again', async () => {
    const view = await openView(site, {
      a: `<a href="#part">part</a>
        <button onclick="history.pushState('kept', '', 'routed')"></button>
        <script>onpopstate = ({ state }) => (document.title = location.hash + state)</script>`,
    });
    await clickRow(view, 0);
    await expectHistory(view, ['a', 'a#part'], 1);
    await clickRow(view, 1);
    await expectHistory(view, ['a', 'a#part', 'routed'], 2);
    view.goBack();
    await expectHistory(view, ['a', 'a#part', 'routed'], 1);
    await titled(view, '#partnull');
    view.goForward();
    await titled(view, 'kept');
    await expectHistory(view, ['a', 'a#part', 'routed'], 2);
    expect([view.loading, (await site.visits('a')).length]).to.eql([false, 1]);
    expectHostUntouched();
  });

  it("obeys the page's own history.back() and location.replace()", async () => {
    const view = await openView(site, {
      a: '',
      b: `<button onclick="location.replace('c')"></button>`,
      c: '<button onclick="history.back()"></button>',
    });
    await visit(view, site, 'b');
    await clickRow(view, 0);
    await showing(view, 'c');
    // Without the Navigation API, nothing tells a replacement from a new entry.
    if ('navigation' in window) await expectHistory(view, ['a', 'c'], 1);
    await clickRow(view, 0);
    await showing(view, 'navigation' in window ? 'a' : 'b');
    expectHostUntouched();
  });

  it('follows a script that sets the address', async () => {
    const view = await openView(site, { a: `<button onclick="location = 'b'"></button>`, b: '' });
    await clickRow(view, 0);
    await showing(view, 'b');
    await expectHistory(view, ['a', 'b'], 1);
    if ('navigation' in window) expectHostUntouched();
  });

  it('sends forms', async () => {
    const fields = '<button name="by" value="me"></button><input name="q" value="é &">';
    const view = await openView(site, {
      a: `<form action="b">${fields}</form>`,
      b: `<form action="c" method="post">${fields}</form>`,
      c: '',
    });
    await clickRow(view, 0);
    await showing(view, 'b');
    expectHostUntouched();
    await clickRow(view, 0);
    await showing(view, 'c');
    await expectHistory(view, ['a', 'b?by=me&q=%C3%A9+%26', 'c'], 2);
    const posts = (await site.visits('c')).map(({ method, body }) => [method, body]);
    expect(posts).to.eql([['POST', 'by=me&q=%C3%A9+%26']]);
  });

  it('leaves a click alone that the page has handled', async () => {
    const view = await openView(site, {
      a: `<a href="b">b</a>
        <script>onclick = (event) => (event.preventDefault(), (document.title = 'mine'))</script>`,
    });
    await clickRow(view, 0);
    await showing(view, 'mine');
    expect(await site.visits('b')).to.eql([]);
  });

  it('comes back to where the page was scrolled', async () => {
    const view = await openView(site, {
      a: `<button onclick="window.scrollTo(0, 900)"></button><p style="height: 3000px"></p>
        <script>onscroll = () => setTimeout(() => (document.title = scrollY), 100)</script>`,
      b: '',
    });
    await clickRow(view, 0);
    await titled(view, '900');
    await visit(view, site, 'b');
    await expectHistory(view, ['a', 'b'], 1);
    view.goBack();
    await titled(view, '900');
  });
});

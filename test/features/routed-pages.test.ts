// What a routed stack tells its pages, and what happens after one has refused to leave.
import { expect, oneEvent } from '@open-wc/testing';
import { eventually, mount, part, record } from '../harness/support/dom.js';
import { onceSettled } from '../harness/support/hurry.js';
import { click } from '../harness/support/input.js';
import { openPage, script } from '../harness/support/page.js';
import { backButtonOf, pageMarkup } from '../harness/support/stacks.js';

const routed = (id, path) => pageMarkup(id).replace('<u-page', `$& path="${path}"`);

async function openApp() {
  const view = await openPage({
    head: script,
    body: `<u-page-stack routing="hash" style="height: 300px">
        ${pageMarkup('root')}${routed('note', '/notes/:id')}${routed('edit', '/notes/:id/edit')}
        ${routed('about', '/about')}${routed('missing', '*')}
      </u-page-stack>
      <script type="module">
        window.queries = [];
        addEventListener('u-query-changed', ({ target, detail }) => queries.push(target.id + '?' + detail.query));
      </script>`,
  });
  const stack = () => view.document.querySelector('u-page-stack');
  const byId = (id) => view.document.getElementById(id);
  const expectAt = (address, id, position) =>
    onceSettled(view.document.body, () => {
      const { currentPage } = stack();
      expect([view.location.hash, currentPage.id, view.history.state.suruRoute.position]).to.eql([
        `#${address}`,
        id,
        position,
      ]);
      expect(currentPage.getAnimations()).to.eql([]);
    });
  await expectAt('/', 'root', 0);
  return { view, history: view.history, stack, byId, expectAt };
}

/** Gives the `proceed` of each refusal. */
function refuseToLeave(page) {
  const refusals = [];
  page.addEventListener('u-leaving', (event) => {
    event.preventDefault();
    refusals.push(event.detail.proceed);
  });
  return refusals;
}

describe('a page that has refused to leave', () => {
  it('proceeds to the entry that Back or Forward was for, and overwrites none', async () => {
    const { history, stack, byId, expectAt } = await openApp();
    stack().navigate('/about');
    stack().navigate('/notes/1');
    stack().navigate('/about?again');
    history.back();
    await expectAt('/notes/1', 'note', 2);
    const refusals = refuseToLeave(byId('note'));
    for (const [index, [step, address]] of [
      [-1, '/about'],
      [1, '/about?again'],
    ].entries()) {
      history.go(step);
      await eventually(() => expect(refusals.length).to.equal(index + 1));
      await expectAt('/notes/1', 'note', 2);
      refusals[index]();
      await expectAt(address, 'about', 2 + step);
      history.go(-step);
      await expectAt('/notes/1', 'note', 2);
    }
  });

  it('can proceed before the browser has come back', async () => {
    const { history, stack, byId, expectAt } = await openApp();
    stack().navigate('/about');
    stack().navigate('/notes/1');
    byId('note').addEventListener('u-leaving', (event) => {
      event.preventDefault();
      queueMicrotask(event.detail.proceed);
    });
    let steps = 0;
    byId('note').ownerDocument.defaultView.addEventListener('popstate', () => steps++);
    history.back();
    await eventually(() => expect(steps).to.equal(3));
    await expectAt('/about', 'about', 1);
    history.forward();
    await expectAt('/notes/1', 'note', 2);
  });

  it("stays, though the application has replaced an earlier entry's state", async () => {
    const { view, history, stack, byId, expectAt } = await openApp();
    history.replaceState(null, '', `${view.location.href}?sort=name`);
    stack().navigate('/about');
    const refusals = refuseToLeave(byId('about'));
    history.back();
    await eventually(() => expect(refusals.length).to.equal(1));
    await expectAt('/about', 'about', 1);
    refusals[0]();
    await expectAt('/?sort=name', 'root', 0);
  });

  it('does not speak for the pages beneath it, nor once it has left', async () => {
    const { stack, byId, expectAt } = await openApp();
    stack().navigate('/notes/1/edit');
    const [top, beneath] = [refuseToLeave(byId('edit')), refuseToLeave(byId('note'))];
    stack().navigate('/nowhere');
    stack().navigate('/about');
    top[1]();
    expect([stack().currentPage.id, beneath.length]).to.eql(['edit', 1]);
    beneath[0]();
    top[0]();
    await expectAt('/about', 'about', 2);
    expect(beneath.length).to.equal(1);
  });
});

describe('a page that comes and goes', () => {
  it('fires u-left once, when it is out of sight, and not when it is covered', async () => {
    const stack = await mount(
      `<u-page-stack style="height: 200px">${pageMarkup('a')}${pageMarkup('b')}<template id="t">${pageMarkup('c')}</template></u-page-stack>`,
    );
    const left = [];
    stack.addEventListener('u-left', ({ target }) => left.push(target.id));
    await stack.push('b');
    await stack.push('t');
    stack.pop(stack.firstElementChild);
    expect(left).to.eql(['b']);
    await eventually(() => expect(left).to.eql(['b', 'c']));
  });

  it('does not fire u-left if it is back before it has slid away', async () => {
    const stack = await mount(
      `<u-page-stack style="height: 200px">${pageMarkup('a')}${pageMarkup('b')}</u-page-stack>`,
    );
    const events = record(stack, 'u-left');
    const page = await stack.push('b');
    stack.pop();
    await stack.push('b');
    await onceSettled(stack, () => expect(page.getAnimations()).to.eql([]));
    expect(events).to.eql([]);
  });

  it('has the focus on its title, though a framework renders that late', async () => {
    const stack = await mount(
      '<u-page-stack style="height: 200px"><u-page><button>Open</button></u-page><u-page id="late"></u-page></u-page-stack>',
    );
    await click(stack.querySelector('button'));
    const page = await stack.push('late');
    page.innerHTML = '<u-page-header slot="header" title-text="Late"></u-page-header>';
    const header = page.firstElementChild;
    await eventually(() => expect(header.shadowRoot.activeElement).to.exist);
    expect(header.shadowRoot.activeElement).to.equal(part(header, 'title'));
  });
});

describe('a routed stack that is removed', () => {
  it('leaves the address to the application', async () => {
    const { view, history, stack } = await openApp();
    const removed = stack();
    removed.navigate('/about');
    removed.remove();
    history.replaceState(history.state, '', view.location.href.replace('about', 'signed-out'));
    await removed.updateComplete;
    expect(view.location.hash).to.equal('#/signed-out');
  });
});

describe("a page's query", () => {
  it('follows links, Back and Forward', async () => {
    const { view, history, stack, byId, expectAt } = await openApp();
    stack().navigate('/?find=a+b');
    stack().navigate('/notes/1?tab=2#part');
    stack().navigate('/?find=c');
    history.back();
    await expectAt('/notes/1?tab=2#part', 'note', 2);
    expect([byId('root').query.get('find'), byId('note').query.get('tab')]).to.eql(['a b', '2']);
    history.go(-2);
    await expectAt('/', 'root', 0);
    history.forward();
    await expectAt('/?find=a+b', 'root', 1);
    expect([...view.queries]).to.eql([
      'root?',
      'root?find=a+b',
      'note?tab=2',
      'root?find=c',
      'root?find=a+b',
      'root?',
      'root?find=a+b',
    ]);
  });

  // Keep this last: after a frame has reloaded, WebKit ignores `history.back()` in the next one.
  it('outlasts a reload under another page', async () => {
    const { view, stack, expectAt } = await openApp();
    stack().navigate('/?find=a', { replace: true });
    stack().navigate('/notes/1');
    const loaded = oneEvent(view.frameElement, 'load');
    view.location.reload();
    await loaded;
    await expectAt('/notes/1', 'note', 1);
    expect([...view.queries]).to.eql(['root?find=a', 'note?']);
    await click(backButtonOf(stack().currentPage));
    await eventually(() => expect(view.location.hash).to.equal('#/?find=a'));
    expect(stack().currentPage.id).to.equal('root');
  });
});

import { expect, oneEvent } from '@open-wc/testing';
import { eventually, mount, record, updated } from '../harness/support/dom.js';
import { onceSettled } from '../harness/support/hurry.js';
import { click, press } from '../harness/support/input.js';
import { opening } from '../harness/support/overlays.js';
import { openPage, script } from '../harness/support/page.js';
import { backButtonOf } from '../harness/support/stacks.js';

const page = (name, attributes = '', content = '') =>
  `<u-page data-name="${name}" ${attributes}><u-page-header slot="header" title-text="${name}"></u-page-header>${content}</u-page>`;

async function openApp(tag, routing) {
  const to = (path) => (routing === 'hash' ? `#${path}` : `/app${path}`);
  // WebKit cannot go back to an entry in which a frame that is now gone was last moved.
  window.history.pushState(null, '');
  const view = await openPage({
    head: script,
    body: `<script>window.seen = []; if (${routing === 'path'}) history.replaceState(null, '', '/app/')</script>
      <a id="edit" href="${to('/notes/a%20b/edit')}">Edit</a> <u-button id="about" href="${to('/about?x=1')}">About</u-button>
      <${tag} routing="${routing}" base-path="/app/" style="height: 300px">
        ${page('root', 'path="/"', '<u-bottom-edge text="New">Draft</u-bottom-edge><u-list-view expansion-mode="fill" style="height: 99px"><u-listitem>Row</u-listitem></u-list-view>')}
        <template id="note" path="/notes/:id">${page('note')}</template>
        ${page('edit', 'path="/notes/:id/edit"')}${page('about', 'path="/about"')}${page('missing', 'path="*"')}${page('plain', 'id="plain"')}
      </${tag}>
      <script type="module">addEventListener('u-params-changed', ({ target }) => seen.push(target.dataset.name + Object.values(target.params)))</script>`,
  });
  const { history } = view;
  const stack = () => view.document.querySelector(tag);
  const byId = (id) => view.document.getElementById(id);
  const expectAt = (address, name, depth) =>
    onceSettled(view.document.body, () => {
      const { pathname, search, hash } = view.location;
      const { currentPage } = stack();
      expect([
        routing === 'hash' ? hash : pathname + search,
        currentPage.dataset.name,
        stack().depth,
      ]).to.eql([to(address), name, depth]);
      expect(currentPage.getAnimations()).to.eql([]);
    });
  await expectAt('/', 'root', 1);
  return { view, history, stack, byId, expectAt };
}

for (const [tag, routing] of [
  ['u-page-stack', 'hash'],
  ['u-adaptive-page-layout', 'path'],
]) {
  describe(`<${tag} routing="${routing}">`, () => {
    it('follows links, with parents beneath, and goes back and forward', async () => {
      const { view, history, stack, byId, expectAt } = await openApp(tag, routing);
      await click(byId('edit'));
      await expectAt('/notes/a%20b/edit', 'edit', 3);
      expect([...view.seen]).to.eql(['notea b', 'edita b']);
      await click(byId('about'));
      await expectAt('/about?x=1', 'about', 2);
      history.back();
      await expectAt('/notes/a%20b/edit', 'edit', 3);
      history.back();
      await expectAt('/', 'root', 1);
      history.forward();
      await expectAt('/notes/a%20b/edit', 'edit', 3);
      stack().navigate('/nowhere/at/all');
      await expectAt('/nowhere/at/all', 'missing', 2);
      expect(view.problems).to.eql([]);
    });

    it('keeps the address in step with push and pop, and leaves no entry behind', async () => {
      const { view, history, stack, expectAt } = await openApp(tag, routing);
      await stack().push('note', { params: { id: '7/8' } });
      await expectAt('/notes/7%2F8', 'note', 2);
      history.replaceState(history.state, '', `${view.location.href}?sort=name`);
      await stack().push('plain');
      await expectAt('/notes/7%2F8?sort=name', 'plain', 3);
      history.back();
      await expectAt('/notes/7%2F8?sort=name', 'note', 2);
      stack().pop();
      stack().navigate('/about');
      await expectAt('/about', 'about', 2);
      history.back();
      await expectAt('/', 'root', 1);
      expect(history.state.suruRoute.position).to.equal(0);
    });

    it('stays on a page that refuses to leave, until that proceeds', async () => {
      const { history, stack, byId, expectAt } = await openApp(tag, routing);
      stack().navigate('/notes/1');
      const refused = [];
      stack().currentPage.addEventListener('u-leaving', (event) => {
        event.preventDefault();
        refused.push(event.detail.proceed);
      });
      await click(byId('about'));
      expect([stack().pop(), stack().navigate('/notes/2'), await stack().replace('plain')]).to.eql([
        null,
        false,
        null,
      ]);
      history.back();
      await eventually(() => expect(refused.length).to.equal(5));
      await expectAt('/notes/1', 'note', 2);
      refused.at(-1)();
      await expectAt('/', 'root', 1);
    });
  });
}

describe('a routed stack', () => {
  it('asks a page before it is pushed with other parameters, and not with the same as a number', async () => {
    const { history, stack, expectAt } = await openApp('u-page-stack', 'hash');
    const edit = stack().querySelector('[data-name=edit]');
    await stack().push(edit, { params: { id: 7 } });
    await expectAt('/notes/7/edit', 'edit', 2);
    const refused = [];
    edit.addEventListener('u-leaving', (event) => {
      if (refused.push(event.detail.proceed) === 1) event.preventDefault();
    });
    await stack().push(edit, { params: { id: '7' } });
    expect(refused).to.eql([]);
    expect([await stack().push(edit, { params: { id: '8' } }), edit.params.id]).to.eql([null, '7']);
    refused[0]();
    await expectAt('/notes/8/edit', 'edit', 2);
    history.back();
    await expectAt('/notes/7/edit', 'edit', 3);
  });

  it('goes back to pushed pages as they were, though their addresses have other parents', async () => {
    const { history, stack, expectAt } = await openApp('u-page-stack', 'hash');
    await stack().push('note', { params: { id: '1' } });
    const second = await stack().push('note', { params: { id: '2' } });
    await stack().push('plain');
    await stack().push('note', { params: { id: '3' } });
    await expectAt('/notes/3', 'note', 5);
    history.back();
    await expectAt('/notes/2', 'plain', 4);
    history.back();
    await expectAt('/notes/2', 'note', 3);
    expect(stack().currentPage === second).to.equal(true);
  });

  it('keeps pushed pages for a new query, and under an address that is their child', async () => {
    const { stack, expectAt } = await openApp('u-page-stack', 'hash');
    stack().navigate('/about');
    const note = await stack().push('note', { params: { id: '2' } });
    await stack().push('plain');
    stack().navigate('?tab=2', { replace: true });
    await expectAt('/notes/2?tab=2', 'plain', 4);
    stack().navigate('/notes/2/edit');
    await expectAt('/notes/2/edit', 'edit', 4);
    expect([note.isConnected, note.query.get('tab')]).to.eql([true, '2']);
  });

  it('has a page only once when that lies beneath the parent of its new address', async () => {
    const { stack, expectAt } = await openApp('u-page-stack', 'hash');
    stack().navigate('/notes/1/edit');
    await stack().push('note', { params: { id: '2' } });
    stack().navigate('/notes/2/edit');
    await expectAt('/notes/2/edit', 'edit', 3);
  });

  it('keeps its page for a query alone or a bare #, and takes any text as a parameter', async () => {
    const { view, stack, byId, expectAt } = await openApp('u-page-stack', 'hash');
    stack().navigate('/notes/\ud83d');
    stack().navigate('?tab=2');
    await expectAt('/notes/%EF%BF%BD?tab=2', 'note', 2);
    const moved = oneEvent(view, 'popstate');
    await click(Object.assign(byId('edit'), { href: '#' }));
    await moved;
    await expectAt('/notes/%EF%BF%BD?tab=2', 'note', 2);
  });

  it('takes index.html for its root only straight under the base', async () => {
    const { stack, byId, expectAt } = await openApp('u-page-stack', 'path');
    await click(Object.assign(byId('edit'), { href: '/app/notes/index.html' }));
    await expectAt('/notes/index.html', 'note', 2);
    expect({ ...stack().currentPage.params }).to.eql({ id: 'index.html' });
    await click(Object.assign(byId('edit'), { href: '/app/index.html' }));
    await expectAt('/', 'root', 1);
  });

  it('closes a bottom edge or a filled row for Back, and takes its entry back when that closes by itself', async () => {
    const { view, history, expectAt } = await openApp('u-page-stack', 'hash');
    const [edge, list] = view.document.querySelectorAll('u-bottom-edge, u-list-view');
    const expectPosition = (position) =>
      eventually(() => expect(history.state.suruRoute.position).to.equal(position));
    await opening(edge);
    await expectPosition(1);
    history.back();
    await eventually(() => expect(edge.open).to.equal(false));
    list.expandedIndex = 0;
    await expectPosition(1);
    history.back();
    await eventually(() => expect(list.expandedIndex).to.equal(-1));
    await opening(edge);
    edge.close();
    await expectPosition(0);
    await expectAt('/', 'root', 1);
  });

  it('shows a page that arrives after its address', async () => {
    const { stack, expectAt } = await openApp('u-page-stack', 'hash');
    stack().navigate('/late');
    await expectAt('/late', 'missing', 2);
    stack().insertAdjacentHTML('beforeend', page('late', 'path="/late"'));
    await expectAt('/late', 'late', 2);
  });

  it('opens a deep link on a reload, whose Back button leads up', async () => {
    const { view, stack, expectAt } = await openApp('u-page-stack', 'hash');
    view.location.hash = '#/notes/9/edit';
    await expectAt('/notes/9/edit', 'edit', 3);
    const loaded = oneEvent(view.frameElement, 'load');
    view.location.reload();
    await loaded;
    await expectAt('/notes/9/edit', 'edit', 3);
    expect([...view.seen]).to.eql(['note9', 'edit9']);
    await click(backButtonOf(stack().currentPage));
    await expectAt('/notes/9', 'note', 2);
  });
});

describe('a stack with no routing', () => {
  it("announces a pushed page's parameters", async () => {
    const stack = await mount(
      `<u-page-stack>${page('root')}${page('note', 'id="note"')}</u-page-stack>`,
    );
    const events = record(stack, 'u-params-changed');
    await stack.push('note', { params: { id: '7' } });
    expect(events.map(({ detail }) => detail)).to.eql([{ params: { id: '7' } }]);
  });
});

describe('u-navigate', () => {
  const link = '<a href="#there">There</a>';
  for (const [markup, targetIn = (element) => element] of [
    ['<u-button href="#there">There</u-button>'],
    ['<u-card href="#there" title-text="There"></u-card>'],
    ['<u-listitem href="#there">There</u-listitem>'],
    [`<u-side-nav mode="inline">${link}</u-side-nav>`, (element) => element.firstElementChild],
    [
      `<u-breadcrumbs>${link}<span>Here</span></u-breadcrumbs>`,
      (element) => element.firstElementChild,
    ],
  ]) {
    it(`lets a router take the link of ${/^<[\w-]+/.exec(markup)[0]}>`, async () => {
      const element = await mount(markup);
      await updated(element);
      const events = record(element.parentElement, 'u-navigate');
      element.parentElement.addEventListener('u-navigate', (event) => event.preventDefault());
      await click(targetIn(element));
      targetIn(element).focus();
      await press('Enter');
      const detail = { href: '#there', url: new URL('#there', location.href).href };
      expect([events.map((event) => event.detail), location.hash]).to.eql([[detail, detail], '']);

      element.parentElement.addEventListener('click', (event) => event.preventDefault());
      await click(targetIn(element));
      expect(events.length).to.equal(2);
    });
  }
});

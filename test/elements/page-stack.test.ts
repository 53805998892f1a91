import { expect, oneEvent } from '@open-wc/testing';
import fc from 'fast-check';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, focused, laidOut, mount, record } from '../harness/support/dom.js';
import { itWithDevtools, withMedia } from '../harness/support/engine.js';
import { click, press } from '../harness/support/input.js';
import { mountIds, opening } from '../harness/support/overlays.js';
import { openPage, script } from '../harness/support/page.js';
import { backButtonOf, newPage, pageMarkup, shownIds } from '../harness/support/stacks.js';
import { takeWarnings } from '../harness/support/warnings.js';

const scrolling =
  '<u-scroll-view id="view"><div style="height: 900px"></div><button id="open">Open</button></u-scroll-view>';

const markup = `<u-page-stack id="stack">
  <template id="stamped">${pageMarkup('copy')}</template>
  ${pageMarkup('home', scrolling)} ${pageMarkup('about')} ${pageMarkup('edit', '<input>')}
</u-page-stack>`;

const mountStack = () => mountIds(markup, 'width: 300px; height: 400px');

const showsOnly = (stack, id) => eventually(() => expect(shownIds(stack)).to.eql([id]));

function deferred() {
  const loading = { source: () => promise };
  const promise = new Promise((resolve, reject) => Object.assign(loading, { resolve, reject }));
  return loading;
}

describe('<u-page-stack>', () => {
  behavesLikeEveryElement(
    '<u-page-stack style="height: 100px"><u-page>One</u-page><u-page>Two</u-page></u-page-stack>',
    { use: (stack) => stack.push(stack.lastElementChild) },
  );

  it('fills itself with its first child, and never pops that', async () => {
    const { stack, home, about } = await mountStack();
    expect([stack.pop(), stack.depth, stack.currentPage]).to.eql([null, 1, home]);
    expect([shownIds(stack), box(home, stack)]).to.eql([['home'], [0, 0, 300, 400]]);
    expect([about.inert, about.active, home.active, backButtonOf(home)]).to.eql([
      true,
      false,
      true,
      null,
    ]);
  });

  it('takes a child, an id, a template, a new element or a function, and removes only what it added', async () => {
    const { stack, about, stamped } = await mountStack();
    const changes = record(stack, 'u-current-changed');
    for (const source of [about, 'edit', stamped, newPage('new'), () => newPage('made')])
      void stack.push(source, { lang: 'fr' });
    expect(
      changes.map(({ detail }) => `${detail.index} ${detail.item.id} ${detail.item.lang}`),
    ).to.eql(['1 about fr', '2 edit fr', '3 copy fr', '4 new fr', '5 made fr']);
    expect(stack.currentPage.pageStack).to.equal(stack);
    await showsOnly(stack, 'made');
    expect([stack.pop().id, stack.pop(about).id, stack.depth]).to.eql(['made', 'new', 2]);
    await showsOnly(stack, 'about');
    expect([...stack.children].map(({ id }) => id)).to.eql(['stamped', 'home', 'about', 'edit']);
  });

  it('replaces, clears, and goes back to a page that is pushed again', async () => {
    const { stack, home } = await mountStack();
    for (const id of ['about', 'edit', 'home']) await stack.push(id);
    expect([stack.depth, stack.currentPage]).to.eql([1, home]);
    await stack.replace('about');
    expect([stack.depth, stack.pop()]).to.eql([1, null]);
    stack.clear();
    await eventually(() =>
      expect([stack.depth, stack.currentPage, shownIds(stack)]).to.eql([0, null, []]),
    );
    await stack.push('edit');
    await showsOnly(stack, 'edit');
  });

  it('moves the focus to the new page, and restores scroll and focus by the back button', async () => {
    const { stack, about, view, open } = await mountStack();
    open.addEventListener('click', () => stack.push(about));
    open.focus();
    await laidOut(stack);
    const { scrollTop } = view;
    expect(scrollTop).to.be.above(500);
    await press('Enter');
    expect([focused().role, focused().textContent.trim()]).to.eql(['heading', 'about']);
    await showsOnly(stack, 'about');
    expect(backButtonOf(about).ariaLabel).to.equal('Back');
    await click(backButtonOf(about));
    await showsOnly(stack, 'home');
    expect([focused(), view.scrollTop]).to.eql([open, scrollTop]);
  });

  it('gives the focus to a field that asks for it', async () => {
    const { stack, edit } = await mountStack();
    edit.querySelector('input').autofocus = true;
    await stack.push(edit);
    expect(focused().localName).to.equal('input');
  });

  it('keeps the order of pages that load, and shows one for a double click', async () => {
    const { stack } = await mountStack();
    const slow = deferred();
    const pushes = [
      stack.push(slow.source),
      stack.push(slow.source, { lang: 'fr' }),
      stack.push('about'),
    ];
    expect([stack.depth, stack.loading]).to.eql([1, true]);
    slow.resolve(newPage('slow'));
    expect((await Promise.all(pushes)).map((page) => page && page.id + page.lang)).to.eql([
      null,
      'slowfr',
      'about',
    ]);
    expect([stack.depth, stack.currentPage.id, stack.loading]).to.eql([3, 'about', false]);
  });

  it('stays on its page when a load fails or is given up', async () => {
    const { stack, about } = await mountStack();
    await stack.push(about);
    const [failing, abandoned] = [deferred(), deferred()];
    const failure = stack.replace(failing.source).catch(({ message }) => message);
    failing.reject(new Error('Offline'));
    expect(await failure).to.equal('Offline');
    const late = stack.push(abandoned.source);
    stack.pop();
    abandoned.resolve(newPage('late'));
    await laidOut(stack);
    expect([await late, stack.currentPage, stack.loading]).to.eql([null, about, false]);
  });

  it('warns of what is no page, and moves no element from elsewhere', async () => {
    const { stack, open, home } = await mountStack();
    for (const source of ['missing', 7, open, () => undefined]) {
      expect(await stack.push(source)).to.equal(null);
      expect(takeWarnings().join()).to.contain('a page cannot be');
    }
    expect([stack.depth, home.contains(open)]).to.eql([1, true]);
  });

  it('follows a framework that removes its pages', async () => {
    const { stack, about, home } = await mountStack();
    await stack.push(about);
    about.remove();
    expect(stack.currentPage).to.equal(home);
    home.remove();
    await showsOnly(stack, 'edit');
    expect(about.outerHTML).to.match(/^<u-page id="about">/);
  });

  it('takes a new first child as its root, under the pages that were pushed', async () => {
    const { stack, home } = await mountStack();
    await stack.push('edit');
    home.replaceWith(newPage('fresh'));
    await laidOut(stack);
    expect([stack.depth, stack.pop().id]).to.eql([2, 'edit']);
    await showsOnly(stack, 'fresh');
  });

  it('closes a dialog on a page that it hides, and takes the focus to the next', async () => {
    const { stack, home } = await mountStack();
    const dialog = home.appendChild(document.createElement('u-dialog'));
    await opening(dialog, () => void dialog.show());
    await stack.push('about');
    await eventually(() => expect([dialog.open, focused().role]).to.eql([false, 'heading']));
  });

  it('takes the focus from a drawer that closes after a push', async () => {
    const { stack, open } = await mountStack();
    const drawer = stack.parentNode.appendChild(document.createElement('u-drawer'));
    open.focus();
    await opening(drawer, () => void drawer.show());
    await stack.push('about');
    drawer.close();
    await eventually(() => expect(focused().role).to.equal('heading'));
  });

  it('keeps the focus for a page with nothing to focus, and the place of a plain scroller', async () => {
    const { stack, home, open } = await mountStack();
    home.insertAdjacentHTML(
      'beforeend',
      '<div slot="footer" style="height: 50px; overflow: auto"><div style="height: 500px"></div></div>',
    );
    home.lastElementChild.scrollTop = 120;
    open.focus();
    await stack.push(document.createElement('u-page'));
    await showsOnly(stack, '');
    expect(document.activeElement.id).to.equal('stack');
    stack.pop();
    expect(home.lastElementChild.scrollTop).to.equal(120);
  });

  it('ends in the right state after any calls during its transitions', async () => {
    const calls = fc.array(fc.constantFrom('push', 'push', 'pop', 'replace', 'clear'), {
      maxLength: 12,
    });
    const stack = await mount(`<u-page-stack></u-page-stack>`, 'height: 100px');
    const property = fc.asyncProperty(calls, async (names) => {
      const expected = [];
      stack.clear();
      names.forEach((name, at) => {
        if (name === 'clear') expected.length = 0;
        if (name === 'replace' || (name === 'pop' && expected.length > 1)) expected.pop();
        const takesPage = name === 'push' || name === 'replace';
        if (takesPage) expected.push(`p${at}`);
        stack[name](takesPage ? newPage(`p${at}`) : undefined);
      });
      for (const page of stack.children) page.getAnimations().forEach((each) => each.finish());
      await eventually(() => {
        expect([...stack.children].map(({ id }) => id)).to.eql(expected);
        expect(shownIds(stack)).to.eql(expected.slice(-1));
      });
    });
    await fc.assert(property, { seed: 7, numRuns: 25 });
  });

  it('slides in from the end of the line, by transform and opacity alone', async () => {
    for (const [dir, translate] of [
      ['ltr', '15%'],
      ['rtl', '-15%'],
    ]) {
      const { stack, about } = await mountStack();
      stack.dir = dir;
      await stack.push(about);
      const [keyframe] = about.getAnimations()[0].effect.getKeyframes();
      expect(keyframe).to.include({ offset: 0, opacity: '0', translate });
      expect(keyframe).to.have.keys(
        'offset',
        'computedOffset',
        'easing',
        'composite',
        'opacity',
        'translate',
      );
    }
  });

  itWithDevtools('emulate media', 'changes pages at once under reduced motion', () =>
    withMedia({ 'prefers-reduced-motion': 'reduce' }, async () => {
      const { stack } = await mountStack();
      await stack.push('about');
      expect(shownIds(stack)).to.eql(['about']);
    }),
  );

  it("follows the browser's Back and Forward, and keeps its history in step", async () => {
    const body = markup.replace('id="stack"', 'id="stack" browser-history');
    const page = await openPage({ head: script, body });
    const stack = page.document.getElementById('stack');
    const travel = async (go) => {
      go();
      await oneEvent(page, 'popstate');
      return stack.currentPage.id;
    };
    await stack.push('about');
    await stack.push('stamped');
    expect(await travel(() => page.history.back())).to.equal('about');
    expect(await travel(() => page.history.forward())).to.equal('copy');

    // A push straight after a pop waits for the browser to have gone back.
    expect(await travel(() => (stack.pop(), stack.push('edit')))).to.equal('edit');
    page.location.hash = 'part';
    await oneEvent(page, 'hashchange');
    expect(stack.depth).to.equal(3);
    expect(await travel(() => page.history.back())).to.equal('edit');
    expect(await travel(() => page.history.back())).to.equal('about');
    expect(await travel(() => page.history.back())).to.equal('home');
    expect(page.problems).to.eql([]);
  });
});

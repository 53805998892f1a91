import { expect, oneEvent } from '@open-wc/testing';
import { eventually, part } from '../../harness/support/dom.js';
import { itExceptIn } from '../../harness/support/engine.js';
import { desktop, openExample, phone } from '../../harness/support/examples.js';
import { mouseDown, startDrag } from '../../harness/support/gestures.js';
import { click, press, type } from '../../harness/support/input.js';
import { buttonsOf, restsAt } from '../../harness/support/list-items.js';
import { openFrame } from '../../harness/support/page.js';

const [first, second, third, fourth] = [
  'Allotment society',
  'Night trains',
  'Build server',
  'City library',
];

async function openInbox(width = 600) {
  const example = await openExample('inbox', width);
  const list = example.byId('list');
  const showsFirst = (...senders) =>
    eventually(() => {
      const avatars = senders.map((_, index) => list.itemAtIndex(index).querySelector('u-avatar'));
      expect(avatars.map(({ name }) => name)).to.eql(senders);
    });
  return { ...example, list, showsFirst };
}

describe('examples/inbox.html', () => {
  it('deletes a message by a swipe, and undoes that', async () => {
    const { list, use, showsFirst } = await openInbox();
    const row = list.itemAtIndex(1);
    const mouse = await startDrag(await mouseDown(row), [1, 0]);
    await mouse.moveBy(70, 0, 3);
    await mouse.letGo();
    await restsAt(row, 52);
    await click(buttonsOf(row, 'leading')[0]);
    await showsFirst(first, third);
    await use('Undo');
    await showsFirst(first, second, third);
    expect(list.count).to.equal(100_000);
  });

  it('deletes a selection, also of everything, and undoes that', async () => {
    const { list, use, showsFirst } = await openInbox();
    await use('Select');
    await click(list.itemAtIndex(0));
    await click(list.itemAtIndex(2));
    await use('Delete selected');
    await showsFirst(second, fourth);

    await use('Select');
    await click(list.itemAtIndex(1));
    await press('Control+a');
    await use('Delete selected');
    expect(list.querySelector('[slot=empty]').checkVisibility()).to.equal(true);
    await use('Undo');
    await showsFirst(second, fourth);
  });

  it('reorders and refreshes', async () => {
    const { list, use, showsFirst } = await openInbox();
    await use('Reorder');
    const { left, top } = part(list.itemAtIndex(0), 'handle').getBoundingClientRect();
    const dragging = await mouseDown([left + 10, top + 30]);
    await dragging.moveBy(0, 80, 4);
    await dragging.lift();
    await showsFirst(second, first);

    const pulling = await startDrag(await mouseDown([200, 130]), [0, 1]);
    await pulling.moveBy(0, 200, 4);
    await pulling.letGo();
    await showsFirst('Repair café', second);
  });

  for (const width of [desktop, phone]) {
    it(`reads, answers and deletes mail at ${width} px`, async () => {
      const { list, use, find, byId, showsFirst } = await openInbox(width);
      const { to, subject } = byId('draft').elements;
      const open = async (index) => {
        if (width === phone && byId('layout').depth > 1) await use('Back');
        await find(width === phone ? 'Folders' : 'Compose');
        await click(list.itemAtIndex(index));
        await find('Reply');
      };
      await open(1);
      expect([byId('subject').textContent, byId('inbox').active]).to.eql([
        'Your tickets to Vienna',
        width === desktop,
      ]);
      expect(byId('body').scrollWidth).to.equal(byId('body').clientWidth);

      // A reply that was not begun gives way to the next.
      await use('Reply', 'Close');
      await open(3);
      await use('Reply');
      await find('Send');
      expect([to.value, subject.value]).to.eql([
        'hello@citylibrary.example',
        'Re: Two books are due on Friday',
      ]);
      await type('Renewed');
      await use('Close');
      await open(0);
      await use('Reply');
      expect([to.value, byId('unfinished').hidden]).to.eql(['hello@citylibrary.example', false]);
      await use('Send');
      await eventually(() => expect(byId('composer').open).to.equal(false));

      await use('Delete message');
      await showsFirst(second);
      expect([byId('layout').depth, byId('inbox').active]).to.eql([1, true]);
      await use(...(width === phone ? ['Folders'] : []), 'Sent');
      expect(list.model.map(({ text }) => text)).to.eql(['Renewed']);
    });
  }

  it('sends nothing to a blank address, and asks before it discards a draft', async () => {
    const { use, find, byId } = await openInbox(desktop);
    const { to, subject } = byId('draft').elements;
    await use('Compose');
    await find('Send');
    await type('  ');
    await click(subject);
    await type('Plans');
    await use('Send');
    expect([byId('composer').open, to.validity.valid]).to.eql([true, false]);
    await use('Discard', 'Cancel');
    expect([subject.value, byId('view').close()]).to.eql(['Plans', false]);
    await use('Discard', 'Discard');
    await eventually(() => expect([subject.value, byId('composer').open]).to.eql(['', false]));
  });

  // WebKit's history works only for the first frame that adds to it.
  itExceptIn(
    ['webkit'],
    "use a later frame's history",
    'closes the composer for Back, and shows no deleted message for Forward',
    async () => {
      const { page, list, use, find, byId } = await openInbox(desktop);
      await use('Compose');
      await eventually(() => expect(page.location.search).to.equal('?compose=new'));
      await type('choir@example.org');
      page.history.back();
      await find('Compose');
      await eventually(() => expect(byId('composer').open).to.equal(false));
      expect(byId('draft').elements.to.value).to.equal('choir@example.org');

      await find('Compose');
      await click(list.itemAtIndex(1));
      await find('Reply');
      const wentBack = oneEvent(page, 'popstate');
      await use('Delete message');
      await wentBack;
      page.history.forward();
      await eventually(() => expect(byId('gone').checkVisibility()).to.equal(true));
      expect([byId('message').hidden, byId('erase-open').hidden, list.count]).to.eql([
        true,
        true,
        99_999,
      ]);
    },
  );

  itExceptIn(
    ['webkit'],
    "use a later frame's history",
    'has an address for each folder',
    async () => {
      const { page, list, use, byId, showsFirst } = await openInbox(desktop);
      await click(list.itemAtIndex(0));
      await use('Travel');
      await showsFirst(second, 'Mountain huts');
      expect([page.location.search, byId('layout').depth]).to.eql(['?folder=Travel', 1]);
      page.history.back();
      await showsFirst(first, second);
      expect([list.count, byId('folders').querySelector('[aria-current]').text.trim()]).to.eql([
        100_000,
        'Inbox',
      ]);
    },
  );

  it('keeps its toast clear of Compose on a phone', async () => {
    const { list, use, find, byId } = await openInbox(phone);
    await click(list.itemAtIndex(0));
    await use('Delete message');
    await find('Undo');
    expect(part(byId('toast'), 'panel').getBoundingClientRect().bottom).to.be.below(
      part(byId('composer'), 'hint').getBoundingClientRect().top,
    );
  });

  it('gives the focus to Compose when a composer with no opener closes', async () => {
    const page = await openFrame('/examples/inbox.html?compose=new', desktop);
    const { to } = page.document.getElementById('draft').elements;
    await eventually(() => expect(page.document.activeElement === to).to.equal(true));
    await press('Escape');
    await eventually(() => expect(page.document.activeElement.id).to.equal('write'));
  });

  it('filters by a chip and by words', async () => {
    const { use, showsFirst, list } = await openInbox();
    await use('Unread');
    await showsFirst(first, second, fourth);
    await click(list.itemAtIndex(0));
    await use('Back');
    await showsFirst(first, second, fourth);
    await use('Search');
    await type('vienna');
    await eventually(() => expect(list.count).to.equal(1));
  });
});

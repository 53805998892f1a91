import { expect } from '@open-wc/testing';
import {
  chipsOf,
  drawnOptions,
  expectActive,
  expectOptions,
  mountComboBox,
  scrollerOf,
} from '../harness/support/combo-boxes.js';
import { eventually, laidOut, part, record } from '../harness/support/dom.js';
import { dataOf, retype, textOf } from '../harness/support/forms.js';
import { click, press, type } from '../harness/support/input.js';
import { closing, expectInWindow, opening, panelBox } from '../harness/support/overlays.js';
import { takeWarnings } from '../harness/support/warnings.js';

const parts = (length) => Array.from({ length }, (_, value) => ({ value, text: `Part ${value}` }));

/** A source whose requests wait for the test. */
function heldSource(all) {
  const requests = [];
  const source = (request) =>
    new Promise((resolve, reject) => {
      const found = all.filter(({ text }) => text.includes(request.filterText));
      const answer = () =>
        resolve({ items: found.slice(request.start, request.end), count: found.length });
      requests.push({ ...request, answer, resolve, reject });
    });
  const next = (filterText) =>
    eventually(() => {
      const request = requests.find(
        (each) => each.filterText === filterText && !each.signal.aborted,
      );
      expect(request, `a request for "${filterText}"`).not.to.equal(undefined);
      return requests.splice(requests.indexOf(request), 1)[0];
    });
  return { source, requests, next };
}

describe('<u-combo-box> with a model', () => {
  it('chooses nothing by itself, has a value wait for its item, and gives that item back', async () => {
    const box = await mountComboBox('', { value: 2 });
    const model = parts(5);
    expect(dataOf(box.form)).to.equal('');
    box.model = model;
    expect([
      dataOf(box.form),
      box.currentText,
      box.selectedIndex,
      box.selectedItems[0] === model[2],
    ]).to.eql(['n=2', 'Part 2', 2, true]);
    box.selectedIndex = 0;
    expect(box.value).to.equal('0');
    box.form.reset();
    expect(box.value).to.equal('');
  });

  it("keeps a chosen item's text when the application's own search drops it, and follows a new text", async () => {
    const all = parts(30);
    const box = await mountComboBox('filterable', { model: all, value: '7' });
    box.addEventListener('u-filter-changed', ({ detail }) => {
      box.model = all.filter(({ text }) => text.includes(detail.filterText));
    });
    await press('Control+a');
    await type('29');
    await expectActive(box, 'Part 29');
    await press('Escape');
    expect([box.value, textOf(box)]).to.eql(['7', 'Part 7']);
    all[7] = { value: 7, text: 'Renamed' };
    box.model = all;
    expect(textOf(box)).to.equal('Renamed');
  });

  it('sorts and filters without changing the array, and heads each group', async () => {
    const model = Object.freeze([
      { text: 'Éclair', group: 'Cakes' },
      { text: 'Bagel', group: 'Bread', disabled: true },
      { text: 'Baguette', group: 'Bread', subtitleText: 'French' },
    ]);
    const box = await mountComboBox('filterable sort="group, text descending"', { model });
    await opening(box);
    await expectOptions(box, ['Baguette', 'Bagel', 'Éclair']);
    expect(
      [...box.shadowRoot.querySelectorAll('[part=heading]')].map((node) => node.textContent),
    ).to.eql(['Bread', 'Cakes']);
    await press('ArrowDown', 'ArrowDown');
    await expectActive(box, 'Éclair');
    await type('french');
    await expectOptions(box, ['Baguette']);
    await type('x');
    expect(part(box, 'empty').textContent).to.equal('No matches');
  });

  it('takes typed letters while it is closed', async () => {
    const box = await mountComboBox('model="One, Two, Three"');
    await press('t', 't');
    expect([box.value, box.open]).to.eql(['Three', false]);
  });

  it('warns of a bad model or sort', async () => {
    await mountComboBox('', { model: [{ label: 'One' }] });
    await mountComboBox('model="One" sort="text sideways"');
    expect(takeWarnings().length).to.equal(2);
  });
});

describe('a long <u-combo-box>', () => {
  const optionsFrom = (start) =>
    parts(1000)
      .slice(start, start + 10)
      .map(({ value, text }) => `<u-option value="${value}">${text}</u-option>`)
      .join('');
  const grouped = Array.from(
    { length: 100 },
    (_, group) => `<u-option-group text="Group">${optionsFrom(10 * group)}</u-option-group>`,
  ).join('');

  for (const [supply, count, mountBox] of [
    ['a model', 1_000_000, (attributes) => mountComboBox(attributes, { model: parts(1_000_000) })],
    ['children in groups', 1000, (attributes) => mountComboBox(attributes, {}, grouped)],
  ]) {
    it(`draws a few of ${supply}, and reaches any by keys, by scrolling and by typing`, async () => {
      const box = await mountBox('filterable value="500"');
      await opening(box);
      await expectActive(box, 'Part 500');
      expect(drawnOptions(box).length).to.be.below(60);
      expectInWindow(panelBox(box));
      await press('PageDown', 'ArrowDown');
      await expectActive(box, 'Part 511');

      scrollerOf(box).scrollTop = 1e9;
      const last = await eventually(() => {
        const option = drawnOptions(box).at(-1);
        expect(option.ariaPosInSet).to.equal(`${count}`);
        expect(option.getBoundingClientRect().bottom).to.be.closeTo(panelBox(box).bottom, 2);
        return option;
      });
      await closing(box, () => click(last));
      expect(box.value).to.equal(`${count - 1}`);

      await retype(box, `${count - 2}`);
      await expectActive(box, `Part ${count - 2}`);
      await closing(box, () => press('Enter'));
      expect(box.currentText).to.equal(`Part ${count - 2}`);
      await opening(box, () => press('ArrowDown'));
      await expectActive(box, `Part ${count - 2}`);
    });
  }

  it('shows as many as maximum-visible-items', async () => {
    const box = await mountComboBox('maximum-visible-items="4"', { model: parts(500) });
    await opening(box, () => press('End'));
    await expectActive(box, 'Part 499');
    expect(scrollerOf(box).clientHeight).to.equal(4 * drawnOptions(box)[0].offsetHeight - 1);
  });
});

describe('<u-combo-box> with a data source', () => {
  it('asks only while it is open, says that it is loading, and pages as it scrolls', async () => {
    const { source, requests, next } = heldSource(parts(1000));
    const box = await mountComboBox('filterable', { dataSource: source });
    await laidOut(box);
    expect(requests).to.eql([]);
    await opening(box);
    const first = await next('');
    expect([box.loading, part(box, 'loading').textContent, first.start]).to.eql([
      true,
      'Loading…',
      0,
    ]);
    first.answer();
    await expectOptions(box, ['Part 0', 'Part 1']);
    await eventually(() => expectInWindow(panelBox(box)));
    scrollerOf(box).scrollTop = 1e9;
    const last = await next('');
    expect(last.start).to.equal(900);
    await eventually(() => expectInWindow(drawnOptions(box).at(-1).getBoundingClientRect()));
    await click(drawnOptions(box).at(-1));
    expect([box.value, box.open]).to.eql(['', true]);
    last.answer();
    await eventually(() => expect(drawnOptions(box).at(-1).text).to.equal('Part 999'));
  });

  it('never shows a stale answer, and lets no key choose from results that are not here', async () => {
    const { source, next } = heldSource(parts(1000));
    const box = await mountComboBox('filterable', { dataSource: source });
    await type('1');
    const stale = await next('1');
    await type('2');
    const fresh = await next('12');
    stale.answer();
    await press('Enter');
    expect([stale.signal.aborted, box.value, box.open, drawnOptions(box)]).to.eql([
      true,
      '',
      true,
      [],
    ]);
    fresh.answer();
    await expectActive(box, 'Part 12');
    await closing(box, () => press('Enter'));

    await retype(box, '777');
    (await next('777')).answer();
    await expectOptions(box, ['Part 777']);
    await press('Escape');
    expect([dataOf(box.form), textOf(box)]).to.eql(['n=12', 'Part 12']);
  });

  it('says that it failed, and tries again for its button or Enter', async () => {
    const { source, next } = heldSource(parts(3));
    const box = await mountComboBox('', { dataSource: source });
    const failures = record(box, 'u-load-failed');
    const failure = () =>
      eventually(() => expect(part(box, 'failure').textContent).to.contain('could not'));
    await opening(box);
    (await next('')).reject(new Error('Down'));
    await failure();
    await click(part(box, 'retry'));
    (await next('')).resolve({ items: [{ name: 'No text' }] });
    await eventually(() => expect(failures.length).to.equal(2));
    await press('Enter');
    (await next('')).answer();
    await expectOptions(box, ['Part 0']);
    expect(failures.map(({ detail }) => detail.error.message)).to.eql([
      'Down',
      'Item 0 of the data source has no text. Give { value, text }.',
    ]);
    box.reload();
    (await next('')).resolve({ items: ['New'] });
    await expectOptions(box, ['New']);
  });

  it('submits a value that it has not loaded, and takes its text from wherever that comes', async () => {
    const { source, next } = heldSource(parts(3));
    const box = await mountComboBox(
      'multiple',
      { dataSource: source },
      '<u-option value="9" selected>Nine</u-option>',
    );
    expect(chipsOf(box)).to.eql(['Nine']);
    box.selectedItems = [{ value: 8, text: 'Eight' }];
    box.values = ['8', '2'];
    expect([chipsOf(box), dataOf(box.form)]).to.eql([['Eight', '2'], 'n=8&n=2']);
    await opening(box);
    (await next('')).answer();
    await eventually(() => expect(chipsOf(box)).to.eql(['Eight', 'Part 2']));
  });

  for (const [attributes, meanwhile] of [
    ['filterable', ''],
    ['allow-custom-value', 'part 2'],
  ]) {
    it(`chooses the option that was typed in full once it arrives, with ${attributes}`, async () => {
      const { source, requests } = heldSource([]);
      const box = await mountComboBox(attributes, { dataSource: source });
      await type('part 2');
      await press('Tab');
      expect(box.value).to.equal(meanwhile);
      const changes = record(box, 'change');
      for (const { resolve } of requests) resolve({ items: parts(3) });
      await eventually(() =>
        expect([box.value, textOf(box), changes.length]).to.eql(['2', 'Part 2', 1]),
      );
    });
  }

  describe('whose form is submitted before the typed option has arrived', () => {
    async function submitEarly(attributes) {
      const { source, requests } = heldSource([]);
      const box = await mountComboBox(`${attributes} value="0"`, { dataSource: source });
      const { form } = box;
      form.insertAdjacentHTML('afterbegin', '<u-button type="submit">Go</u-button>');
      const sent = [];
      form.addEventListener('submit', (event) => {
        event.preventDefault();
        sent.push(dataOf(form));
      });
      await retype(box, 'part 2');
      await click(form.firstElementChild);
      expect([sent, box.validationMessage]).to.eql([[], 'Loading…']);
      async function submitOnceValid() {
        await eventually(() => expect(form.matches(':valid')).to.equal(true));
        expect(sent).to.eql([]);
        form.requestSubmit();
        return sent;
      }
      return { box, requests, submitOnceValid };
    }

    for (const attributes of ['filterable', 'allow-custom-value']) {
      it(`is invalid until it has that option, with ${attributes}`, async () => {
        const { requests, submitOnceValid } = await submitEarly(attributes);
        for (const { resolve } of requests) resolve({ items: parts(3) });
        expect(await submitOnceValid()).to.eql(['n=2']);
      });
    }

    it('keeps the text if no option has it', async () => {
      const { requests, submitOnceValid } = await submitEarly('allow-custom-value');
      for (const { resolve } of requests) resolve({ items: [] });
      expect(await submitOnceValid()).to.eql(['n=part+2']);
    });

    it('is valid again if the source fails', async () => {
      const { box, requests, submitOnceValid } = await submitEarly('filterable');
      const failures = record(box, 'u-load-failed');
      requests.at(-1).reject(new Error('Offline'));
      expect([await submitOnceValid(), failures.length]).to.eql([['n=0'], 1]);
    });

    it('is valid at once with a later choice', async () => {
      const { box, submitOnceValid } = await submitEarly('filterable');
      box.value = '1';
      expect(await submitOnceValid()).to.eql(['n=1']);
    });
  });

  it('aborts its request when it is removed', async () => {
    const { source, next } = heldSource([]);
    const box = await mountComboBox('', { dataSource: source });
    await opening(box);
    const { signal } = await next('');
    box.remove();
    expect(signal.aborted).to.equal(true);
  });
});

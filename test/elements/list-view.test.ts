import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { behavesLikeEveryCollection, collectionProperties } from '../harness/suites/collection.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isNamedAndDescribed } from '../harness/suites/naming.js';
import { box, eventually, laidOut, mount, part, record, updated } from '../harness/support/dom.js';
import { click, type } from '../harness/support/input.js';
import {
  bottomOf,
  expectFilled,
  heightOf,
  idsInView,
  messages,
  mountList,
  rested,
  rowsOf,
  rowWith,
  topOf,
  viewSize,
} from '../harness/support/lists.js';
import { openPage, script } from '../harness/support/page.js';
import { takeWarnings } from '../harness/support/warnings.js';

const texts = (list) =>
  [...list.querySelectorAll('[aria-posinset]')].map((row) => row.textContent.trim());

describe('<u-list-view>', () => {
  isNamedAndDescribed(
    (attributes) => `<u-list-view ${attributes}><u-listitem>Row</u-listitem></u-list-view>`,
    { role: 'list', takesLabels: false },
  );
  behavesLikeEveryElement(
    `<u-list-view model="3" aria-label="Rows" style="height: 100px">
      <template><div>Row {{index}}</div></template>
    </u-list-view>`,
    {
      focusable: true,
      values: { currentIndex: 1 },
      except: [...collectionProperties, 'sectionDelegate', 'sectionOf'],
    },
  );
  behavesLikeEveryCollection(
    (content) =>
      `<u-list-view><template><div style="height: 30px">{{name}}</div></template>${content}</u-list-view>`,
  );

  describe('with a delegate', () => {
    it('renders only the rows near the view, in the light DOM and in order', async () => {
      const list = await mountList({ model: messages(100_000), delegate: rowsOf() });
      expect(list.count).to.equal(100_000);
      expect(list.querySelectorAll('[slot=row]').length).to.be.within(8, 30);
      list.positionViewAtIndex(500);
      list.scrollTop -= 300;
      await laidOut(list);
      expectFilled(list);
      expect(list.querySelectorAll('[slot=row]').length).to.be.within(8, 40);
    });

    it('takes a template, a node, or a string that stays text', async () => {
      const node = Object.assign(document.createElement('p'), { textContent: 'node' });
      const list = await mountList({
        model: [html`<i>template</i>`, node, '<b>text</b>'],
        delegate: (item) => item,
      });
      expect(texts(list)).to.eql(['template', 'node', '<b>text</b>']);
      expect(list.querySelector('b')).to.equal(null);
    });

    it('shows nodes that the delegate keeps, wherever they were before', async () => {
      const nodes = messages(300).map(({ id }) => {
        const node = Object.assign(document.createElement('div'), { style: 'height: 40px' });
        node.dataset.id = id;
        return node;
      });
      const list = await mountList({ model: 300, delegate: (index) => nodes[index] });
      for (const index of [100, 0, 10, 100, 5, 0]) {
        list.positionViewAtIndex(index);
        expectFilled(list);
      }
    });

    it('recycles its rows', async () => {
      const list = await mountList({ model: 10_000, delegate: rowsOf() });
      const seen = new Set();
      for (let index = 0; index < 2000; index += 7) {
        list.positionViewAtIndex(index);
        for (const row of list.querySelectorAll('[data-id]')) seen.add(row);
      }
      expect(seen.size).to.be.below(50);
    });

    it('never shows what was typed in one row on another item', async () => {
      const list = await mountList({
        model: 1000,
        delegate: () => html`<input aria-label="Note" />`,
      });
      await click(list.querySelector('input'));
      await type('mine');
      document.activeElement.blur();
      for (const index of [200, 400, 600]) {
        list.positionViewAtIndex(index);
        expect([...list.querySelectorAll('input')].map(({ value }) => value).join('')).to.equal('');
      }
    });

    it('draws again when the same array is assigned, and keeps its rows for a new function', async () => {
      const model = ['a', 'b'];
      const list = await mountList({ model, delegate: (item) => item });
      const first = list.itemAtIndex(0);
      model.push('c');
      list.model = model;
      list.delegate = (item) => item.toUpperCase();
      expect([list.count, list.itemAtIndex(0) === first, texts(list)]).to.eql([
        3,
        true,
        ['A', 'B', 'C'],
      ]);
    });

    it('keeps the other rows when it throws for one, and says so once', async () => {
      const draw = rowsOf(() => 40);
      const list = await mountList({
        model: 1000,
        delegate: (index) => {
          if (index === 2) throw new Error('No such sender');
          return draw(index);
        },
      });
      for (const index of [500, 0, 500, 0]) list.positionViewAtIndex(index);
      expect(idsInView(list).slice(0, 4)).to.eql([0, 1, 3, 4]);
      expect(takeWarnings()).to.eql([
        '<u-list-view>: delegate threw for row 2: Error: No such sender',
      ]);
    });

    it('keeps its rows when a section delegate throws, and says so once', async () => {
      const list = await mountList({
        model: 1000,
        delegate: rowsOf(() => 40),
        sectionOf: () => 'All',
        sectionDelegate: () => {
          throw new Error('No such section');
        },
      });
      expect(idsInView(list).slice(0, 3)).to.eql([0, 1, 2]);
      expect(list.querySelector('[data-section]').ariaHidden).to.equal('true');
      expect(takeWarnings()).to.eql([
        '<u-list-view>: sectionDelegate threw for row 0: Error: No such section',
      ]);
    });

    it('puts its rows back when a parent clears its children', async () => {
      const list = await mountList({ model: 1000, delegate: rowsOf() });
      list.replaceChildren();
      await eventually(() => expectFilled(list));
    });

    it('measures rows of our own elements at once', async () => {
      const list = await mountList({
        model: 5000,
        delegate: (index) =>
          html`<u-listitem-layout
            data-id=${index}
            title-text="Title"
            subtitle-text=${index % 3 ? 'Subtitle' : ''}
          ></u-listitem-layout>`,
      });
      list.positionViewAtIndex(3000, 'end');
      expect(bottomOf(list, 3000)).to.be.closeTo(viewSize, 1);
      await rested(list);
      expect(bottomOf(list, 3000)).to.be.closeTo(viewSize, 1);
    });
  });

  describe('with a <template>', () => {
    const mountTemplate = (content, model) =>
      mountList({ model }, '', `<template>${content}</template>`);

    it('fills texts and attributes from fields, as text', async () => {
      const list = await mountTemplate(
        '<p title="To {{ to.name }}" hidden="{{gone}}" aria-busy="{{gone}}">{{index}}: {{text}}{{missing.deep}}</p>',
        [
          { to: { name: '"x"' }, text: '<b>{{index}}</b>', gone: false },
          { to: {}, text: 0, gone: true },
        ],
      );
      const rows = [...list.querySelectorAll('p')];
      expect(rows.map((row) => [row.title, row.hidden, row.ariaBusy, row.textContent])).to.eql([
        ['To "x"', false, 'false', '0: <b>{{index}}</b>'],
        ['To ', true, 'true', '1: 0'],
      ]);
    });

    it('names a plain item {{item}}, and takes its model from the attribute', async () => {
      const list = await mountList({}, `model='["a", "b"]'`, '<template>{{item}}</template>');
      expect(texts(list)).to.eql(['a', 'b']);
    });

    it('evaluates no code', async () => {
      let calls = 0;
      const list = await mountTemplate(
        '<a href="{{url}}" onclick="{{code}}">{{1+1}}{{run}}{{constructor.name}}</a>',
        [{ url: ' Java\nScript:void 0', code: 'void 0', run: () => calls++ }],
      );
      const link = list.querySelector('a');
      expect([link.getAttributeNames(), link.textContent, calls]).to.eql([[], '', 0]);
      expect(takeWarnings().join()).to.contain('onclick would run as code');
    });

    it('has the right geometry on its first render under a strict policy', async () => {
      const page = await openPage({
        head: script,
        body: '<u-list-view><template><div data-id="{{index}}">{{item}}</div></template></u-list-view>',
        headers: {
          'Content-Security-Policy':
            "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'",
        },
      });
      const list = page.document.querySelector('u-list-view');
      list.style.height = '200px';
      list.model = 1_000_000;
      list.positionViewAtIndex(900_000);
      expect(topOf(list, 900_000)).to.be.closeTo(0, 1);
      expect(page.problems).to.eql([]);
    });
  });

  describe('with neither', () => {
    const drawRange = (list, { start, end }, attributes = true) =>
      render(
        messages(end - start, start).map(
          ({ id }) =>
            html`<div
              data-id=${id}
              data-index=${attributes ? id : ''}
              .style=${`height: ${heightOf(id)}px`}
            ></div>`,
        ),
        list,
      );
    const frameworks = {
      'at once': (list, range) => drawRange(list, range, false),
      later: (list, range) => setTimeout(() => drawRange(list, range), 20),
    };

    for (const [when, draw] of Object.entries(frameworks)) {
      it(`positions the rows that a framework renders ${when}`, async () => {
        const list = await mountList();
        const ranges = record(list, 'u-range-changed');
        list.addEventListener('u-range-changed', ({ detail }) => draw(list, detail));
        list.model = 1_000_000;
        await eventually(() => expectFilled(list));
        list.positionViewAtIndex(777_777, 'center');
        await eventually(() => {
          expectFilled(list);
          expect(topOf(list, 777_777) + heightOf(777_777) / 2).to.be.closeTo(viewSize / 2, 1);
        });
        await rested(list);
        expect(list.renderedRange).to.eql(ranges.at(-1).detail);
        expect(rowWith(list, 777_777).ariaPosInSet).to.equal('777778');

        const top = topOf(list, 777_777);
        list.scrollTop -= 150;
        await rested(list);
        expect(topOf(list, 777_777)).to.be.closeTo(top + 150, 1);
      });
    }
  });

  describe('with plain children', () => {
    const children = messages(30)
      .map(({ id }) => `<div data-id="${id}" style="height: 40px; margin: 5px"></div>`)
      .join('');

    it('takes them as its rows, and follows their changes', async () => {
      const list = await mountList({}, '', `<u-action></u-action>${children}`);
      list.positionViewAtIndex(10);
      expect([list.count, topOf(list, 10)]).to.eql([30, 5]);
      const removed = rowWith(list, 2);
      removed.remove();
      rowWith(list, 3).hidden = true;
      await laidOut(list);
      expect([list.count, topOf(list, 10), list.indexOf(rowWith(list, 10))]).to.eql([28, 5, 8]);
      expect(removed.getAttributeNames()).to.eql(['data-id', 'style']);
    });

    it('is as tall as they are when it has no height', async () => {
      const list = await mount(`<u-list-view>${children}</u-list-view>`);
      expect(list.offsetHeight).to.equal(30 * 50);
    });
  });

  describe('around its rows', () => {
    const slots = `<div slot="header" style="height: 60px"></div><div slot="footer" style="height: 30px"></div><p slot="empty">None</p>`;

    it('has a header and a footer, and an empty slot only while there are no rows', async () => {
      const list = await mountList({ model: 0, delegate: rowsOf() }, '', slots);
      const [, footer, empty] = list.children;
      expect(empty.checkVisibility()).to.equal(true);
      list.model = 1_000_000;
      await updated(list);
      expect([empty.checkVisibility(), topOf(list, 0)]).to.eql([false, 60]);
      list.positionViewAtEnd();
      expect(box(footer, list)[1]).to.be.closeTo(viewSize - 30, 1);
      expect(bottomOf(list, 999_999)).to.be.closeTo(viewSize - 30, 1);
      list.positionViewAtBeginning();
      expect(topOf(list, 0)).to.equal(60);
    });

    it('counts margins and padding', async () => {
      const list = await mountList(
        { model: 1000, delegate: rowsOf() },
        'top-margin="50" bottom-margin="20"',
      );
      list.style.padding = '10px';
      await laidOut(list);
      expect([topOf(list, 0), list.contentY]).to.eql([60, -50]);
      list.positionViewAtIndex(500);
      expect(topOf(list, 500)).to.be.closeTo(0, 1);
      list.positionViewAtEnd();
      expect(bottomOf(list, 999)).to.be.closeTo(viewSize - 30, 1);
      expect(list.atYEnd).to.equal(true);
    });

    it('marks sections, and pins the heading until the next one pushes it out', async () => {
      const list = await mountList({
        model: 100_000,
        delegate: rowsOf(() => 40),
        sectionOf: (index) => `Part ${Math.floor(index / 50)}`,
      });
      const pinned = () => list.querySelector('[slot=pinned]');
      list.positionViewAtIndex(5030);
      const [, top, , height] = box(pinned(), list);
      expect([pinned().textContent, top]).to.eql(['Part 100', 0]);
      expect(topOf(list, 5030)).to.be.closeTo(height, 1);

      list.positionViewAtIndex(5050);
      expect(rowWith(list, 5050).parentElement.getAttribute('aria-description')).to.equal(
        'Part 101',
      );
      list.contentY -= 10;
      expect(pinned().textContent).to.equal('Part 100');
      expect(box(pinned(), list)[1]).to.be.closeTo(10 - height, 1);
    });

    it('draws headings from a template', async () => {
      const list = await mountList(
        { model: [{ kind: 'a' }, { kind: 'a' }, { kind: 'b' }] },
        'section-of="kind"',
        '<template>row</template><template slot="section"><b>{{section}}</b></template>',
      );
      expect([...list.querySelectorAll('[slot=row]')].map((each) => each.textContent)).to.eql([
        'a',
        'row',
        'row',
        'b',
        'row',
      ]);
    });

    it('asks for more near the end, once for each count', async () => {
      const list = await mountList({ model: messages(100), delegate: rowsOf() });
      const counts = [];
      list.addEventListener('u-end-reached', ({ detail }) => {
        counts.push(detail.count);
        list.model = [...list.model, ...messages(100, detail.count)];
      });
      list.positionViewAtIndex(90, 'end');
      expect(counts).to.eql([]);
      list.scrollTop = list.scrollHeight;
      await rested(list);
      expect(counts).to.eql([100]);
      expect(bottomOf(list, 99)).to.be.closeTo(viewSize, 1);
    });
  });

  describe('horizontally', () => {
    for (const dir of ['ltr', 'rtl']) {
      it(`reaches any row, and keeps it still, in ${dir}`, async () => {
        const list = await mountList(
          { model: messages(200_000), delegate: rowsOf(heightOf, 'width') },
          `orientation="horizontal" dir="${dir}"`,
        );
        const startOf = (id) => {
          const [left, , width] = box(rowWith(list, id), list);
          return dir === 'ltr' ? left : 300 - left - width;
        };
        expect([startOf(0), rowWith(list, 0).offsetHeight]).to.eql([0, viewSize]);
        list.positionViewAtIndex(150_000);
        await rested(list);
        list.scrollLeft += dir === 'ltr' ? -100 : 100;
        await laidOut(list);
        list.model = [...messages(50, -50).map(({ id }) => ({ id, size: 40 })), ...list.model];
        await rested(list);
        expect(startOf(150_000)).to.be.closeTo(100, 1);
        list.positionViewAtEnd();
        expect(startOf(199_999) + heightOf(199_999)).to.be.closeTo(300, 1);
        expect(dir === 'ltr' ? list.atXEnd : list.atXBeginning).to.equal(true);
      });
    }

    it('keeps its first row as it turns', async () => {
      const list = await mountList({ model: 1000, delegate: rowsOf() });
      list.positionViewAtIndex(300);
      list.orientation = 'horizontal';
      await rested(list);
      expect(box(rowWith(list, 300), list)[0]).to.be.closeTo(0, 1);
    });
  });

  describe('given bad input', () => {
    it('refuses more rows than it can hold', async () => {
      const list = await mountList({ model: 100_000_000, delegate: rowsOf() });
      list.positionViewAtIndex(99_999_999, 'end');
      expect(bottomOf(list, 99_999_999)).to.be.closeTo(viewSize, 1);
      for (const model of [100_000_001, -1, 2.5, 'many', {}]) {
        list.model = model;
        expect(list.count).to.equal(0);
        expect(takeWarnings().join()).to.contain('at most 100,000,000 rows');
      }
    });

    it('stays where it is for an index that it lacks', async () => {
      const list = await mountList({ model: 100, delegate: rowsOf() });
      list.positionViewAtIndex(100);
      expect([list.contentY, takeWarnings()]).to.eql([
        0,
        ['<u-list-view>: index cannot be 100. Use the index of a row, from 0 to 99.'],
      ]);
    });

    it('limits itself to the window when it has no height', async () => {
      const list = await mount(
        '<u-list-view model="1000000"><template>{{index}}</template></u-list-view>',
      );
      await eventually(() => expect(list.offsetHeight).to.equal(innerHeight));
      expect(takeWarnings().join()).to.contain('Give it a height');
    });

    it('survives rows with no size', async () => {
      const list = await mountList({ model: 1_000_000, delegate: () => '' });
      expect(part(list, 'rows').role).to.equal('list');
      expect(list.querySelectorAll('[slot=row]').length).to.be.at.most(2000);
    });
  });
});

import { expect, nextFrame } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, focused, mount, part, record } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { mouseDown, touchDown } from '../harness/support/gestures.js';
import { click, press } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import { openPage, script } from '../harness/support/page.js';
import { takeWarnings } from '../harness/support/warnings.js';

const rectOf = ({ x, y, width, height }) => [x, y, width, height];
const details = (events) => events.map(({ detail }) => detail);

/** Mounts items in a root of 400 by 300, and gives every element that has an id. */
async function scene(content, rootAttributes = '') {
  const root = await mount(
    `<u-item id="root" width="400" height="300" ${rootAttributes}>${content}</u-item>`,
  );
  const named = [root, ...root.querySelectorAll('[id]')];
  return Object.fromEntries(named.map((element) => [element.id, element]));
}

/** Checks both what an item reads back and where it is drawn. */
function expectAt(item, rect, tolerance = 0.1) {
  expectClose(rectOf(item), rect, tolerance, `properties of ${item.id}`);
  expectClose(box(item, item.parentElement), rect, tolerance, `box of ${item.id}`);
}

/** Waits for an item to be drawn somewhere. It reads no property, since that would lay it out. */
function drawnAt(item, rect) {
  return eventually(() => expectClose(box(item, item.parentElement), rect, 0.1, item.id));
}

function inWindow(item, x, y) {
  return Object.values(item.mapToItem(null, x, y));
}

describe('<u-item>', () => {
  behavesLikeEveryElement(
    `<u-item><div>Text</div><u-item anchors="left: parent.left; margins: 8" width="40" height="20"></u-item></u-item>`,
    {
      values: { opacity: 0.5, anchors: 'left: parent.left', state: 'open' },
      except: ['states', 'transitions', 'scopeFocus'],
    },
  );

  describe('geometry', () => {
    const placed = '<u-item id="item" x="10" y="20" width="100" height="50"></u-item>';

    it("is where its properties say, whatever the page's CSS does", async () => {
      const { item } = await scene(placed, 'style="border: 3px solid; padding: 9px"');
      item.style.cssText = 'width: 7px; margin: 30px; position: static';
      expectAt(item, [10, 20, 100, 50]);
      Object.assign(item, { x: -5.5, width: undefined });
      await item.updateComplete;
      expectAt(item, [-5.5, 20, 7, 50]);
    });

    it("outranks the page's limits on a size that is set or anchored", async () => {
      const { item } = await scene(placed);
      item.style.cssText = 'max-width: 30px; min-height: 70px';
      expectAt(item, [10, 20, 100, 50]);
      Object.assign(item, { anchors: 'left: parent.left; right: parent.right', height: undefined });
      expectAt(item, [0, 20, 400, 70]);
    });

    it('reports the first childrenRect', async () => {
      const parent = await mount('<div></div>');
      parent.innerHTML = `<u-item>${placed}</u-item>`;
      const events = record(parent.firstElementChild, 'u-children-rect-changed');
      await parent.firstElementChild.updateComplete;
      expect(events.map(({ detail }) => rectOf(detail.childrenRect))).to.eql([[10, 20, 100, 50]]);
    });

    it("stays in the page's flow until it has a position", async () => {
      const parent = await mount(
        '<div style="width: 200px"><div style="height: 30px"></div><u-item id="item" height="20"></u-item></div>',
      );
      const item = parent.lastElementChild;
      expectAt(item, [0, 30, 200, 20]);
      Object.assign(item, { x: 5, width: 10 });
      await drawnAt(item, [5, 0, 10, 20]);
      expect(parent.offsetHeight).to.equal(30);
    });

    it('turns and scales around its origin', async () => {
      const { root, item } = await scene(placed);
      Object.assign(item, { rotation: 90, scale: 2, transformOrigin: 'BottomRight' });
      await item.updateComplete;
      expectClose(box(item, root), [110, -130, 100, 200], 0.1);
      expect(rectOf(item)).to.eql([10, 20, 100, 50]);
    });

    it('stacks by z, clips, fades and hides', async () => {
      const { root, item, over, inner } = await scene(`
        <u-item id="item" width="50" height="50"><u-item id="inner" x="60" width="20" height="20"></u-item></u-item>
        <u-item id="over" width="50" height="50"></u-item>`);
      const hit = async (x, y) => {
        await root.updateComplete;
        return document.elementFromPoint(...inWindow(root, x, y)).id;
      };
      expect([await hit(5, 5), await hit(65, 5)]).to.eql(['over', 'inner']);
      Object.assign(item, { z: 0.5, clip: true, opacity: 0.25 });
      expect([await hit(5, 5), await hit(65, 5)]).to.eql(['item', 'root']);
      expect(getComputedStyle(item).opacity).to.equal('0.25');
      item.visible = over.visible = item.clip = false;
      expect([await hit(5, 5), await hit(65, 5)]).to.eql(['root', 'root']);
      expectAt(inner, [60, 0, 20, 20]);
    });

    it('fires one event for each property that has changed', async () => {
      const { item } = await scene(placed);
      const values = { x: 1, y: 2, width: 3, height: 4, z: 5, rotation: 6, scale: 7 };
      Object.assign(values, { transformOrigin: 'top', opacity: 0.5, clip: true, visible: false });
      const types = Object.keys(values).map((name) => `u-${name.replace('O', '-o')}-changed`);
      const events = record(item, ...types);
      for (let time = 0; time < 2; time++) {
        item.x = 99;
        await Object.assign(item, values).updateComplete;
      }
      expect(details(events)).to.eql(Object.entries(values).map(([key, to]) => ({ [key]: to })));
    });

    it('keeps childrenRect, and can be sized by it', async () => {
      const { root, item } = await scene(
        `${placed}<u-item x="-10" y="40" width="5" height="60" scale="3"></u-item>`,
      );
      expect(rectOf(root.childrenRect)).to.eql([-10, 20, 120, 80]);
      root.addEventListener('u-children-rect-changed', ({ detail }) => {
        root.height = detail.childrenRect.height;
      });
      item.remove();
      await eventually(() => expect(root.offsetHeight).to.equal(60));
      root.innerHTML = '<div style="width: 30px; height: 15px"></div>';
      expect(rectOf(root.childrenRect)).to.eql([0, 0, 30, 15]);
    });

    it('finds the topmost visible child at a point, through its transform', async () => {
      const { root, item, over } = await scene(
        `${placed}<u-item id="over" x="10" y="40" width="100" height="10"></u-item>`,
      );
      const at = (x, y) => root.childAt(x, y)?.id;
      expect([at(60, 45), at(60, 25), at(60, 90)]).to.eql(['over', 'item', undefined]);
      over.rotation = 90;
      expect([at(15, 45), at(60, 90)]).to.eql(['item', 'over']);
      item.z = 1;
      expect(at(60, 45)).to.equal('item');
      item.visible = false;
      expect(at(60, 45)).to.equal('over');
    });

    it('maps points through rotations, mirrors and CSS transforms', async () => {
      const { root, outer, inner, dot, other } = await scene(`
        <u-item id="outer" x="100" y="50" width="80" height="40" rotation="90" transform-origin="top-left">
          <u-item id="inner" x="10" y="5" width="20" height="20" scale="2" transform-origin="top-left">
            <u-item id="dot" x="3" y="4" width="0" height="0"></u-item>
          </u-item>
        </u-item>
        <u-item id="other" x="20" y="20" width="10" height="10" scale="-1"></u-item>`);
      expect(inner.mapToItem(root, 3, 4)).to.eql({ x: 87, y: 66 });
      expect(inner.mapFromItem(root, 87, 66)).to.eql({ x: 3, y: 4 });
      expect(inner.mapToItem(other, 3, 4)).to.eql({ x: -57, y: -36 });

      root.parentElement.style.transform = 'translate(7px, 3px) skewX(20deg) scale(0.8, 1.3)';
      outer.rotation = 33;
      const mapped = inWindow(inner, 3, 4);
      const { x, y } = dot.getBoundingClientRect();
      expectClose(mapped, [x, y], 0.1);
      expectClose(Object.values(inner.mapFromItem(null, x, y)), [3, 4], 0.1);

      inner.mapToItem('root', 0, 0);
      expect(takeWarnings().join()).to.contain('item cannot be "root". Use an element');
    });
  });

  describe('anchors', () => {
    const pic = '<u-item id="pic" x="100" y="50" width="80" height="60"></u-item>';
    const anchored = (anchors, id = 'item') =>
      `<u-item id="${id}" x="1" y="2" width="20" height="10" anchors="${anchors}"></u-item>`;

    it('ties every line to the parent or a sibling', async () => {
      const { item } = await scene(anchored('') + pic);
      for (const [anchors, rect] of Object.entries({
        'horizontal-center: pic.horizontal-center; top: pic.bottom; top-margin: 5': [130, 115],
        'left: pic.right; left-margin: 5': [185, 2],
        'right: parent.right; bottom: root.bottom; margins: 4; right-margin: 0': [380, 286],
        'anchors.verticalCenter: pic.top; verticalCenterOffset: -3': [1, 42],
        'center-in: parent; horizontal-center-offset: 10; margins: 9': [200, 145],
        'fill: pic; margins: 5; bottom-margin: 15': [105, 55, 70, 40],
        'left: pic.right; right: parent.right': [180, 2, 220, 10],
        'top: parent.top; vertical-center: pic.top': [1, 0, 20, 100],
        'left: pic.right; right: pic.left': [180, 2, 0, 10],
        'fill: pic; fill: undefined': [1, 2],
      })) {
        item.anchors = anchors;
        const expected = Object.assign([0, 0, 20, 10], rect);
        expect(rectOf(item), anchors).to.eql(expected);
        await item.updateComplete;
        expectAt(item, expected);
      }
    });

    it('lines up baselines', async () => {
      const mark = (id) => `<span id="${id}" style="display: inline-block"></span>`;
      const { one, other } = await scene(`
        <u-item id="big" y="30" style="font-size: 40px; padding: 7px">Big${mark('one')}</u-item>
        <u-item anchors="baseline: big.baseline; baseline-offset: 3">small${mark('other')}</u-item>`);
      expect(box(other, one)[1]).to.be.closeTo(3, 1);
    });

    it('follows a chain of siblings, with events', async () => {
      const items = await scene(
        anchored('left: middle.right') + anchored('left: pic.right', 'middle') + pic,
      );
      const events = record(items.item, 'u-x-changed', 'u-y-changed');
      items.pic.width = 100;
      await drawnAt(items.item, [220, 2, 20, 10]);
      expect(details(events)).to.eql([{ x: 220 }]);
    });

    it('follows plain elements that resize or are replaced', async () => {
      const parent = await mount(
        `<div style="width: 200px"><div id="pic" style="height: 2em; font-size: 10px"></div>
          ${anchored('top: pic.bottom; right: parent.right')}</div>`,
      );
      const [plain, item] = parent.children;
      expectAt(item, [180, 20, 20, 10]);
      // Only a resize observer can see an animation.
      parent.animate({ width: '300px' }, { fill: 'forwards' });
      plain.animate({ height: '45px' }, { fill: 'forwards' });
      await drawnAt(item, [280, 45, 20, 10]);
      plain.outerHTML = '<div id="pic" style="height: 5px"></div>';
      await drawnAt(item, [280, 5, 20, 10]);
    });

    it('places what is below text by the height that the text wraps to', async () => {
      const { root, text, item } = await scene(`${anchored('top: text.bottom')}
        <u-item id="text" anchors="left: parent.left; right: parent.right" style="line-height: 20px">one two</u-item>`);
      expect(item.y).to.equal(20);
      root.width = 10;
      expect([text.height, item.y]).to.eql([40, 40]);
      text.firstChild.data = 'one two three';
      await drawnAt(item, [1, 60, 20, 10]);
    });

    it('warns of a loop, and recovers when it is broken', async () => {
      const { a, b } = await scene(anchored('left: b.right', 'a') + anchored('left: a.right', 'b'));
      expect(takeWarnings()).to.eql([
        '<u-item>: anchors make a loop (b → a → b), so its first anchor is ignored.',
      ]);
      expect([a.x, b.x]).to.eql([21, 1]);
      a.anchors = '';
      expect([a.x, b.x]).to.eql([1, 21]);
    });

    it('warns of a bad target or declaration, and keeps the rest', async () => {
      const { root, item } = await scene(`${anchored('')}<div><u-item id="niece"></u-item></div>`);
      for (const [anchor, words] of Object.entries({
        'left: late.right': 'target "late"',
        'left: niece.left': 'target "niece"',
        'left: item.right': 'target "item"',
        'left: parent.top': 'one of left, right, horizontal-center',
        'lfet: parent.left': 'one of fill, center-in',
        'margins: wide': 'a number of pixels',
        'baseline: parent.top': 'no room for baseline',
      })) {
        item.anchors = `${anchor}; bottom: parent.bottom`;
        await item.updateComplete;
        const warnings = takeWarnings();
        expect(warnings, anchor).to.have.length(1);
        expect(warnings[0]).to.contain(words);
        expectAt(item, [1, 290, 20, 10]);
      }
      item.anchors = 'left: late.right';
      root.insertAdjacentHTML('beforeend', anchored('', 'late'));
      await drawnAt(item, [21, 2, 20, 10]);
    });

    it('does not hang when a listener undoes every layout', async () => {
      const { root } = await scene(anchored('fill: parent; margins: -1'));
      const grow = () => (root.width = root.childrenRect.width);
      root.addEventListener('u-children-rect-changed', grow);
      grow();
      await nextFrame();
      root.removeEventListener('u-children-rect-changed', grow);
      expect(root.width).to.be.above(402);
    });

    it('takes a plain body for the window, and waits for the parser', async () => {
      const page = await openPage({
        head: script,
        body: `${anchored('right: parent.right; top: pic.bottom')}${script}${pic}`,
      });
      const item = page.document.querySelector('#item');
      const { clientWidth } = page.document.documentElement;
      await eventually(() =>
        expectClose(rectOf(item.getBoundingClientRect()), [clientWidth - 20, 110, 20, 10], 0.1),
      );
      expect(page.problems).to.eql([]);
    });
  });

  describe('focus', () => {
    const scopes = `
      <input id="outside">
      <u-item id="scope" focus-scope y="40">
        <u-item id="first"><input id="a"></u-item>
        <u-item id="second" y="40" scope-focus><input id="b"></u-item>
        <u-item id="bare" y="80"></u-item>
      </u-item>`;

    it('takes the focus at the start, and then gets keys', async () => {
      const { item } = await scene('<u-item id="item" scope-focus></u-item>');
      await eventually(() => expect(item.activeFocus).to.equal(true));
      const keys = record(item, 'keydown');
      await press('a');
      expect(keys.map(({ key }) => key)).to.eql(['a']);
      item.scopeFocus = false;
      expect([item.activeFocus, focused() === document.body]).to.eql([false, true]);
    });

    it('holds scopeFocus back until its scope has the focus', async () => {
      const { root, scope, first, second } = await scene(scopes);
      expect([second.scopeFocus, second.activeFocus]).to.eql([true, false]);
      first.scopeFocus = true;
      expect([second.scopeFocus, first.activeFocus]).to.eql([false, false]);
      scope.scopeFocus = true;
      expect(focused().id).to.equal('a');
      expect([root, scope, first].map((item) => item.activeFocus)).to.eql([false, true, true]);
    });

    it('remembers the child that the user was in', async () => {
      const { scope, first, a, outside } = await scene(scopes);
      const events = record(first, 'u-active-focus-changed');
      await click(a);
      await click(outside);
      expect([scope.activeFocus, scope.scopeFocus, first.scopeFocus]).to.eql([false, false, true]);
      scope.forceActiveFocus();
      expect(focused().id).to.equal('a');
      expect(events.map(({ detail }) => detail.activeFocus)).to.eql([true, false, true]);
    });

    it('remembers a child that cannot take the focus for now', async () => {
      const { scope, second } = await scene(scopes);
      await Object.assign(second, { visible: false }).updateComplete;
      scope.forceActiveFocus();
      expect([scope.activeFocus, second.scopeFocus]).to.eql([true, true]);
      await Object.assign(second, { visible: true }).updateComplete;
      scope.forceActiveFocus();
      expect(focused().id).to.equal('b');
    });

    it('remembers a plain control too', async () => {
      const { root, b } = await scene('<input><input id="b">', 'focus-scope');
      b.focus();
      b.blur();
      root.forceActiveFocus();
      expect(focused().id).to.equal('b');
    });

    it('forces the focus through scopes, and leaves it with the scope when a child gives it up', async () => {
      const { scope, second, bare } = await scene(scopes);
      bare.visible = false;
      await bare.updateComplete;
      bare.visible = true;
      bare.forceActiveFocus();
      expect([bare.activeFocus, scope.scopeFocus, second.scopeFocus]).to.eql([true, true, false]);
      bare.scopeFocus = false;
      expect([bare.activeFocus, scope.activeFocus]).to.eql([false, true]);
    });
  });

  describe('moving and resizing', () => {
    const adjustable = (attributes = '', content = '') =>
      `<u-item id="item" movable resizable x="100" y="100" width="100" height="80" ${attributes}>${content}</u-item>`;
    const edgesOf = (item) =>
      Array.from(item.shadowRoot.querySelectorAll('[part=handle]'), ({ dataset }) => dataset.edge);
    const handle = (item, edge) => item.shadowRoot.querySelector(`[data-edge=${edge}]`);

    it('keeps a move to its axis and its limits, for a pointer and for keys', async () => {
      const { item } = await scene(
        adjustable('drag-axis="XAxis" drag-minimum-x="90" drag-maximum-x="130"'),
      );
      const pointer = await mouseDown(item);
      await pointer.moveBy(60, 30, 3);
      expect([item.x, item.y]).to.eql([130, 100]);
      await pointer.moveBy(-40, 0);
      await pointer.lift();
      await press('ArrowDown', ...Array(5).fill('ArrowLeft'));
      expect([item.x, item.y]).to.eql([90, 100]);
      Object.assign(item, { dragAxis: 'y', dragMaximumY: 105 });
      await press('ArrowRight', 'ArrowDown');
      expect([item.x, item.y]).to.eql([90, 105]);
    });

    it('follows the pointer in a scaled parent, and ends in no click', async () => {
      const { item } = await scene(adjustable(), 'scale="0.5"');
      const events = record(item, 'u-drag-started', 'u-drag-ended', 'u-adjusted', 'click');
      const pointer = await mouseDown(item);
      await pointer.moveBy(30, -20, 2);
      expect([item.x, item.y, item.dragging]).to.eql([160, 60, true]);
      await pointer.lift();
      expect(details(events)).to.eql([
        { x: 100, y: 100 },
        { x: 160, y: 60 },
        { x: 160, y: 60, width: 100, height: 80 },
      ]);
    });

    it('resizes by the left edge with the right one still, down to its minimum', async () => {
      const { root, item } = await scene(adjustable('style="min-width: 40px"'));
      const [lefts, rights] = [[], new Set()];
      item.addEventListener('u-x-changed', () => {
        const [left, , width] = box(item, root);
        lefts.push(left);
        rights.add(left + width);
      });
      const pointer = await mouseDown(handle(item, 'w'));
      for (const step of [-20, 30, 15, 60]) await pointer.moveBy(step, 0);
      await pointer.moveBy(-85, 0);
      expect(lefts).to.eql([80, 110, 125, 160, 100]);
      expect([...rights]).to.eql([200]);
    });

    it('keeps the opposite corner still when it is turned, and goes back on Escape', async () => {
      const { item } = await scene(adjustable('rotation="30"'));
      const [still, [x, y]] = [inWindow(item, 100, 80), inWindow(item, 0, 0)];
      const pointer = await mouseDown(handle(item, 'nw'));
      await pointer.moveBy(-25, -30, 2);
      // WebKit draws a turned box of a fractional size about a tenth of a pixel off.
      expectClose(inWindow(item, 0, 0), [x - 25, y - 30], 0.25);
      expectClose(inWindow(item, item.width, item.height), still, 0.25);
      await press('Escape');
      await pointer.moveBy(5, 5);
      expect([...rectOf(item), item.dragging]).to.eql([100, 100, 100, 80, false]);
    });

    it('leaves anchored edges alone, and lets a listener set bounds', async () => {
      const { item } = await scene(adjustable('anchors="right: parent.right"'));
      expect(edgesOf(item)).to.eql(['n', 's', 'w', 'nw', 'sw']);
      item.addEventListener('u-y-changed', () => (item.y = Math.min(item.y, 120)));
      await (await mouseDown(item)).moveBy(-40, 50, 2);
      expectAt(item, [300, 120, 100, 80]);
    });

    it('takes the keys after a click or a drag, and has a state follow the drag', async () => {
      const { item } = await scene(adjustable());
      item.states = [{ name: 'held', when: () => item.dragging }];
      await click(item);
      await press('ArrowRight');
      expect(item.x).to.equal(108);
      focused().blur();
      const pointer = await mouseDown(item);
      await pointer.moveBy(30, 0, 2);
      await eventually(() => expect(item.state).to.equal('held'));
      await pointer.lift();
      await press('ArrowRight');
      expect([item.x, item.state]).to.eql([146, '']);
    });

    it('leaves a drag in a text field to the field', async () => {
      const { item, field } = await scene(adjustable('', '<input id="field" size="5">'));
      await (await mouseDown(field)).moveBy(30, 30, 2);
      await press('ArrowRight');
      expect([focused().id, item.x, item.y]).to.eql(['field', 100, 100]);
    });

    it('moves and resizes by keys, and says where it is', async () => {
      const { item, before } = await scene(`<input id="before">${adjustable('aria-label="Note"')}`);
      const events = record(item, 'u-adjusted');
      before.focus();
      await press('Tab', 'ArrowRight', 'Control+ArrowUp', 'Shift+ArrowDown');
      expectAt(item, [108, 99, 100, 88]);
      expect(events).to.have.length(3);
      expect(getComputedStyle(part(item, 'frame')).outlineStyle).to.equal('solid');
      const status = item.shadowRoot.querySelector('[aria-live]');
      expect(status.textContent.trim()).to.equal('100 by 88, at 108, 99');
      await expect(item).to.be.accessible();
    });

    itWithDevtools('touch', 'moves by touch, and has a name and a hint', async () => {
      const { item } = await scene(adjustable('aria-label="Note"'));
      await (await touchDown(item)).moveBy(40, 20, 2);
      await drawnAt(item, [140, 120, 100, 80]);
      const [{ name, description }] = await accessibleNodes('application');
      expect([name, description.trim()]).to.eql([
        'Note',
        'The arrow keys move it, and with Shift resize it.',
      ]);
    });
  });
});

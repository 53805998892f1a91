import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, loadUbuntuFont, mount, updated } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';

const long = 'The quick brown fox jumps over the lazy dog, and then it does so all over again.';
const narrow = 'width: 120px';

/** Whether the start and the end of a label's line of text lie inside the label. */
function shownEnds(label) {
  const line = label.shadowRoot.querySelector('.whole').getBoundingClientRect();
  const bounds = label.getBoundingClientRect();
  const ends = [line.left, line.right].map((x) => x >= bounds.left - 1 && x <= bounds.right + 1);
  return label.dir === 'rtl' ? ends.reverse() : ends;
}

describe('<u-label>', () => {
  before(loadUbuntuFont);
  behavesLikeEveryElement('<u-label text-size="large">Some text</u-label>');

  it("has the toolkit's font sizes and line heights", async () => {
    const sizes = {
      XxSmall: [8, 10],
      'x-small': [10, 12],
      small: [12, 15],
      medium: [14, 17],
      large: [20, 23],
      'x-large': [34, 39],
    };
    for (const [size, expected] of Object.entries(sizes)) {
      const label = await mount(`<u-label text-size="${size}" text="Text"></u-label>`);
      const { fontSize, fontWeight } = getComputedStyle(label);
      expect([parseFloat(fontSize), label.offsetHeight], size).to.eql(expected);
      expect(fontWeight).to.equal('300');
    }
  });

  it('wraps by default, up to its maximum line count', async () => {
    const label = await mount(`<u-label>${long}</u-label>`, narrow);
    expect(label.offsetHeight).to.be.above(3 * 17);
    expect(label.truncated).to.equal(false);
    for (const [count, elide] of [
      [2, 'none'],
      [3, 'right'],
      [1, 'none'],
      [1, 'middle'],
    ]) {
      Object.assign(label, { maximumLineCount: count, elide });
      await updated(label);
      expect([label.offsetHeight, label.truncated]).to.eql([count * 17, true]);
    }
  });

  for (const elide of ['left', 'middle', 'right']) {
    it(`keeps to one line with elide="${elide}", and knows when it is cut`, async () => {
      const label = await mount(`<u-label elide="${elide}">${long}</u-label>`, narrow);
      expect([label.offsetWidth, label.offsetHeight, label.truncated]).to.eql([120, 17, true]);
      label.textContent = 'Short';
      await updated(label);
      expect(label.truncated).to.equal(false);
    });
  }

  for (const [dir, text] of [
    ['ltr', long],
    ['rtl', 'אבגדה וזחטי '.repeat(8).trim()],
  ]) {
    it(`keeps the end for elide="left" and the start for a bare elide, in ${dir}`, async () => {
      const ends = async (attribute) => {
        const label = await mount(`<u-label dir="${dir}" ${attribute}>${text}</u-label>`, narrow);
        return shownEnds(label);
      };
      expect(await ends('elide="left"')).to.eql([false, true]);
      expect(await ends('elide')).to.eql([true, false]);
    });
  }

  it('keeps the current end of its text when eliding the middle', async () => {
    const label = await mount(`<u-label elide="middle">${long}</u-label>`, narrow);
    label.firstChild.data = `${long} report.pdf`;
    await updated(label);
    const tail = label.shadowRoot.querySelector('.tail');
    expect(tail.dataset.text).to.equal('report.pdf');
    expect(tail.getBoundingClientRect().right).to.be.closeTo(
      label.getBoundingClientRect().right,
      1,
    );
  });

  it('keeps the halves of elided text in the order of the text, not of the page', async () => {
    for (const [dir, text, order] of [
      ['rtl', long, 1],
      ['ltr', 'אבגדה וזחטי כלמנס', -1],
    ]) {
      const label = await mount(
        `<u-label dir="${dir}" elide="middle">${text}<b hidden>!</b></u-label>`,
      );
      const [head, tail] = label.shadowRoot.querySelectorAll('.head, .tail');
      expect(Math.sign(tail.offsetLeft - head.offsetLeft)).to.equal(order);
      expect(head.dataset.text + tail.dataset.text).to.equal(text);
    }
  });

  it('follows text-align however it elides', async () => {
    for (const [elide, selector] of [
      ['left', '.line'],
      ['middle', '.ends'],
      ['right', '.line'],
    ]) {
      const label = await mount(
        `<u-label elide="${elide}">Short</u-label>`,
        'width: 200px; text-align: center',
      );
      const [left, , width] = box(label.shadowRoot.querySelector(selector), label);
      expect(left + width / 2, elide).to.be.closeTo(100, 1);
    }
  });

  itWithDevtools('read the accessibility tree', 'announces elided text once, in full', async () => {
    await mount(`<h1><u-label elide="middle" text="${long}"></u-label></h1>`, narrow);
    expect((await accessibleNodes('heading')).map(({ name }) => name)).to.eql([long]);
  });
});

import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, eventually, mount, updated } from '../harness/support/dom.js';
import { expectClose } from '../harness/support/numbers.js';

const block = (attributes, height) =>
  `<div ${attributes} style="width: 20px; height: ${height}px"></div>`;
const main = (height) => `<div slot="main" style="height: ${height}px"></div>`;
const layoutOf = (content) => mount(`<u-slots-layout>${content}</u-slots-layout>`, 'width: 400px');
const lefts = (layout) => [...layout.children].map((child) => box(child, layout)[0]);

describe('<u-slots-layout>', () => {
  behavesLikeEveryElement(
    `
    <u-slots-layout>
      <u-icon slot="leading" name="folder"></u-icon>
      <u-label slot="main">Documents</u-label>
      <u-icon slot="last" name="starred"></u-icon>
    </u-slots-layout>`,
    { copies: 50 },
  );

  it('follows the vertical rules for any heights and grid unit', async () => {
    const layout = await layoutOf('');
    const theme = await mount('<u-theme></u-theme>');
    theme.append(layout);
    const height = fc.integer({ min: 0, max: 60 });
    const rule = async (gu, mainHeight, heights) => {
      theme.gridUnit = gu;
      layout.innerHTML = main(mainHeight) + heights.map((each) => block('', each)).join('');
      await updated(theme);

      const tallest = Math.max(0, ...heights);
      const centered = tallest >= mainHeight;
      const padding = centered && tallest > 4 * gu ? gu : 2 * gu;
      const tops = [mainHeight, ...heights].map(
        (each) => padding + (centered ? (tallest - each) / 2 : 0),
      );
      expect(box(layout)[3]).to.equal(Math.max(tallest, mainHeight) + 2 * padding);
      expectClose(
        [...layout.children].map((child) => box(child, layout)[1]),
        tops,
        0.5,
        'tops',
      );
    };
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(8, 10), height, fc.array(height, { maxLength: 3 }), rule),
      {
        seed: 1,
        numRuns: 150,
        examples: [
          [8, 34, [34]],
          [8, 34, [33]],
          [10, 10, [40]],
        ],
      },
    );
  });

  it('orders its positions, whatever the order of its children', async () => {
    const positions = ['last', 'trailing', 'leading', 'first'];
    const layout = await layoutOf(
      positions.map((name) => block(`slot="${name}"`, 20)).join('') + main(20),
    );
    expect(lefts(layout)).to.eql([364, 328, 52, 16, 88]);
  });

  it('keeps trailing children in order, with or without the slot attribute', async () => {
    const both = [block('', 20), block('slot="trailing"', 20)];
    expect(lefts(await layoutOf(both.join('')))).to.eql([328, 364]);
    expect(lefts(await layoutOf(both.reverse().join('')))).to.eql([328, 364]);
  });

  it('follows a child that changes position', async () => {
    const layout = await layoutOf(block('', 20));
    layout.firstElementChild.slot = 'first';
    await updated(layout);
    expect(lefts(layout)).to.eql([16]);
  });

  it('follows a slot that is resized or hidden by CSS alone', async () => {
    const layout = await layoutOf(main(34) + block('', 16));
    const slot = layout.lastElementChild;
    for (const [height, expected] of [
      [34, 50],
      [33, 66],
      [60, 76],
    ]) {
      slot.style.height = `${height}px`;
      await eventually(() => expect(layout.offsetHeight).to.equal(expected));
    }
    slot.style.display = 'none';
    await eventually(() => expect(layout.offsetHeight).to.equal(66));
  });

  it('measures bare text and children inside display: contents', async () => {
    const layout = await layoutOf(`${main(10)} Text`);
    expect(layout.offsetHeight).to.equal(49);
    layout.insertAdjacentHTML('beforeend', `<div style="display: contents">${block('', 40)}</div>`);
    await updated(layout);
    expect(layout.offsetHeight).to.equal(56);
  });

  it('leaves a slot that opts out at its top edge, and out of its height', async () => {
    const layout = await layoutOf(main(20) + block('override-vertical-positioning', 90));
    expect(layout.offsetHeight).to.equal(52);
    expect(box(layout.lastElementChild, layout)).to.eql([364, 0, 20, 90]);
  });

  it('takes its vertical padding from --u-layout-padding', async () => {
    const layout = await layoutOf(main(20) + block('override-vertical-positioning', 90));
    layout.style.setProperty('--u-layout-padding', '4px');
    expect([layout.offsetHeight, box(layout.lastElementChild, layout)[1]]).to.eql([28, 0]);
  });

  it('keeps its spacing under a CSS reset, and centres in a height that it is given', async () => {
    const layout = await layoutOf(`${main(20)}<style>* { margin: 0; padding: 0 }</style>`);
    expect(box(layout.firstElementChild, layout)).to.eql([16, 16, 368, 20]);
    layout.style.height = '100px';
    expect(box(layout.firstElementChild, layout)[1]).to.equal(40);
  });
});

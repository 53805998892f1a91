import { expect } from '@open-wc/testing';
import { flatText } from '../../src/dom/flat-tree.js';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { box, mount, part, updated } from '../harness/support/dom.js';

const markup = '<u-captions title-text="Title" subtitle-text="Subtitle"></u-captions>';

describe('<u-captions>', () => {
  behavesLikeEveryElement(markup);

  it('stacks its labels as a list item does, each on one line', async () => {
    const captions = await mount(markup, 'width: 30px');
    expect(box(part(captions, 'title'), captions)).to.eql([0, 0, 30, 17]);
    expect(box(part(captions, 'subtitle'), captions)).to.eql([0, 19, 30, 15]);
  });

  it('has only the labels that are used', async () => {
    const captions = await mount('<u-captions><b slot="subtitle">Subtitle</b></u-captions>');
    expect([part(captions, 'title'), captions.offsetHeight]).to.eql([null, 15]);
  });

  it('shows a slotted title in place of its text', async () => {
    const captions = await mount(
      '<u-captions title-text="Text"><b slot="title">Slotted</b></u-captions>',
    );
    expect(flatText(part(captions, 'title')).trim()).to.equal('Slotted');
  });

  it('is small and aligned to the end in the summary style', async () => {
    const captions = await mount(markup);
    captions.captionStyle = 'SummaryCaptionStyle';
    await updated(captions);
    const { fontSize, textAlign } = getComputedStyle(part(captions, 'title'));
    expect([fontSize, textAlign]).to.eql(['12px', 'end']);
  });
});

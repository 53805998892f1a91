import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { comparedWithNative } from '../harness/suites/form-control.js';
import { mount } from '../harness/support/dom.js';
import { listOf } from '../harness/support/options.js';

const likeNative = comparedWithNative('select', 'u-combo-box');

describe('<u-option>', () => {
  behavesLikeEveryElement('<u-option>Apple</u-option>', { values: { iconName: 'folder' } });

  it('has its label as its value, unless it is given one', async () => {
    const option = await mount('<u-option> Red\n apple </u-option>');
    expect(option.value).to.equal('Red apple');
    option.value = '';
    expect(option.value).to.equal('');
  });

  likeNative(
    'is chosen through its property, and is the default through its attribute',
    (tag) => `<form>${listOf(tag, 'data-Apricot')}</form>`,
    ({ root, control }) => {
      const [, apricot, , cherry] = control.children;
      cherry.selected = true;
      const chosen = [control.value, apricot.selected, cherry.hasAttribute('selected')];
      root.reset();
      return [...chosen, control.value];
    },
    ['cherry', false, false, 'apricot'],
  );
});

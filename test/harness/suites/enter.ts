import { expect } from '@open-wc/testing';
import { mount } from '../support/dom.js';
import { press } from '../support/input.js';

/**
 * For a control that is not a text field. There the native ones are no guide: Chromium passes over
 * a disabled default button to the next, where HTML says to submit nothing.
 */
export function submitsForEnter(markup) {
  it('submits for Enter with the default button, unless that is disabled', async () => {
    const form = await mount(
      `<form>${markup}<button value="first"></button><button></button></form>`,
    );
    const submitters = [];
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      submitters.push(event.submitter.value);
    });
    for (const disabled of [false, true]) {
      form.querySelector('[value=first]').disabled = disabled;
      form.firstElementChild.focus();
      await press('Enter');
    }
    expect(submitters).to.eql(['first']);
  });
}

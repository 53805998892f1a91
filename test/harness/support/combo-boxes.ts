import { expect } from '@open-wc/testing';
import { eventually, mount, part } from './dom.js';

export async function mountComboBox(attributes = '', properties = {}, children = '') {
  const form = await mount(
    `<form><u-combo-box name="n" aria-label="Choice" ${attributes}>${children}</u-combo-box><input aria-label="Next"></form>`,
  );
  const box = Object.assign(form.firstElementChild, properties);
  box.focus();
  return box;
}

export const scrollerOf = (box) => box.shadowRoot.querySelector('u-scroll-view');

export const drawnOptions = (box) =>
  [...box.shadowRoot.querySelectorAll('u-option'), ...box.options].filter((option) =>
    option.checkVisibility(),
  );

const labelOf = (option) => option.text || option.textContent;

/** Waits for the drawn options to start with these. */
export const expectOptions = (box, labels) =>
  eventually(() => expect(drawnOptions(box).slice(0, labels.length).map(labelOf)).to.eql(labels));

/** Waits for the active option to be this, and to be wholly in view. */
export const expectActive = (box, label) =>
  eventually(() => {
    const active = drawnOptions(box).find((option) => option.hasAttribute('data-active'));
    const [inner, outer] = [active, scrollerOf(box)].map((each) => each.getBoundingClientRect());
    expect([labelOf(active), inner.top >= outer.top - 2, inner.bottom <= outer.bottom + 2]).to.eql([
      label,
      true,
      true,
    ]);
    if ('ariaActiveDescendantElement' in Element.prototype)
      expect(part(box, 'control').ariaActiveDescendantElement).to.equal(active);
  });

export const chipsOf = (box) =>
  [...box.shadowRoot.querySelectorAll('[part=chip]')].map((chip) => chip.textContent.trim());

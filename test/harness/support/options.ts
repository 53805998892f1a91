import { expect } from '@open-wc/testing';
import { eventually, mount, part } from './dom.js';

export const fruit = ['Apple', 'Apricot', 'Banana', 'Cherry', 'Épine'];

/** The markup of a list, as `<select>` or as one of ours. Banana is disabled. */
export function listOf(tag, attributes = '', names = fruit) {
  const option = tag === 'select' ? 'option' : 'u-option';
  const hasBlank = attributes.includes('required') && !attributes.includes('multiple');
  const options = [...(hasBlank ? [''] : []), ...names].map((name) => {
    const state =
      name === 'Banana' ? 'disabled' : attributes.includes(`data-${name}`) ? 'selected' : '';
    return `<${option} value="${name.toLowerCase()}" ${state}>${name}</${option}>`;
  });
  return `<${tag} ${attributes}>${options.join('')}</${tag}>`;
}

export const activeText = (list) => list.querySelector('[data-active]')?.textContent;

export function showsTheChosenIcon(tag) {
  it('shows the icon of the chosen option', async () => {
    const list = await mount(`<${tag} aria-label="Place">
      <u-option icon-name="folder">Files</u-option><u-option>Elsewhere</u-option></${tag}>`);
    await eventually(() => expect(part(list, 'icon').name).to.equal('folder'));
    list.selectedIndex = 1;
    await eventually(() => expect(part(list, 'icon')).to.equal(null));
  });
}

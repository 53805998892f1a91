import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isNamedAndDescribed } from '../harness/suites/naming.js';
import { box, eventually, focused, laidOut, part, record } from '../harness/support/dom.js';
import { hover } from '../harness/support/gestures.js';
import { click, press } from '../harness/support/input.js';
import { expectFocus, mountIds, opening } from '../harness/support/overlays.js';

const actions = ['cut', 'copy', 'paste', 'delete', 'find']
  .map((name) => `<u-action id="${name}" text="${name}" icon-name="edit-${name}"></u-action>`)
  .join('');

const buttonsOf = (bar) =>
  [...bar.shadowRoot.querySelectorAll('button')].filter((button) =>
    button.checkVisibility({ visibilityProperty: true }),
  );

const expectButtons = (bar, names) =>
  eventually(() => {
    const labels = buttonsOf(bar).map((button) => button.ariaLabel ?? button.textContent.trim());
    expect(labels.join(' ').replace('More actions', '…')).to.equal(names);
  });

async function mountBar(attributes = '', style = 'width: 200px') {
  await hover([500, 500]);
  const parts = await mountIds(
    `<u-action-bar id="bar" ${attributes}>${actions}</u-action-bar>`,
    style,
  );
  await laidOut(parts.root);
  return parts;
}

describe('<u-action-bar>', () => {
  isNamedAndDescribed(
    (attributes) => `<u-action-bar ${attributes}><u-action text="One"></u-action></u-action-bar>`,
    { role: 'toolbar', takesLabels: false },
  );
  behavesLikeEveryElement(`<u-action-bar>${actions.replace(/ id="\w+"/g, '')}</u-action-bar>`, {
    focusable: true,
    except: ['actions'],
  });

  it("has the toolkit's buttons, at either end", async () => {
    const { bar } = await mountBar('alignment="trailing"');
    expect(box(buttonsOf(bar).at(-1), bar)).to.eql([168, 0, 32, 48]);
    bar.alignment = 'leading';
    expect(box(buttonsOf(bar)[1], bar)).to.eql([32, 0, 32, 48]);
  });

  it('moves the last actions into a menu, and back, as its width changes', async () => {
    const { bar, root } = await mountBar();
    for (const [width, names] of [
      [160, 'cut copy paste delete find'],
      [159, 'cut copy paste …'],
      [64, 'cut …'],
      [10, '…'],
      [300, 'cut copy paste delete find'],
    ]) {
      root.style.width = `${width}px`;
      await expectButtons(bar, names);
    }
  });

  it('grows back in a row where it takes only the room that it asks for', async () => {
    const { bar, root } = await mountBar();
    root.style.cssText = 'display: flex; width: 100px';
    await expectButtons(bar, 'cut copy …');
    root.style.width = '400px';
    await expectButtons(bar, 'cut copy paste delete find');
    expect(bar.offsetWidth).to.equal(160);
  });

  it('triggers actions from its buttons and from its menu', async () => {
    const { bar, root } = await mountBar('number-of-slots="3"');
    const triggers = record(root, 'u-triggered');
    await expectButtons(bar, 'cut copy …');
    await click(buttonsOf(bar)[1]);
    await opening(bar.shadowRoot.querySelector('u-menu'), () => click(part(bar, 'overflow')));
    await press('ArrowDown', 'Enter');
    expect(triggers.map(({ target }) => target.id)).to.eql(['copy', 'delete']);
  });

  it('follows its actions, and takes others by id', async () => {
    const { bar, root, cut, copy, paste, find } = await mountBar();
    root.insertAdjacentHTML('beforeend', '<u-action id="go" text="&Go"></u-action>');
    bar.actions = 'go';
    cut.hidden = copy.disabled = paste.checkable = true;
    find.remove();
    await expectButtons(bar, 'Go copy paste delete');
    const [, disabled, toggle] = buttonsOf(bar);
    await click(toggle);
    await eventually(() =>
      expect([disabled.ariaDisabled, toggle.ariaPressed]).to.eql(['true', 'true']),
    );
    paste.iconName = '';
    paste.text = 'A text that is far too long to fit';
    await expectButtons(bar, 'Go copy …');
  });

  it('has arrows between its buttons, and keeps the focus when they overflow', async () => {
    const { bar, root } = await mountBar();
    buttonsOf(bar)[0].focus();
    for (const [key, name] of [
      ['ArrowRight', 'copy'],
      ['Home', 'cut'],
      ['ArrowLeft', 'find'],
    ]) {
      await press(key);
      expect(focused().ariaLabel).to.equal(name);
    }
    root.style.width = '100px';
    await expectFocus(part(bar, 'overflow'));
    expect(buttonsOf(bar).map(({ tabIndex }) => tabIndex)).to.eql([-1, -1, 0]);
  });

  it('names an icon with a tooltip', async () => {
    const { bar } = await mountBar();
    const tooltip = bar.shadowRoot.querySelector('u-tooltip');
    await opening(tooltip, () => hover(buttonsOf(bar)[0]));
    expect(part(tooltip, 'content').textContent).to.equal('cut');
  });
});

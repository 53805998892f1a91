import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { eventually, focused, mount, part, record } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';
import { click, press } from '../harness/support/input.js';

const markup = (attributes = '') =>
  `<u-combo-button text="Reply" ${attributes}><button>Forward</button></u-combo-button>`;

describe('<u-combo-button>', () => {
  behavesLikeEveryElement(markup(), {
    focusable: true,
    tabStops: 2,
    values: { iconName: 'go-next' },
  });

  it('clicks for the main button, and toggles for the arrow', async () => {
    const combo = await mount(markup());
    const events = record(combo, 'click', 'toggle');
    await click(part(combo, 'button'));
    expect(combo.expanded).to.equal(false);
    await click(part(combo, 'arrow'));
    await click(part(combo, 'arrow'));
    expect(events.map(({ type, newState }) => newState ?? type)).to.eql([
      'click',
      'open',
      'closed',
    ]);
  });

  it('expands in place, and pushes what follows down', async () => {
    const combo = await mount(`${markup()}<p>After</p>`);
    const [child, after] = [combo.firstElementChild, combo.nextElementSibling];
    const shows = () => child.checkVisibility({ visibilityProperty: true });
    expect([combo.offsetHeight, shows()]).to.eql([32, false]);
    combo.expanded = true;
    await eventually(() => {
      expect(shows()).to.equal(true);
      expect(after.getBoundingClientRect().top).to.be.above(child.getBoundingClientRect().bottom);
    });
  });

  it('is used by keys, and Escape brings the focus back to the arrow', async () => {
    const combo = await mount(markup());
    combo.focus();
    await press('Tab', 'Enter');
    await eventually(() => expect(combo.offsetHeight).to.be.above(40));
    await press('Tab');
    expect(focused() === combo.firstElementChild).to.equal(true);
    await press('Escape');
    expect([combo.expanded, combo.shadowRoot.activeElement === part(combo, 'arrow')]).to.eql([
      false,
      true,
    ]);
  });

  it('does nothing while disabled', async () => {
    const combo = await mount(markup('disabled expanded'));
    const events = record(combo.firstElementChild, 'click');
    const ownEvents = record(combo, 'click', 'toggle');
    for (const name of ['button', 'arrow']) await click(part(combo, name));
    expect(ownEvents).to.eql([]);
    await click(combo.firstElementChild);
    expect([combo.expanded, events]).to.eql([true, []]);
  });

  itWithDevtools('read the accessibility tree', 'says that it is expanded', async () => {
    await mount(markup('expanded'));
    const nodes = await accessibleNodes('button');
    expect(nodes.filter(({ expanded }) => expanded).map(({ name }) => name)).to.eql([
      'More actions',
    ]);
  });

  it('is disabled by a fieldset', async () => {
    const fieldset = await mount(
      '<fieldset disabled><u-combo-button text="Send"></u-combo-button></fieldset>',
    );
    const arrow = part(fieldset.firstElementChild, 'arrow');
    expect(arrow.disabled).to.equal(true);
    fieldset.disabled = false;
    await fieldset.firstElementChild.updateComplete;
    expect(arrow.disabled).to.equal(false);
  });
});

import { defineCE, expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { html, LitElement } from 'lit';
import { stateStyles, ValueSetController } from '../../../src/index.js';
import { tokenColor } from '../../harness/support/color.js';
import { eventually, mount, updated } from '../../harness/support/dom.js';
import { whilePressing } from '../../harness/support/input.js';

const sets = ['normal', 'disabled', 'focused', 'highlighted', 'selected', 'selected-disabled'];

/** The value set that the automatic tokens point at. Each has a background of its own. */
function setAt(element) {
  const background = tokenColor(element, '--u-background');
  return sets.find((set) => tokenColor(element, `--u-${set}-background`) === background);
}

class Tile extends LitElement {
  static properties = { disabled: { type: Boolean }, selected: { type: Boolean } };
  state = new ValueSetController(this);

  render() {
    return html`<button>Tile</button><slot></slot>`;
  }
}

class LightTile extends Tile {
  createRenderRoot() {
    return this;
  }
}

describe('data-u-state', () => {
  const expectations = {
    ...Object.fromEntries(sets.map((set) => [set, set])),
    'selected disabled': 'selected-disabled',
    'disabled highlighted focused': 'disabled',
    'selected focused highlighted': 'highlighted',
    'focused selected': 'focused',
  };
  for (const [states, set] of Object.entries(expectations)) {
    it(`gives the ${set} set to the content of "${states}"`, async () => {
      const parent = await mount(`<div data-u-state="${states}"><u-button>OK</u-button></div>`);
      expect(setAt(parent.firstElementChild)).to.equal(set);
    });
  }

  it('takes the colours of the nearest theme', async () => {
    const theme = await mount(
      '<u-theme name="suru-dark"><p data-u-state="selected"></p></u-theme>',
    );
    expect(tokenColor(theme.firstElementChild, '--u-base')).to.equal(
      tokenColor(theme, '--u-selected-base'),
    );
  });

  it('works in a shadow root that adopts stateStyles', async () => {
    const root = (await mount('<div></div>')).attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [stateStyles.styleSheet];
    root.innerHTML = '<p data-u-state="disabled"></p>';
    expect(setAt(root.firstElementChild)).to.equal('disabled');
  });
});

for (const [kind, element] of Object.entries({ shadow: Tile, light: LightTile })) {
  describe(`ValueSetController, on an element with ${kind} DOM`, () => {
    const tag = defineCE(element);
    let tile, button;
    const expectSet = (set) => eventually(() => expect(setAt(button)).to.equal(set));

    beforeEach(async () => {
      tile = await mount(`<${tag}></${tag}>`);
      button = tile.renderRoot.querySelector('button');
    });

    it('follows disabled and selected', async () => {
      for (const [disabled, selected, set] of [
        [true, false, 'disabled'],
        [true, true, 'selected-disabled'],
        [false, true, 'selected'],
        [false, false, 'normal'],
      ]) {
        await updated(Object.assign(tile, { disabled, selected }));
        expect([setAt(tile), setAt(button)]).to.eql([set, set]);
      }
    });

    it('follows focus, and a key held down', async () => {
      button.focus();
      await expectSet('focused');
      await sendKeys({ down: ' ' });
      await expectSet('highlighted');
      await sendKeys({ up: ' ' });
      await expectSet('focused');
      button.blur();
      await expectSet('normal');
    });

    it('follows a press that is released elsewhere', async () => {
      await whilePressing(button, async () => {
        await expectSet('highlighted');
        await sendMouse({ type: 'move', position: [400, 300] });
      });
      button.blur();
      await expectSet('normal');
    });

    it('is not highlighted while disabled', async () => {
      tile.disabled = true;
      await whilePressing(button, () => expectSet('disabled'));
    });

    it('forgets a press and focus when it is moved', async () => {
      await whilePressing(button, async () => {
        button.focus();
        tile.parentElement.append(tile);
        await expectSet('normal');
      });
    });
  });
}

import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isNamedAndDescribed } from '../harness/suites/naming.js';
import { expectColor } from '../harness/support/color.js';
import {
  box,
  eventually,
  loadJson,
  loadUbuntuFont,
  mount,
  part,
  record,
  updated,
} from '../harness/support/dom.js';
import {
  accessibleNodes,
  engine,
  itExceptIn,
  itWithDevtools,
  withMedia,
} from '../harness/support/engine.js';
import { click, press, tap, whilePressing } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import { closing, mountIds, opening } from '../harness/support/overlays.js';
import { takeWarnings } from '../harness/support/warnings.js';

const { Button: measured } = await loadJson('/test/harness/fixtures/metrics.json');
const fill = (button) => getComputedStyle(part(button, 'control')).backgroundColor;

describe('<u-button>', () => {
  before(loadUbuntuFont);
  isNamedAndDescribed((attributes) => `<u-button ${attributes}></u-button>`, { role: 'button' });
  behavesLikeEveryElement('<u-button icon-name="document-save">Save all</u-button>', {
    except: ['action', 'commandFor', 'popoverTarget', 'commandForElement', 'popoverTargetElement'],
    focusable: true,
    values: { iconName: 'go-next' },
  });

  it('keeps its focus and width while it is loading, and submits nothing', async () => {
    const form = await mount(
      '<form><input><u-button type="submit">Send the message</u-button></form>',
    );
    const button = form.querySelector('u-button');
    const [submits, width] = [record(form, 'submit'), button.offsetWidth];
    form.addEventListener('submit', (event) => event.preventDefault());
    button.focus();
    await press('Enter');
    await eventually(() => expect(submits).to.have.length(1));
    await updated(Object.assign(button, { loading: true }));
    expect([button.matches(':focus-within'), button.offsetWidth]).to.eql([true, width]);
    await press('Enter');
    await click(button);
    form.querySelector('input').focus();
    await press('Enter');
    expect(submits).to.have.length(1);
  });

  describe('look', () => {
    it("has the toolkit's sizes", async () => {
      expect(box(await mount('<u-button>OK</u-button>')).slice(2)).to.eql(measured.implicit);

      const long = await mount(`<u-button text="${measured.long.text}"></u-button>`);
      expectClose(box(long).slice(2), measured.long.implicit, 1);

      // The toolkit's own icon is 24 px, which crowds the label.
      const { text, size } = measured.withIcon;
      const withIcon = await mount(`<u-button icon-name="list-add">${text}</u-button>`);
      expect(box(withIcon)[3]).to.equal(size[1]);
      expectClose(box(part(withIcon, 'icon'), withIcon), [12, 8, 16, 16], 0.5);
      expect(box(part(withIcon, 'label'), withIcon)[0]).to.be.closeTo(36, 0.5);
    });

    it('is square with only an icon, until a label arrives', async () => {
      for (const markup of [
        '<u-button icon-name="list-add"> </u-button>',
        '<u-button><u-icon slot="icon" name="list-add"></u-icon></u-button>',
      ]) {
        const button = await mount(markup);
        expect(box(button).slice(2)).to.eql([32, 32]);
        button.append('Add');
        await updated(button);
        expect(button.offsetWidth).to.equal(80);
      }
    });

    it('puts the icon on either side', async () => {
      const button = await mount(
        '<u-button icon-name="go-next" icon-position="right">Next</u-button>',
      );
      expect(box(part(button, 'icon'), part(button, 'label'))[0]).to.be.above(0);
    });

    it('fills the size that the page gives it, and elides a label that does not fit', async () => {
      for (const [width, height, display = ''] of [
        [200, 48],
        [40, 32],
        [40, 60, 'display: grid'],
      ]) {
        const style = `width: ${width}px; height: ${height}px; ${display}`;
        const button = await mount(`<u-button style="${style}">A label too long for it</u-button>`);
        expect(box(part(button, 'control'), button)).to.eql([0, 0, width, height]);
      }
    });

    it('fills a least height, and a row that stretches it', async () => {
      const row = await mount(`<div style="display: flex; width: 300px">
        <u-button style="min-height: 60px">A</u-button><u-button style="flex: 1; place-items: center">B</u-button>
      </div>`);
      expect([...row.children].map((button) => box(part(button, 'control'), row))).to.eql([
        [0, 0, 80, 60],
        [80, 0, 220, 60],
      ]);
    });

    itWithDevtools('emulate media', 'keeps its width in forced colours, in a row too', async () => {
      const row = await mount(`<u-listitem-layout title-text="Row">
        <u-button>A rather long label</u-button>
        <u-button icon-name="list-add">A rather long label</u-button>
      </u-listitem-layout>`);
      const widths = () => [...row.children].map((button) => button.offsetWidth);
      const usual = widths();
      await withMedia({ 'forced-colors': 'active' }, () => expect(widths()).to.eql(usual));
    });

    it('takes its colours from the palette, by variant and state', async () => {
      const fills = { neutral: '#f7f7f7', positive: '#3eb34f', negative: '#ed3146' };
      for (const [variant, color] of Object.entries(fills)) {
        const button = await mount(`<u-button variant="${variant}">OK</u-button>`);
        expectColor(fill(button), color, variant);
        button.disabled = true;
        await updated(button);
        expectColor(fill(button), `${color}66`, `disabled ${variant}`);
      }
    });

    for (const variant of ['neutral', 'positive', 'negative', 'outline', 'flat']) {
      it(`looks different while pressed and while checked, as ${variant}`, async () => {
        const button = await mount(`<u-button checkable variant="${variant}">OK</u-button>`);
        const control = part(button, 'control');
        const look = () => {
          for (const animation of control.getAnimations()) animation.finish();
          return fill(button) + getComputedStyle(control).boxShadow;
        };
        const usual = look();
        await whilePressing(button, () => eventually(() => expect(look()).not.to.equal(usual)));
        await updated(button);
        expect(button.checked).to.equal(true);
        expect(look()).not.to.equal(usual);
      });
    }
  });

  describe('use', () => {
    it('fires one click for the mouse, Enter, Space and click()', async () => {
      const button = await mount('<u-button>OK</u-button>');
      const clicks = record(button.parentElement, 'click');
      await click(button);
      button.focus();
      await press('Enter');
      await press(' ');
      button.click();
      expect(clicks.map(({ target }) => target.localName)).to.eql(Array(4).fill('u-button'));
    });

    itWithDevtools('send touches', 'fires one click for a tap', async () => {
      const button = await mount('<u-button>OK</u-button>');
      const clicks = record(button, 'click');
      await tap(button);
      await eventually(() => expect(clicks).to.have.length(1));
    });

    it('can be focused as soon as it is attached or enabled', async () => {
      const parent = await mount('<div><u-button disabled>OK</u-button></div>');
      const enabled = Object.assign(parent.firstElementChild, { disabled: false });
      for (const button of [enabled, parent.appendChild(document.createElement('u-button'))]) {
        button.focus();
        expect(document.activeElement === button).to.equal(true);
      }
    });

    it('toggles when checkable, with events for the user alone', async () => {
      const button = await mount('<u-button checkable>Bold</u-button>');
      const seen = [];
      for (const type of ['click', 'input', 'change']) {
        button.parentElement.addEventListener(type, () => seen.push(`${type} ${button.checked}`));
      }
      await click(button);
      expect(seen.splice(0)).to.eql(['click true', 'input true', 'change true']);
      expect(part(button, 'control').ariaPressed).to.equal('true');
      button.checked = false;
      await updated(button);
      expect(seen).to.eql([]);
      expect(part(button, 'control').ariaPressed).to.equal('false');
    });

    it('stays as it was when the click is cancelled', async () => {
      const button = await mount('<u-button checkable>Bold</u-button>');
      const changes = record(button, 'change');
      button.parentElement.addEventListener('click', (event) => event.preventDefault());
      await click(button);
      expect([button.checked, changes.length]).to.eql([false, 0]);
    });
  });

  describe('as a link', () => {
    afterEach(() => history.replaceState(null, '', location.pathname + location.search));

    const ways = {
      mouse: click,
      Enter: (link) => (link.focus(), press('Enter')),
      'click()': (link) => link.click(),
    };
    for (const [way, follow] of Object.entries(ways)) {
      it(`navigates by ${way}, with one click`, async () => {
        const link = await mount('<u-button href="#there">Go</u-button>');
        const clicks = record(link.parentElement, 'click');
        await follow(link);
        await eventually(() => expect(location.hash).to.equal('#there'));
        expect(clicks).to.have.length(1);
      });
    }

    it('goes nowhere while disabled', async () => {
      const link = await mount('<u-button href="#there" disabled>Go</u-button>');
      for (const follow of Object.values(ways)) await follow(link);
      expect(location.hash).to.equal('');
      expect(document.activeElement === link).to.equal(false);
    });

    it('passes on target, rel and an empty download', async () => {
      const link = await mount(
        '<u-button href="a.txt" target="_blank" rel="help" download>Get</u-button>',
      );
      const attributes = ['target', 'rel', 'download'];
      expect(attributes.map((name) => part(link, 'control').getAttribute(name))).to.eql([
        '_blank',
        'help',
        '',
      ]);
    });
  });

  describe('to assistive technology', () => {
    const ability = 'read the accessibility tree';

    itWithDevtools(ability, 'is named in each way that a native button is', async () => {
      await mount(`
        <u-button>Content</u-button>
        <u-button icon-name="list-add" aria-label="Attribute"></u-button>
        <u-button aria-labelledby="name">x</u-button><span id="name">Reference</span>
        <label for="target">Label</label><u-button id="target">x</u-button>
        <label>Wrapper <u-button icon-name="list-add"></u-button></label>`);
      const names = (await accessibleNodes('button')).map(({ name }) => name.trim());
      expect(names).to.have.members(['Content', 'Attribute', 'Reference', 'Label', 'Wrapper']);
    });

    itWithDevtools(ability, 'has the state and description that its host is given', async () => {
      const button = await mount(
        '<u-button checkable checked>Menu</u-button><p id="hint">Hint</p>',
      );
      button.ariaExpanded = 'true';
      button.setAttribute('aria-describedby', 'hint');
      const [node] = await accessibleNodes('button');
      expect(node).to.include({ pressed: 'true', expanded: true, description: 'Hint' });
    });

    it('passes axe with only an icon', async () => {
      await expect(
        await mount('<u-button icon-name="list-add" aria-label="Add"></u-button>'),
      ).to.be.accessible();
    });
  });

  describe('as an invoker', () => {
    const canCommand = 'command' in HTMLButtonElement.prototype;
    itExceptIn(
      canCommand ? [] : [engine],
      'send commands',
      'commands a native dialog, or anything',
      async () => {
        const { root, button } = await mountIds(
          '<u-button id="button" commandfor="late" command="--spin">Go</u-button>',
        );
        root.insertAdjacentHTML('beforeend', '<dialog id="late">Words</dialog>');
        const dialog = root.lastElementChild;
        const [commands, clicks] = [record(dialog, 'command'), record(root, 'click')];
        await click(button);
        button.click();
        expect([commands.map(({ command }) => command), clicks.length]).to.eql([
          ['--spin', '--spin'],
          2,
        ]);
        button.command = 'show-modal';
        await click(button);
        expect([dialog.matches(':modal'), button.commandForElement === dialog]).to.eql([
          true,
          true,
        ]);
        Object.assign(button, { command: 'close', value: 'done' }).click();
        expect(dialog.returnValue).to.equal('done');
        expect(takeWarnings()).to.have.length(1);
      },
    );

    for (const [popover, isOpen] of [
      ['<div id="target" popover>Words</div>', (target) => target.matches(':popover-open')],
      ['<u-popover id="target">Words</u-popover>', (target) => target.open],
    ]) {
      it(`toggles ${popover}, unless the click is cancelled`, async () => {
        const { button, target } = await mountIds(
          `<u-button id="button" popovertarget="target">Go</u-button>${popover}`,
        );
        const states = [];
        for (const use of [
          () => click(button),
          () => click(button),
          () => button.click(),
          () => button.click(),
        ]) {
          await use();
          states.push(isOpen(target));
        }
        button.addEventListener('click', (event) => event.preventDefault());
        await click(button);
        expect([...states, isOpen(target)]).to.eql([true, false, true, false, false]);
      });
    }

    it('toggles once, whoever opened the popover and whatever else points at it', async () => {
      const { button, other, popover } = await mountIds(`
        <u-button id="button" popovertarget="popover">Go</u-button>
        <u-button id="other" popovertarget="popover">Go</u-button>
        <u-popover id="popover" for="button">A</u-popover>`);
      await opening(popover, () => click(button));
      await closing(popover, () => click(other));
      expect(popover.open).to.equal(false);
    });

    it('says whether its popover is open, and gives a dialog its value', async () => {
      const { button, popover, dialog, ok } = await mountIds(`
        <u-button id="button" popovertarget="popover">Go</u-button><u-popover id="popover">A</u-popover>
        <u-dialog id="dialog"><u-button id="ok" commandfor="dialog" command="close" value="done"></u-button></u-dialog>`);
      await opening(popover, () => click(button));
      expect(button.ariaExpanded).to.equal('true');
      await closing(popover);
      expect(button.ariaExpanded).to.equal('false');
      await opening(dialog);
      expect(await closing(dialog, () => click(ok))).to.eql({ result: 'done' });
    });
  });
});

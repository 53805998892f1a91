import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { eventually, mount, part, record } from '../support/dom.js';
import { devtools, engine, itExceptIn, itWithDevtools } from '../support/engine.js';
import { mouseDown } from '../support/gestures.js';
import { click, press, type } from '../support/input.js';
import { mountIds, opening } from '../support/overlays.js';
import { commitComposition, compose, mountText } from '../support/text.js';
import { takeWarnings } from '../support/warnings.js';

/** The point of the window at which a position is drawn. */
export function pointOf(control, position) {
  const editor = part(control, 'control');
  const { left, top, height } = editor.getBoundingClientRect();
  const { paddingLeft, paddingTop } = getComputedStyle(editor);
  const cursor = control.positionToRectangle(position);
  const y = editor.localName === 'input' ? height / 2 : parseFloat(paddingTop) + cursor.y + 8;
  return [Math.round(left + parseFloat(paddingLeft) + cursor.x), Math.round(top + y)];
}

/** The editing that a text field, a plain text area and a rich one all do alike. */
export function editsLikeEveryText(tag, attributes = '') {
  async function mountWith(text, more = '') {
    const control = await mountText(`${attributes} ${more}`, tag);
    control.text = text;
    return control;
  }

  async function focusAt(text, position, more) {
    const control = await mountWith(text, more);
    control.focus();
    control.cursorPosition = position;
    return control;
  }

  describe(`editing ${attributes}`, () => {
    it('undoes an insertion, then the typing before it, by method and by key', async () => {
      const control = await focusAt('ad', 1);
      const inputs = record(control, 'input');
      await type('bb');
      control.insert(3, 'c');
      control.undo();
      expect([control.displayText, inputs.length]).to.eql(['abbd', 2]);
      await press('Control+z');
      expect([control.displayText, control.canUndo, control.canRedo]).to.eql(['ad', false, true]);
      await press('Control+Shift+Z', 'Control+y');
      expect([control.displayText, control.cursorPosition, inputs.length]).to.eql(['abbcd', 4, 5]);
    });

    for (const [way, putOutOfReach] of Object.entries({
      'in sight': () => undefined,
      hidden: (control) => (control.parentElement.hidden = true),
      invisible: (control) => (control.parentElement.style.visibility = 'hidden'),
      inert: (control) => (control.parentElement.inert = true),
      'behind a dialog': (control, dialog) => dialog.showModal(),
    })) {
      it(`is not undone from elsewhere while it is ${way}`, async () => {
        const control = await focusAt('', 0);
        await type('Kept');
        const dialog = await mount('<dialog><button>Elsewhere</button></dialog>');
        putOutOfReach(control, dialog);
        if (!dialog.open) dialog.show();
        dialog.firstElementChild.focus();
        await press('Control+z', 'Control+z');
        expect(control.displayText).to.equal('Kept');
      });
    }

    const commands = {
      "the browser's menu": (command) =>
        devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', commands: [command] }),
      'execCommand()': (command) => document.execCommand(command),
    };
    for (const [way, run] of Object.entries(commands)) {
      const lacking = way.includes('menu') ? ['firefox', 'webkit'] : [];
      itExceptIn(lacking, 'work the menu', `undoes and redoes by ${way}`, async () => {
        const control = await focusAt('', 0, 'maxlength="3"');
        await type('ab');
        await press('Home', 'c');
        const inputs = record(document, 'input');
        const texts = [];
        for (const command of ['undo', 'undo', 'redo', 'redo', 'key', 'redo']) {
          if (command === 'key') {
            await press('Control+z');
          } else {
            await eventually(() =>
              expect(document.queryCommandEnabled(command), command).to.equal(true),
            );
            await run(command);
          }
          texts.push(control.displayText);
        }
        expect([texts, inputs.length]).to.eql([['ab', '', 'ab', 'cab', 'ab', 'cab'], 6]);
      });
    }

    it('takes no more than maxlength from keys or a paste', async () => {
      const control = await focusAt('ab', 1, 'maxlength="4"');
      await type('123');
      await press('Enter');
      expect(control.displayText).to.equal('a12b');
      await press('Control+a', 'Control+c', 'Home', 'Delete', 'Control+v');
      await eventually(() => expect(control.displayText).to.equal('a12b'));
      control.select(0, 2);
      await control.paste('xyz');
      expect(control.displayText).to.equal('xy2b');
    });

    itWithDevtools('compose', 'takes no more than maxlength from an input method', async () => {
      const control = await focusAt('ab', 1, 'maxlength="4"');
      await compose('に', 'にほん');
      await commitComposition('日本語');
      expect(control.displayText).to.equal('a日本b');
      control.undo();
      expect(control.displayText).to.equal('ab');
    });

    it('is too long while the user has not yet cut a longer text down', async () => {
      const control = await focusAt('abcde', 5, 'maxlength="3"');
      await press('Backspace');
      expect(control.validity.tooLong).to.equal(true);
    });

    it('leaves a native field that was used before it its own Undo and Redo', async () => {
      const native = await mount('<input>');
      native.focus();
      await type('Native');
      const control = await focusAt('', 0);
      await type('Ours');
      await press('Control+z', 'Control+y');
      native.focus();
      // WebKitGTK leaves these keys to the browser around it.
      const step = (keys, command) =>
        engine === 'webkit' ? document.execCommand(command) : press(keys);
      await step('Control+z', 'undo');
      await eventually(() => expect(native.value).not.to.equal('Native'));
      await step('Control+Shift+Z', 'redo');
      await eventually(() => expect(native.value).to.equal('Native'));
      expect([control.displayText, native.matches(':focus')]).to.eql(['Ours', true]);
    });

    itWithDevtools(
      'work the menu',
      "takes the menu's Undo though another was used since",
      async () => {
        const first = await focusAt('', 0);
        await type('One');
        const second = await focusAt('', 0);
        await type('Two');
        first.focus();
        await commands["the browser's menu"]('undo');
        expect([first.displayText, second.displayText]).to.eql(['', 'Two']);
      },
    );

    it('is too short by the characters that it shows', async () => {
      const control = await focusAt('', 0, 'minlength="3"');
      await type('<&');
      expect(control.validity.tooShort).to.equal(true);
      await type('a');
      expect(control.validity.valid).to.equal(true);
    });

    it('has its focus ring inside its own box', async () => {
      const control = await focusAt('', 0);
      const { outlineWidth, outlineOffset } = getComputedStyle(part(control, 'frame'));
      expect([outlineWidth, outlineOffset]).to.eql(['2px', '-2px']);
    });

    it('keeps its cursor and history when each input is written back', async () => {
      const control = await focusAt('ad', 1);
      control.addEventListener('input', () => Object.assign(control, { value: control.value }));
      await type('bc');
      expect([control.displayText, control.cursorPosition]).to.eql(['abcd', 3]);
      control.undo();
      expect(control.displayText).to.equal('ad');
    });

    it('puts the cursor at the start for text, and at the end for value', async () => {
      const control = await focusAt('one', 2);
      control.value = 'three';
      expect(control.cursorPosition).to.equal(5);
      control.text = 'four';
      expect([control.cursorPosition, control.canUndo]).to.eql([0, false]);
    });

    it('selects as a native field does', async () => {
      const control = await mountWith('one two');
      control.setSelectionRange(2, 99, 'backward');
      expect([control.selectedText, control.cursorPosition]).to.eql(['e two', 2]);
      control.selectionEnd = 3;
      control.selectionStart = 1;
      expect(control.selectedText).to.equal('ne');
      control.select();
      expect(control.selectedText).to.equal('one two');
    });

    itWithDevtools('use an input method', 'takes a composition as one edit', async () => {
      const control = await focusAt('ab', 1);
      await compose('k', 'か', 'かん');
      expect(control.inputMethodComposing).to.equal(true);
      await commitComposition('漢');
      expect([control.displayText, control.inputMethodComposing]).to.eql(['a漢b', false]);
      control.undo();
      expect([control.displayText, control.canUndo]).to.eql(['ab', false]);
      await compose('k');
      control.value = '';
      expect(control.inputMethodComposing).to.equal(false);
    });

    it('undoes what is cut and pasted with the keys', async () => {
      const control = await focusAt('one two', 0);
      control.select(0, 3);
      await press('Control+x', 'End', 'Control+v');
      await eventually(() => expect(control.displayText).to.equal(' twoone'));
      control.undo();
      expect(control.displayText).to.equal(' two');
      control.undo();
      expect(control.displayText).to.equal('one two');
    });

    it('restores its text when any edits are all undone, and redoes them', async () => {
      const control = await mountWith('');
      const index = fc.integer({ min: -1, max: 14 });
      const words = fc.constantFrom('a', 'aa', ' b', '\n', '😀', '<b>c</b>', '<ul><li>d', '');
      const step = fc.oneof(
        fc.tuple(fc.constant('insert'), index, words),
        fc.tuple(fc.constantFrom('remove', 'select'), index, index),
        fc.tuple(fc.constant('paste'), words),
        fc.tuple(fc.constantFrom('undo', 'redo')),
      );
      const property = fc.property(fc.array(words), fc.array(step), (start, steps) => {
        control.text = 'another';
        control.text = start.join('');
        const { value } = control;
        for (const [method, ...args] of steps) control[method](...args);
        const edited = control.value;
        expect(control.displayText.isWellFormed()).to.equal(true);
        let undone = 0;
        for (; control.canUndo; undone++) control.undo();
        expect(control.value).to.equal(value);
        while (undone--) control.redo();
        expect(control.value).to.equal(edited);
      });
      fc.assert(property, { seed: 5, numRuns: 60 });
    });

    it('lets only scripts edit while it is read-only', async () => {
      const control = await focusAt('one', 3, 'read-only');
      await type('x');
      control.insert(0, '>');
      control.undo();
      await press('Control+z');
      expect([control.displayText, control.canUndo, control.canPaste]).to.eql([
        '>one',
        false,
        false,
      ]);
    });

    it('fires change once as the focus leaves, unless the edits came to nothing', async () => {
      const control = await focusAt('one', 3);
      const changes = record(control.parentElement, 'change');
      for (const keys of [['a', 'Control+z'], ['b'], ['Control+z']]) {
        control.focus();
        await press(...keys);
        part(control, 'control').blur();
      }
      expect(changes).to.have.length(2);
    });

    it('finds each position where it is drawn, in both directions and under a transform', async () => {
      const control = await mountWith('one שלום two');
      control.style.scale = 0.7;
      // At the ends of the Hebrew, two positions share a place.
      for (const position of [0, 2, 5, 6, 10, 12]) {
        const { x, y, height } = control.positionToRectangle(position);
        expect([control.positionAt(x + 1, y + 5), height]).to.eql([position, 17]);
      }
      expect([control.positionAt(-50, -50), control.positionAt(900, 900)]).to.eql([0, 12]);
      control.style.scale = '';
      await click(pointOf(control, 10));
      expect(control.cursorPosition).to.equal(10);
      expect(control.cursorRectangle.x).to.equal(control.positionToRectangle(10).x);
    });

    for (const [settings, selected] of [
      ['', 'e two th'],
      ['mouse-selection-mode="SelectWords"', 'one two three'],
      ['select-by-mouse="false"', ''],
    ]) {
      it(`selects "${selected}" for a drag with [${settings}]`, async () => {
        const control = await mountWith('one two three', settings);
        const [from, to] = [pointOf(control, 2), pointOf(control, 10)];
        await click([500, 400]);
        const mouse = await mouseDown(from);
        await mouse.moveBy(to[0] - from[0], 0, 3);
        await mouse.lift();
        expect([control.selectedText, control.matches(':focus-within')]).to.eql([selected, true]);
      });
    }

    it('keeps its selection when the focus leaves, unless told not to', async () => {
      const control = await focusAt('one two', 0);
      for (const [persistentSelection, kept] of [
        [true, 'two'],
        [false, ''],
      ]) {
        Object.assign(control, { persistentSelection }).focus();
        control.select(4, 7);
        part(control, 'control').blur();
        expect(control.selectedText).to.equal(kept);
      }
    });

    it('takes the focus as soon as it is attached', async () => {
      const control = (await mount('<div></div>')).appendChild(document.createElement(tag));
      control.focus();
      expect(control.matches(':focus-within')).to.equal(true);
    });

    itExceptIn(['webkit'], 'release the right button', 'opens a clipboard popover', async () => {
      const { control, menu } = await mountIds(
        `<${tag} id="control" ${attributes} clipboard-popover="menu"></${tag}>
        <u-menu id="menu"><u-menu-item>Copy</u-menu-item></u-menu>`,
      );
      await opening(menu, () => click(control, 'right'));
      expect(menu.open).to.equal(true);
    });

    it('passes hints on to the keyboard', async () => {
      const control = await mountWith(
        '',
        'input-method-hints="ImhDigitsOnly | no-predictive-text"',
      );
      control.setAttribute('enterkeyhint', 'send');
      const hints = ['inputmode', 'spellcheck', 'enterkeyhint'].map((name) =>
        part(control, 'control').getAttribute(name),
      );
      expect(hints).to.eql(['numeric', 'false', 'send']);
    });

    it('warns of a position that is no number, and changes nothing', async () => {
      const control = await mountWith('one');
      control.insert(NaN, 'x');
      expect([control.displayText, takeWarnings().length]).to.eql(['one', 1]);
    });

    itWithDevtools('shrink the window', 'stays in view above a keyboard', async () => {
      const control = await mountWith('');
      control.style.marginTop = '450px';
      control.focus();
      const [width, height] = [innerWidth, innerHeight];
      const resize = (to) =>
        devtools('Emulation.setDeviceMetricsOverride', {
          width,
          height: to,
          deviceScaleFactor: 1,
          mobile: false,
        });
      try {
        await resize(300);
        await eventually(() => expect(control.getBoundingClientRect().bottom).to.be.at.most(300.5));
      } finally {
        await resize(height);
      }
    });
  });
}

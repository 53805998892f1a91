import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { editsLikeEveryText } from '../harness/suites/text-editing.js';
import { box, eventually, laidOut, mount, part, record, updated } from '../harness/support/dom.js';
import { devtools, itWithDevtools } from '../harness/support/engine.js';
import { wheel } from '../harness/support/gestures.js';
import { click, press, type } from '../harness/support/input.js';
import { expectClose } from '../harness/support/numbers.js';
import { fakeClipboard, lines, mountText } from '../harness/support/text.js';
import { takeWarnings } from '../harness/support/warnings.js';

const gapBelow = (area) => area.scrollHeight - area.clientHeight - area.scrollTop;

describe('<u-text-area>', () => {
  behavesLikeEveryElement('<u-text-area aria-label="Notes" text="Some words here"></u-text-area>', {
    focusable: true,
    except: ['highlights', 'clipboardPopover', 'cursorPosition'],
    values: { inputMethodHints: 'digits-only', contentWidth: 300, autocomplete: 'off' },
  });
  behavesLikeNativeControl({
    native: (attributes) =>
      `<textarea ${attributes}>${attributes.includes('data-text') ? 'one' : ''}</textarea>`,
    ours: (attributes) =>
      `<u-text-area ${attributes}>${attributes.includes('data-text') ? 'one' : ''}</u-text-area>`,
    initial: 'data-text',
    keys: ['End', 'a', 'Enter', 'b'],
    assign: (control) => (control.value = 'two\r\nlines'),
    role: 'textbox',
    states: ['', 'error-text="Wrong"', 'text-format="rich-text" error-text="Wrong"'],
    submitsOnEnter: false,
  });
  editsLikeEveryText('u-text-area');

  it('works before it is attached', async () => {
    const area = Object.assign(document.createElement('u-text-area'), { text: 'one' });
    area.insert(3, ' two');
    area.select(4, 7);
    (await mount('<div></div>')).append(area);
    expect([area.selectedText, area.canUndo]).to.eql(['two', true]);
    area.remove();
    expect([area.isConnected, area.text]).to.eql([false, 'one two']);
  });

  it('has a current validity, and does not update to give it', async () => {
    const area = await mountText('required');
    let updates = 0;
    area.addController({ hostUpdated: () => updates++ });
    expect([area.validity.valueMissing, area.validationMessage !== '', updates]).to.eql([
      true,
      true,
      0,
    ]);
    area.textContent = 'one';
    expect(area.validity.valid).to.equal(true);
    area.value = '';
    expect(area.validity.valid).to.equal(false);
    area.appendText('two');
    expect(area.validity.valid).to.equal(true);
  });

  it('has a current validity before it is attached', () => {
    const area = Object.assign(document.createElement('u-text-area'), { required: true });
    expect(area.validity.valueMissing).to.equal(true);
    area.textContent = 'one';
    expect(area.validity.valid).to.equal(true);
  });

  it('selects words by the rules of Unicode', async () => {
    const area = await mountText();
    area.text = "don't 3.14 (a) 👍🏽  x";
    const words = [2, 8, 13, 15, 20].map((position) => {
      area.cursorPosition = position;
      area.selectWord();
      return area.selectedText;
    });
    expect(words).to.eql(["don't", '3.14', 'a', '👍🏽', '']);
  });

  describe('with the clipboard', () => {
    it('keeps its text when the clipboard refuses', async () => {
      fakeClipboard({ refuses: true });
      const area = await mountText('value="one"');
      area.selectAll();
      expect([await area.cut(), await area.paste(), area.text]).to.eql([false, false, 'one']);
      expect(takeWarnings().join()).to.match(/refused to copy.*refused to paste/);
    });

    it('cuts nothing if the text changes while the clipboard is asked', async () => {
      fakeClipboard();
      const area = await mountText('value="one"');
      area.selectAll();
      const cutting = area.cut();
      area.text = 'another';
      expect([await cutting, area.text]).to.eql([false, 'another']);
    });

    itWithDevtools('grant the clipboard', 'uses the real one', async () => {
      await devtools('Browser.grantPermissions', {
        permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'],
      });
      const area = await mountText('value="one two"');
      area.focus();
      area.select(0, 4);
      await area.cut();
      area.cursorPosition = 3;
      await area.paste();
      expect(area.text).to.equal('twoone ');
    });
  });

  describe('in its frame', () => {
    const long = `${'word '.repeat(12)}${'x'.repeat(50)}`;

    it('counts wrapped lines in each wrap mode, and scrolls to what does not fit', async () => {
      const area = await mountText(`value="${long}"`);
      const results = {};
      for (const wrapMode of ['wrap', 'word-wrap', 'wrap-anywhere', 'no-wrap']) {
        area.wrapMode = wrapMode;
        await laidOut(area);
        const lastTop = area.positionToRectangle(area.length).y;
        expect([area.paintedHeight, lastTop + 17], wrapMode).to.eql([
          17 * area.lineCount,
          area.paintedHeight,
        ]);
        expect(area.scrollWidth, wrapMode).to.be.at.least(area.paintedWidth);
        results[wrapMode] = [area.lineCount > 1, area.scrollWidth > 240];
      }
      expect(results).to.eql({
        wrap: [true, false],
        'word-wrap': [true, true],
        'wrap-anywhere': [true, false],
        'no-wrap': [false, true],
      });
    });

    it('scrolls both ways by contentWidth and contentHeight', async () => {
      const area = await mountText('content-width="400" content-height="480"');
      const scrolls = record(area, 'scroll');
      area.scrollTo(9999, 9999);
      expect([area.scrollLeft, area.scrollTop]).to.eql([176, 412]);
      await eventually(() => expect(scrolls).to.have.length(1));
    });

    it('scrolls by the wheel with our scrollbar, and follows the cursor', async () => {
      const area = await mountText('', 'u-text-area', lines(50));
      await wheel(area, { deltaY: 120 });
      await eventually(() => {
        const view = area.shadowRoot.querySelector('u-scroll-view');
        expect(view.shadowRoot.querySelector('u-scrollbar').position).to.be.above(0.05);
      });
      area.cursorPosition = area.length;
      await eventually(() => expect(gapBelow(area)).to.be.at.most(1));
      area.focus();
      await press('Control+Home');
      await eventually(() => expect(area.scrollTop).to.be.at.most(8));
      await press(...Array(6).fill('Enter'));
      await eventually(() => expect(area.scrollTop).to.be.at.least(7 * 17 + 8 - 84));
    });

    for (const mode of ['wrap', 'word-wrap', 'no-wrap']) {
      it(`is not widened in a grid by a long word, with ${mode}`, async () => {
        const area = await mount(
          `<u-text-area wrap-mode="${mode}" style="width: auto">${'w'.repeat(120)}</u-text-area>`,
          'display: grid; width: 300px',
        );
        await laidOut(area);
        expect([area.offsetWidth, part(area, 'frame').offsetWidth]).to.eql([300, 300]);
      });
    }

    it('shows each new line that is typed at the bottom', async () => {
      const area = await mountText('', 'u-text-area', lines(4));
      area.focus();
      await press('Control+End');
      for (let count = 0; count < 5; count++) {
        await press('Enter');
        const cursorBottom = () => area.cursorRectangle.bottom - area.scrollTop;
        await eventually(() => expect(cursorBottom()).to.be.at.most(84 + 1));
      }
    });

    it('pages its cursor by the height of the frame', async () => {
      const area = await mountText('', 'u-text-area', lines(50));
      area.focus();
      await press('PageDown', 'Shift+PageDown');
      expect(area.selectedText).to.equal('Line 3\nLine 4\nLine 5\n');
      expect(area.scrollTop).to.equal(6 * 17);
    });

    it('finds a position in one very long line', async () => {
      const area = await mountText('wrap-mode="no-wrap"', 'u-text-area', 'word '.repeat(8000));
      expect(area.positionAt(area.positionToRectangle(31_234).x, 5)).to.equal(31_234);
    });

    it('is one tab stop even when it scrolls', async () => {
      const before = await mount(`<input><u-text-area>${lines(50)}</u-text-area><input>`);
      await laidOut(before.parentElement);
      before.focus();
      await press('Tab', 'x', 'Tab');
      expect(before.nextElementSibling.value).to.contain('x');
      expect(document.activeElement === before.parentElement.lastElementChild).to.equal(true);
      await press('Shift+Tab', 'Shift+Tab');
      expect(document.activeElement === before).to.equal(true);
    });

    it('grows as the user types, and when it gets narrower or the limit changes', async () => {
      const area = await mountText('auto-size maximum-line-count="2"');
      area.focus();
      await type('one two three');
      await press('Enter', 'Enter');
      expect(area.offsetHeight).to.equal(50);
      area.maximumLineCount = 0;
      expect(area.offsetHeight).to.equal(67);
      area.style.width = '60px';
      await eventually(() => expect(area.offsetHeight).to.equal(101));
    });

    it('takes a click below its text', async () => {
      const area = await mountText('value="one"');
      await click([20, area.getBoundingClientRect().bottom - 10]);
      await type('!');
      expect(area.text).to.equal('one!');
    });

    it('aligns by its text, or as it is told, and mirrors that', async () => {
      const area = await mountText('value="שלום"');
      const state = () => [area.effectiveHorizontalAlignment, area.positionToRectangle(2).x > 112];
      expect(state()).to.eql(['right', true]);
      area.horizontalAlignment = 'AlignLeft';
      expect(state()).to.eql(['left', false]);
      area.dir = 'rtl';
      expect(state()).to.eql(['right', true]);
      area.verticalAlignment = 'bottom';
      expect(box(part(area, 'control'), area)[1]).to.equal(84 - 33);
    });

    it('draws its selection, and a cursor that is asked for, while it lacks the focus', async () => {
      const area = await mountText('value="one two"');
      const shown = () =>
        [...area.shadowRoot.querySelectorAll('.marks > :not([hidden])')].map(
          ({ className }) => className,
        );
      area.select(4, 7);
      area.cursorVisible = true;
      expect(shown()).to.eql(['selection', 'cursor']);
      area.focus();
      await updated(area);
      expect(shown()).to.eql([]);
    });

    it('keeps a cursor of your own at the cursor', async () => {
      const area = await mountText(
        'value="one"',
        'u-text-area',
        '<i slot="cursor" style="width: 4px"></i>',
      );
      area.focus();
      await press('End', 'Enter', 'a', 'ArrowUp', 'End');
      await eventually(() =>
        expectClose(
          box(area.firstElementChild, area),
          [8 + area.positionToRectangle(3).x, 8, 4, 17],
          0.5,
        ),
      );
      expect(getComputedStyle(part(area, 'control')).caretColor).to.equal('rgba(0, 0, 0, 0)');
    });
  });

  it('takes one direction, from its first letter, while it has a very long paragraph', async () => {
    const area = await mountText('dir="rtl"');
    const styles = ['word '.repeat(5000), 'מילה '.repeat(5000), 'word'].map((text) => {
      area.text = text;
      const { unicodeBidi, direction } = getComputedStyle(part(area, 'control'));
      return `${unicodeBidi} ${direction}`;
    });
    expect(styles).to.eql(['normal ltr', 'normal rtl', 'plaintext rtl']);
  });

  describe('as a log', () => {
    async function append(area, count) {
      for (let line = 0; line < count; line++) area.appendText('Line\n');
      await laidOut(area);
    }

    it('stays at the bottom only while the reader is there', async () => {
      const area = await mountText('follow-tail readonly');
      await append(area, 40);
      expect([area.lineCount, gapBelow(area)]).to.eql([41, 0]);
      area.scrollTop = 100;
      await append(area, 10);
      expect(area.scrollTop).to.equal(100);
      area.scrollTop = 1e6;
      await append(area, 10);
      expect([area.lineCount, gapBelow(area)]).to.eql([61, 0]);
    });

    it('takes a stream of lines in a few steps, and has them all when it is read', async () => {
      const area = await mountText('follow-tail');
      let updates = 0;
      area.addController({ hostUpdated: () => updates++ });
      for (let line = 0; line < 200; line++) {
        area.appendText('Line\n');
        await null;
      }
      expect([area.lineCount, gapBelow(area)]).to.eql([201, 0]);
      expect(updates).to.be.at.most(4);
    });

    it('is in its form within a microtask', async () => {
      const form = await mount('<form><u-text-area name="log"></u-text-area></form>');
      for (const text of 'abc') {
        form.elements.log.appendText(text);
        await null;
      }
      expect(new FormData(form).get('log')).to.equal('abc');
    });

    for (const [format, line, kept] of [
      ['plain-text', (number) => `${number}\n`, '3\n4\n5\n'],
      ['rich-text', (number) => `<p><b>${number}</b></p>`, '3\n4\n5'],
    ]) {
      it(`drops its oldest lines of ${format}, and keeps the selection on its text`, async () => {
        const area = await mountText(`maximum-log-lines="3" text-format="${format}"`);
        for (const number of [1, 2, 3]) area.appendText(line(number));
        area.select(4, 5);
        for (const number of [4, 5]) area.appendText(line(number));
        expect([area.displayText, area.selectedText]).to.eql([kept, '3']);
      });
    }

    it('keeps still what the reader is looking at as it drops lines', async () => {
      const area = await mountText('follow-tail maximum-log-lines="40"');
      await append(area, 40);
      area.scrollTop = 300;
      await append(area, 5);
      expect(area.scrollTop).to.be.closeTo(300 - 5 * area.cursorRectangle.height, 1);
      area.scrollTop = 1e6;
      await append(area, 5);
      expect([area.lineCount, gapBelow(area)]).to.eql([41, 0]);
    });

    it('catches up after being hidden', async () => {
      const area = await mountText('follow-tail hidden');
      await append(area, 40);
      area.hidden = false;
      await eventually(() => expect([area.scrollTop > 0, gapBelow(area)]).to.eql([true, 0]));
    });

    it('leaves the selection and the history as they were', async () => {
      const area = await mountText('value="one"');
      area.insert(0, '> ');
      area.select(2, 5);
      area.appendText('\ntwo');
      expect([area.selectedText, area.text]).to.eql(['one', '> one\ntwo']);
      area.undo();
      expect([area.text, area.canUndo]).to.eql(['one\ntwo', false]);
    });
  });
});

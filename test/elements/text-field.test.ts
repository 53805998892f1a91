import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { comparedWithNative } from '../harness/suites/form-control.js';
import { behavesLikeNativeControl } from '../harness/suites/native-control.js';
import { editsLikeEveryText, pointOf } from '../harness/suites/text-editing.js';
import { box, eventually, loadJson, mount, part, record } from '../harness/support/dom.js';
import { accessibleNodes, devtools, itWithDevtools } from '../harness/support/engine.js';
import { dataOf, expectNotRestored, leaveAndReturn, openForm } from '../harness/support/forms.js';
import { click, press, type } from '../harness/support/input.js';
import { loadScript, openPage, renderOnServer } from '../harness/support/page.js';
import { commitComposition, compose, fakeClipboard, mountText } from '../harness/support/text.js';

const { TextField: measured } = await loadJson('/test/harness/fixtures/metrics.json');
const mountField = (attributes, content) => mountText(attributes, 'u-text-field', content);
const likeNative = comparedWithNative('input', 'u-text-field');

describe('<u-text-field>', () => {
  it('drops line breaks from a value before it is attached too', () => {
    const field = Object.assign(document.createElement('u-text-field'), { value: 'a\nb' });
    expect([field.value, field.selectionEnd]).to.eql(['ab', 2]);
  });

  behavesLikeEveryElement('<u-text-field aria-label="Name" text="Some words"></u-text-field>', {
    focusable: true,
    except: ['clipboardPopover', 'cursorPosition', 'type'],
    values: { inputMethodHints: 'digits-only', autocomplete: 'off', pattern: '.*' },
  });

  for (const hint of ['sensitive-data', 'hidden-text']) {
    itWithDevtools('go back in a frame', `is not restored with the hint ${hint}`, () =>
      expectNotRestored(
        (attributes) => `<u-text-field ${attributes}></u-text-field>`,
        `input-method-hints="${hint}"`,
        (field) => (field.value = 'typed'),
      ),
    );
  }

  itWithDevtools('go back in a frame', 'is restored with the hint no-predictive-text', async () => {
    const { page, data } = await openForm(
      '<u-text-field id="code" name="code" input-method-hints="no-predictive-text"></u-text-field>',
    );
    page.document.getElementById('code').value = 'typed';
    await leaveAndReturn(page);
    await eventually(() => expect(data()).to.equal('code=typed'));
  });

  itWithDevtools('read the accessibility tree', 'is named by a label around it alone', async () => {
    const label =
      await mount(`<label><span>New</span><div>password</div><b aria-hidden="true">*</b><i hidden>Old</i>
      <u-text-field type="password" error-text="Taken" value="secret" aria-describedby="help"></u-text-field></label>
      <p id="help">Eight letters</p>`);
    label.lastElementChild.focus();
    const expectTold = (name) =>
      eventually(async () =>
        expect((await accessibleNodes('textbox'))[0]).to.include({
          name,
          description: 'Eight letters Taken',
        }),
      );
    await expectTold('New password');
    label.firstElementChild.textContent = 'Your';
    await expectTold('Your password');
  });

  behavesLikeNativeControl({
    native: (attributes) => `<input ${attributes}>`,
    ours: (attributes) => `<u-text-field ${attributes}></u-text-field>`,
    initial: 'value="one"',
    keys: ['End', 'a', 'b'],
    assign: (control) => (control.value = 'two\nlines'),
    role: 'textbox',
    states: ['', 'type="password"', 'error-text="Wrong"', 'value="one" error-text="Wrong"'],
  });
  editsLikeEveryText('u-text-field');

  for (const [attributes, typed, flag] of [
    ['type="email"', 'nobody', 'typeMismatch'],
    ['pattern="\\d+"', 'abc', 'patternMismatch'],
    ['minlength="4"', 'abc', 'tooShort'],
    ['maxlength="2"', 'abc', 'valid'],
    ['type="number" min="5"', '3', 'rangeUnderflow'],
    ['type="number" step="2"', '3', 'stepMismatch'],
  ]) {
    it(`validates ${attributes} as an input does`, async () => {
      const results = [];
      for (const tag of ['input', 'u-text-field']) {
        const control = await mount(`<${tag} ${attributes}></${tag}>`);
        control.focus();
        await type(typed);
        results.push([control.validity[flag], control.validationMessage, control.value]);
      }
      expect([results[1], results[0][0]]).to.eql([results[0], true]);
    });
  }

  it('is too short after an undo too', async () => {
    const field = await mountField('minlength="4"');
    field.focus();
    await press('a', 'b', 'Home', 'c', 'd', 'Control+z');
    expect([field.value, field.validity.tooShort]).to.eql(['ab', true]);
  });

  it('selects all of an address', async () => {
    const field = await mountField('type="email" value="a@b.c"');
    field.focus();
    field.select();
    await type('x');
    expect(field.value).to.equal('x');
  });

  for (const [others, count] of [
    ['', 1],
    ['<input>', 0],
  ]) {
    likeNative(
      `submits ${count} times for Enter with no button and [${others}]`,
      (tag) => `<form><${tag} name="n"></${tag}>${others}</form>`,
      async ({ root, control }) => {
        const events = record(root, 'change', 'submit');
        root.addEventListener('submit', (event) => event.preventDefault());
        control.focus();
        await press('a', 'Enter');
        return events.map((event) => event.type);
      },
      ['change', 'submit'].slice(0, count + 1),
    );
  }

  itWithDevtools(
    'use an input method',
    "does nothing else for an input method's Enter",
    async () => {
      const field = await mountField();
      const accepted = record(field, 'u-accepted');
      const enter = { type: 'keyDown', key: 'Enter', windowsVirtualKeyCode: 229 };
      field.focus();
      await compose('か');
      await devtools('Input.dispatchKeyEvent', enter);
      await commitComposition('蚊');
      await devtools('Input.dispatchKeyEvent', { ...enter, text: '\r' });
      expect([field.value, accepted.length]).to.eql(['蚊', 0]);
      await press('Enter');
      expect(accepted).to.have.length(1);
    },
  );

  it("has the toolkit's size, with its slots at the ends", async () => {
    const field = await mountField(
      '',
      '<u-icon slot="leading"></u-icon><b slot="trailing" style="width: 20px">kg</b>',
    );
    expect(box(field).slice(2)).to.eql(measured.implicit);
    expect([...field.children].map((child) => box(child, field)[0])).to.eql([8, 172]);
  });

  it('is emptied by its button, which can be undone', async () => {
    const field = await mountField('value="one"');
    const inputs = record(field, 'input');
    expect(part(field, 'clear')).to.equal(null);
    field.focus();
    await click(part(field, 'clear'));
    expect([field.value, inputs.length, part(field, 'clear')]).to.eql(['', 1, null]);
    await press('Control+z');
    expect(field.value).to.equal('one');
  });

  itWithDevtools('read the accessibility tree', 'describes itself by its error', async () => {
    await mountField('error-text="Taken"');
    const [{ description, invalid }] = await accessibleNodes('textbox');
    expect([description, invalid]).to.eql(['Taken', 'true']);
  });

  it('looks invalid only after a change or a check', async () => {
    const field = await mountField('required');
    const looksWrong = () => part(field, 'frame').hasAttribute('data-wrong');
    const before = looksWrong();
    field.checkValidity();
    const checked = looksWrong();
    field.value = 'a';
    expect([before, checked, looksWrong()]).to.eql([false, true, false]);
  });

  describe('for a password', () => {
    it('reveals it, with the cursor where it was, and never copies it while hidden', async () => {
      const clipboard = fakeClipboard();
      const field = await mountField('type="password" value="secret"');
      field.focus();
      field.select(1, 3);
      expect([await field.cut(), clipboard.text]).to.eql([false, '']);
      await click(part(field, 'reveal'));
      expect([part(field, 'control').type, field.selectedText]).to.eql(['text', 'ec']);
      await press('Tab', 'Enter');
      expect(part(field, 'control').type).to.equal('password');
    });

    it('shows each letter over its dot for a moment', async () => {
      const field = await mountField('type="password" password-mask-delay="60000"');
      const letter = field.shadowRoot.querySelector('.letter');
      field.focus();
      await type('abc');
      expect(letter.textContent).to.equal('c');
      expect(letter.getBoundingClientRect().x).to.be.closeTo(pointOf(field, 2)[0], 1);
      field.passwordMaskDelay = 20;
      await type('d');
      await eventually(() => expect([letter.textContent, field.value]).to.eql(['', 'abcd']));
    });
  });

  describe('with an input of the page', () => {
    const mountLogin = () =>
      mount(`<form>
        <label for="user">User</label>
        <u-text-field id="user" name="user" required><input slot="input" autocomplete="username"></u-text-field>
        <u-text-field><input slot="input" name="password" type="password" aria-label="Password" value="old"></u-text-field>
        <button>Log in</button>
      </form>`);

    it('lets a password manager find it, and submits each value once', async () => {
      const form = await mountLogin();
      expect([dataOf(form), form.checkValidity()]).to.eql(['user=&password=old', false]);
      for (const [index, input] of form.querySelectorAll('input').entries()) {
        input.value = ['ada', 'secret'][index];
        input.dispatchEvent(new Event('input', { bubbles: true }));
      }
      expect([dataOf(form), form.checkValidity()]).to.eql(['user=ada&password=secret', true]);
      form.reset();
      expect(dataOf(form)).to.equal('user=&password=old');
      await expect(form).to.be.accessible();
    });

    it("has that input's validity, even after a change with no event", async () => {
      const field = (await mountLogin()).querySelector('u-text-field');
      expect(field.validity.valueMissing).to.equal(true);
      field.firstElementChild.value = 'ada';
      expect(field.validity.valid).to.equal(true);
    });

    it('is focused by its label, and fires each event once', async () => {
      const form = await mountLogin();
      const events = record(form, 'input', 'change', 'submit');
      form.addEventListener('submit', (event) => event.preventDefault());
      await click(form.firstElementChild);
      await press('a', 'Enter', 'Tab');
      expect(events.map((event) => event.type)).to.eql(['input', 'change', 'submit']);
    });
  });

  it('keeps what was typed before it was hydrated', async () => {
    const page = await openPage({
      body: await renderOnServer('<u-text-field value="one"></u-text-field>'),
    });
    const field = page.document.querySelector('u-text-field');
    part(field, 'control').focus();
    await press('End', '!');
    await loadScript(page, { type: 'module', src: '/test/hydrate.js' });
    expect([field.value, page.problems]).to.eql(['one!', []]);
  });
});

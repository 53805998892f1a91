import { expect } from '@open-wc/testing';
import { comparedWithNative } from '../harness/suites/form-control.js';
import { eventually, mount, record } from '../harness/support/dom.js';
import { click, press } from '../harness/support/input.js';
import { openPage, script } from '../harness/support/page.js';

const likeNative = comparedWithNative('button', 'u-button');

const fields = '<input name="a" value="1"><input name="b" value="2">';
const save = (tag, attributes = '') =>
  `<${tag} type="submit" name="do" value="save" ${attributes}>Save</${tag}>`;
const form = (attributes) => (tag) => `<form>${fields}${save(tag, attributes)}</form>`;
const saved = 'a=1&b=2&do=save';

/** A scenario whose outcome is what `act` makes the page submit. */
function submissions(act) {
  return async (context) => {
    const submitted = [];
    context.root.addEventListener('submit', (event) => {
      event.preventDefault();
      submitted.push(String(new URLSearchParams(new FormData(event.target, event.submitter))));
    });
    await act(context);
    return submitted;
  };
}

const clicking = submissions(({ control }) => click(control));
const enterIn = (selector, prepare = () => undefined) =>
  submissions(({ root }) => {
    prepare(root);
    root.querySelector(selector).focus();
    return press('Enter');
  });
const clickingWith = (listener) =>
  submissions(({ root, control }) => {
    root.addEventListener('click', listener);
    return click(control);
  });

describe('<u-button> in a form, like <button>', () => {
  likeNative('submits with its name and value', form(), clicking, [saved]);

  likeNative(
    'submits at once from click()',
    form(),
    submissions(({ control }) => {
      control.value = 'now';
      control.click();
      control.remove();
    }),
    ['a=1&b=2&do=now'],
  );

  likeNative(
    'adds nothing to the data unless it is the submitter',
    form(),
    submissions(async ({ root, control }) => {
      await click(control);
      root.requestSubmit();
    }),
    [saved, 'a=1&b=2'],
  );

  likeNative(
    'is stopped by a cancelled click',
    form(),
    clickingWith((event) => event.preventDefault()),
    [],
  );
  likeNative(
    'is not stopped by stopPropagation()',
    form(),
    clickingWith((event) => event.stopPropagation()),
    [saved],
  );

  likeNative(
    'is not stopped by stopImmediatePropagation()',
    form(),
    async ({ root, control }) => {
      const submits = record(root, 'submit');
      root.addEventListener('submit', (event) => event.preventDefault());
      control.addEventListener('click', (event) => event.stopImmediatePropagation());
      await click(control);
      await eventually(() => expect(submits.length).to.be.above(0));
      return submits.length;
    },
    1,
  );

  const invalid = (attributes) => (tag) => `<form><input required>${save(tag, attributes)}</form>`;
  likeNative('does not submit an invalid form', invalid(), clicking, []);
  likeNative('skips validation with formnovalidate', invalid('formnovalidate'), clicking, [
    'do=save',
  ]);

  likeNative(
    'belongs to the form that its attribute names',
    (tag) => `<div>${save(tag, 'form="other"')}<form id="other">${fields}</form></div>`,
    clicking,
    ['do=save&a=1&b=2'],
  );

  likeNative(
    'works beside controls that hide the methods of the form',
    (tag) => `<form><input name="elements"><input name="requestSubmit">${save(tag)}</form>`,
    enterIn('input'),
    ['elements=&requestSubmit=&do=save'],
  );

  likeNative(
    'resets its form',
    (tag) => `<form>${fields}<${tag} type="reset">Reset</${tag}></form>`,
    async ({ root, control }) => {
      root.a.value = 'changed';
      await click(control);
      return root.a.value;
    },
    '1',
  );

  likeNative(
    'closes a dialog with its value',
    (tag) => `<dialog open><form method="dialog">${save(tag)}</form></dialog>`,
    async ({ root, control }) => {
      await click(control);
      return [root.open, root.returnValue];
    },
    [false, 'save'],
  );

  likeNative(
    'acts once for a click on its label',
    (tag) => `<form><label for="it">Label</label>${save(tag, 'id="it"')}</form>`,
    submissions(({ root }) => click(root.firstElementChild)),
    ['do=save'],
  );

  likeNative(
    'acts once for a click on itself inside a label',
    (tag) => `<form><label>Label ${save(tag)}</label></form>`,
    clicking,
    ['do=save'],
  );

  likeNative(
    'gets no click or focus while disabled',
    form('disabled'),
    async ({ root, control }) => {
      const events = record(root, 'click', 'focusin');
      await click(control);
      control.click();
      control.focus();
      return events.length;
    },
    0,
  );

  likeNative(
    'follows a disabled fieldset',
    (tag) => `<form><fieldset disabled>${save(tag)}</fieldset></form>`,
    submissions(async ({ root, control, settle }) => {
      await click(control);
      root.firstElementChild.disabled = false;
      await settle();
      await click(control);
    }),
    ['do=save'],
  );

  likeNative(
    'keeps its value when it is relabelled on submit',
    form(),
    submissions(({ root, control }) => {
      root.addEventListener('submit', () => (control.textContent = 'Saving'), { capture: true });
      return click(control);
    }),
    [saved],
  );

  likeNative(
    'can be disabled through event.submitter',
    form(),
    submissions(async ({ root, control }) => {
      root.addEventListener('submit', ({ submitter }) => (submitter.disabled = true));
      await click(control);
      await click(control);
    }),
    [saved],
  );

  likeNative(
    'takes the focus in a dialog with autofocus',
    (tag) => `<dialog><input><${tag} autofocus>Cancel</${tag}></dialog>`,
    ({ root, control }) => {
      root.showModal();
      return document.activeElement === control;
    },
    true,
  );

  describe('with Enter in a field', () => {
    likeNative('submits once', form(), enterIn('input'), [saved]);
    likeNative(
      'fires change, then one click, then submit',
      form(),
      async ({ root }) => {
        const events = record(root, 'change', 'click', 'submit');
        root.addEventListener('submit', (event) => event.preventDefault());
        root.a.focus();
        await press('x');
        await press('Enter');
        return events.map(({ type }) => type);
      },
      ['change', 'click', 'submit'],
    );
    likeNative(
      'does not submit while disabled',
      (tag) => `<form><input>${save(tag, 'disabled')}</form>`,
      enterIn('input'),
      [],
    );
    likeNative(
      'does not submit from a text area',
      (tag) => `<form><textarea></textarea>${save(tag)}</form>`,
      enterIn('textarea'),
      [],
    );
    likeNative(
      'gives way to an earlier submit button',
      (tag) => `<form><input><input type="submit" name="first" value="1">${save(tag)}</form>`,
      enterIn('input'),
      ['first=1'],
    );
    likeNative(
      'comes before a later submit button',
      (tag) => `<form><input>${save(tag)}<input type="submit" name="last"></form>`,
      enterIn('input'),
      ['do=save'],
    );
    for (const type of ['keydown', 'keypress']) {
      const cancel = (root) => root.addEventListener(type, (event) => event.preventDefault());
      likeNative(`does not submit when ${type} is cancelled`, form(), enterIn('input', cancel), []);
    }
  });
});

describe('<u-button> in a form', () => {
  it('does nothing to the form unless it has a type', async () => {
    const root = await mount('<form><u-button>Help</u-button></form>');
    expect(await clicking({ root, control: root.firstElementChild })).to.eql([]);
  });

  it('takes an id or a form as its form', async () => {
    const button = await mount('<u-button></u-button><form id="one"></form><form id="two"></form>');
    button.form = 'one';
    expect(button.form.id).to.equal('one');
    button.form = document.forms.two;
    expect(button.form.id).to.equal('two');
    button.form = undefined;
    expect(button.form).to.equal(null);
  });

  it('really navigates, to its own formaction', async () => {
    const body = form('formaction="/examples/settings.html"')('u-button');
    const page = await openPage({ head: script, body });
    page.document.querySelector('u-button').click();
    await eventually(() =>
      expect(page.location.href).to.contain(`/examples/settings.html?${saved}`),
    );
  });
});

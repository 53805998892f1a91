import { expect, nextFrame } from '@open-wc/testing';
import { eventually, mount, part, record, updated } from '../support/dom.js';
import { itWithDevtools } from '../support/engine.js';
import {
  dataOf as wholeDataOf,
  expectNotRestored,
  leaveAndReturn,
  openForm,
} from '../support/forms.js';
import { click, press } from '../support/input.js';
import { isAWholeField } from './field.js';
import { isNamedAndDescribed } from './naming.js';

function recordSubmissions(form) {
  const submitters = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submitters.push(event.submitter?.value ?? null);
  });
  return submitters;
}

/**
 * Runs each scenario of a form on a native control and on ours, and expects the same from both.
 *
 * - `native` and `ours` give the markup for some attributes, which belong on the control itself.
 * - `initial` has the attributes of a default value; with none, a required control is invalid.
 * - `keys` change the value while the control has the focus, and `assign` does so by script. Where
 *   the two need other input, `keys` is a function that works whichever control it is given.
 * - `compared` gives the part of a form's data that the native control has too.
 * - `role` is the control's in the accessibility tree, where it is checked in each of `states`.
 */
export function behavesLikeNativeControl({
  native,
  ours,
  initial = '',
  keys,
  assign,
  role,
  states,
  canBeEmpty = true,
  submitsOnEnter = true,
  isRestored = true,
  compared = (data) => data,
}) {
  const dataOf = (form) => compared(wholeDataOf(form));
  const identity = 'id="control" name="n"';

  /** `page` is given the function for the control's markup. */
  function compare(title, page, scenario, check) {
    it(title, async () => {
      const outcomes = [];
      for (const markup of [native, ours]) {
        const root = await mount(
          `<div>${page((extra = '') => markup(`${identity} ${extra}`))}</div>`,
        );
        const [form, control] = [root.querySelector('form'), root.querySelector('#control')];
        outcomes.push(await scenario({ root, form, control, markup }));
        root.remove();
      }
      expect(outcomes[1]).to.eql(outcomes[0]);
      // Two controls that both did nothing would agree too.
      check(outcomes[0]);
    });
  }

  const inForm =
    (attributes = initial, after = '') =>
    (control) =>
      `<form>${control(attributes)}${after}</form><input>`;

  async function use(control) {
    // WebKit's date input takes no keys if it is focused before it is first drawn.
    await nextFrame();
    control.focus();
    await (Array.isArray(keys) ? press(...keys) : keys(control));
    control.ownerDocument.querySelector('form + input').focus();
  }

  const expectDistinct = (values) => expect(new Set(values).size).to.equal(values.length);

  isAWholeField((attributes) => ours(`${initial} ${attributes}`), {
    role,
    use,
    canBeEmpty,
    bare: ours,
  });

  describe('like its native counterpart', () => {
    compare(
      "submits its default, then the user's value, then its default after a reset",
      inForm(),
      async ({ form, control }) => {
        const before = dataOf(form);
        await use(control);
        const changed = dataOf(form);
        form.reset();
        return [before, changed, dataOf(form)];
      },
      ([before, changed, reset]) => expect([changed !== before, reset]).to.eql([true, before]),
    );

    compare(
      'is in the data straight after it is parsed, assigned or renamed',
      inForm(),
      ({ form, markup }) => {
        form.innerHTML = markup(`${identity} ${initial}`);
        const control = form.querySelector('#control');
        const data = [dataOf(form)];
        assign(control);
        data.push(dataOf(form));
        control.name = 'other';
        data.push(dataOf(form));
        return data;
      },
      (data) => expectDistinct(data),
    );

    compare(
      'fires input and change for the user, and nothing for a script',
      inForm(),
      async ({ root, form, control }) => {
        const events = [];
        for (const type of ['input', 'change']) {
          root.addEventListener(type, ({ target, bubbles }) =>
            events.push([type, target === control, bubbles, dataOf(form)]),
          );
        }
        assign(control);
        form.reset();
        await updated(root);
        const byScript = events.splice(0);
        await use(control);
        return { byScript, events };
      },
      ({ byScript, events }) => expect([byScript, events.at(-1)[0]]).to.eql([[], 'change']),
    );

    compare(
      "takes the user's value though a capturing listener touches it",
      inForm(),
      async ({ form, control }) => {
        const before = dataOf(form);
        form.addEventListener('input', () => control.setCustomValidity(''), true);
        await use(control);
        return [before, dataOf(form)];
      },
      (data) => expectDistinct(data),
    );

    const validityOf = (control) => ({
      message: control.validationMessage,
      flags: ['valid', 'valueMissing', 'customError'].filter((name) => control.validity[name]),
      matchesInvalid: control.matches(':invalid'),
    });

    if (canBeEmpty) {
      compare(
        'stops its form, with the same message, while it is required and empty',
        inForm('required'),
        async ({ form, control }) => {
          const [submitted, invalid] = [recordSubmissions(form), record(control, 'invalid')];
          const before = validityOf(control);
          form.requestSubmit();
          const stopped = [submitted.length, invalid.length, control.matches(':focus-within')];
          assign(control);
          form.requestSubmit();
          return { before, stopped, after: validityOf(control), submitted };
        },
        ({ stopped, submitted }) => expect([stopped, submitted]).to.eql([[0, 1, true], [null]]),
      );
    }

    compare(
      'takes a custom error, and gives it up',
      inForm(),
      ({ form, control }) =>
        ['Taken', ''].map((message) => {
          control.setCustomValidity(message);
          return [validityOf(control), control.checkValidity(), form.checkValidity()];
        }),
      ([[{ message }]]) => expect(message).to.equal('Taken'),
    );

    compare(
      'is left out, and cannot be used, in a disabled fieldset',
      (control) => `<form><fieldset disabled>${control(initial)}</fieldset></form><input>`,
      async ({ root, form, control }) => {
        const events = record(root, 'input', 'change');
        assign(control);
        control.setCustomValidity('Wrong');
        await click(control);
        control.focus();
        const states = [[dataOf(form), control.willValidate, control.matches(':focus-within')]];
        form.firstElementChild.disabled = false;
        control.focus();
        states.push([dataOf(form), control.willValidate, control.matches(':focus-within')]);
        return { states, events: events.length };
      },
      ({ states }) => expect(states[0]).to.eql(['', false, false]),
    );

    compare(
      'belongs to the form that its attribute names',
      (control) => `<form id="owner"></form>${control('form="owner"')}`,
      ({ form, control }) => {
        assign(control);
        return [control.form === form, dataOf(form)];
      },
      ([belongs, data]) => expect([belongs, data.startsWith('n=')]).to.eql([true, true]),
    );

    const labellings = {
      'for and id': (control) => `<label for="control"><b>Name</b></label>${control(initial)}`,
      wrapping: (control) => `<label><b>Name</b>${control(initial)}</label>`,
    };
    for (const [way, page] of Object.entries(labellings)) {
      compare(
        `acts once for a click on a label, by ${way}`,
        (control) => `<form>${page(control)}</form>`,
        async ({ root, form, control }) => {
          const changes = record(root, 'change');
          await click(root.querySelector('b'));
          return [
            control.labels.length,
            control.matches(':focus-within'),
            changes.length,
            dataOf(form),
          ];
        },
        ([labels]) => expect(labels).to.equal(1),
      );
    }

    isNamedAndDescribed((attributes) => ours(`${initial} ${attributes}`), { role, states });

    if (submitsOnEnter) {
      compare(
        'submits for Enter with the default button, unless that is disabled',
        inForm(initial, '<button value="first">One</button><button value="second">Two</button>'),
        async ({ form, control }) => {
          const submitted = recordSubmissions(form);
          for (const disabled of [false, true]) {
            form.querySelector('[value=first]').disabled = disabled;
            control.focus();
            await press('Enter');
          }
          return submitted;
        },
        (submitted) => expect(submitted).to.eql(['first']),
      );
    }

    if (isRestored) {
      itWithDevtools(
        'go back in a frame',
        'gets its value back when the user returns',
        async () => {
          const outcomes = [];
          for (const markup of [native, ours]) {
            const { page, data } = await openForm(markup(`${identity} ${initial}`));
            await use(page.document.getElementById('control'));
            const entered = data();
            await leaveAndReturn(page);
            await eventually(() => expect(data()).to.equal(entered));
            outcomes.push(compared(entered));
            page.frameElement.remove();
          }
          expect(outcomes[1]).to.equal(outcomes[0]);
        },
      );

      itWithDevtools('go back in a frame', 'does not, with autocomplete off', () =>
        expectNotRestored((extra) => ours(`${initial} ${extra}`), 'autocomplete="OFF"', assign),
      );
    }

    it('is invalid for as long as aria-invalid says so', async () => {
      const control = await mount(ours(`${initial} aria-invalid="true"`));
      expect(part(control, 'control').ariaInvalid).to.equal('true');
      control.ariaInvalid = 'false';
      expect(part(control, 'control').ariaInvalid).to.equal(null);
    });
  });
}

import { expect, oneEvent } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { eventually, part } from './dom.js';
import { press, type } from './input.js';
import { openPage, script } from './page.js';

/** A form's data as a query, in which a file is its name. */
export const dataOf = (form) =>
  String(
    new URLSearchParams([...new FormData(form)].map(([key, value]) => [key, value.name ?? value])),
  );

/** Opens a page with a form. `data` reads that form, in whichever load of the page is there. */
export async function openForm(content) {
  const page = await openPage({ head: script, body: `<form>${content}</form><input>` });
  return { page, data: () => dataOf(page.document.forms[0]) };
}

export async function leaveAndReturn(page) {
  const frame = page.frameElement;
  page.location.assign(await executeServerCommand('serve-page', { html: 'Elsewhere' }));
  await oneEvent(frame, 'load');
  page.history.back();
  await oneEvent(frame, 'load');
}

/** A second control, without the attributes, shows when the browser has done its restoring. */
export async function expectNotRestored(markup, attributes, assign) {
  const { page, data } = await openForm(
    markup(`id="secret" name="secret" ${attributes}`) + markup('id="usual" name="usual"'),
  );
  assign(page.document.getElementById('usual'));
  const expected = data();
  assign(page.document.getElementById('secret'));
  expect(data()).not.to.equal(expected);
  await leaveAndReturn(page);
  await eventually(() => expect(data()).to.equal(expected));
}

/** The message below a control, or null. */
export const errorOf = (control) => part(control, 'error')?.textContent.trim() ?? null;

export const textOf = (field) => part(field, 'control').value;

/** Types over a field's text. */
export async function retype(field, text) {
  field.focus();
  await press('Control+a', 'Backspace');
  await type(text);
}

/** Puts a text in at once, as a paste does, and leaves the field. */
export function fillIn(field, text) {
  const input = part(field, 'control');
  input.focus();
  input.select();
  input.ownerDocument.execCommand('insertText', false, text);
  input.blur();
}

/** No driver can close the system's dialogs, so this keeps the inputs of a type from opening them. */
export function withoutDialogs(inputType) {
  const guard = { isOn: true, clicks: 0 };
  const onClick = (event) => {
    if (event.composedPath()[0].type !== inputType || !guard.isOn) return;
    guard.clicks++;
    event.preventDefault();
  };
  before(() => addEventListener('click', onClick, true));
  beforeEach(() => Object.assign(guard, { isOn: true, clicks: 0 }));
  after(() => removeEventListener('click', onClick, true));
  return guard;
}

import { expect, oneEvent } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { eventually } from './dom.js';
import { openPage, script } from './page.js';

export const dataOf = (form) => String(new URLSearchParams(new FormData(form)));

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

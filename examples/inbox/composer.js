/* global Suru, byId, on, historyEntry, mailbox */
/* exported replyTo */

const composer = byId('composer');
const form = byId('draft');

const draftFields = () => Object.fromEntries(new FormData(form));

/** What the form held before the user typed in it. */
let untouched = JSON.stringify(draftFields());

const hasDraft = () => JSON.stringify(draftFields()) !== untouched;

function startDraft(fields = {}) {
  form.reset();
  for (const [name, value] of Object.entries(fields)) form.elements[name].value = value;
  untouched = JSON.stringify(draftFields());
}

function endDraft() {
  startDraft();
  composer.close();
}

function startIn(fieldName) {
  for (const field of form.elements) field.autofocus = field.name === fieldName;
}

function replyTo({ address, subject }) {
  // A draft that has been begun is never written over.
  byId('unfinished').hidden = !hasDraft();
  if (!hasDraft()) startDraft({ to: address, subject: `Re: ${subject.replace(/^Re: /, '')}` });
  startIn('text');
  composer.show();
}

function prepareNewMessage() {
  if (!hasDraft()) startDraft();
  startIn('to');
}

const markInHistory = historyEntry('compose', (value) => {
  byId('question').close();
  composer.open = value !== null;
});

on('write', 'click', () => {
  prepareNewMessage();
  composer.show();
});
on('composer', 'u-opened', () => markInHistory('new'));
on('composer', 'u-closed', () => {
  markInHistory(null);
  byId('unfinished').hidden = true;
  // After a reload it has no opener to give the focus back to, and a desktop has no hint.
  if (document.activeElement.matches('body, #composer *')) byId('write').focus();
});

// The hint of the closed composer opens it by itself, for a click or a drag.
for (const type of ['pointerdown', 'keydown']) {
  on('composer', type, () => {
    if (!composer.open) prepareNewMessage();
  });
}

on('send', 'u-triggered', () => composer.open && form.requestSubmit());
on('draft', 'submit', (event) => {
  event.preventDefault();
  mailbox.send(draftFields());
  endDraft();
  Suru.showToast('Message sent', { variant: 'positive' });
});

on('discard', 'u-triggered', async () => {
  if (!hasDraft() || (await byId('question').show()) === 'discard') endDraft();
});

on('view', 'u-closing', (event) => {
  if (hasDraft()) event.preventDefault();
});

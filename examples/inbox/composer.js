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

function replyTo({ address, subject }) {
  // A draft that has been begun is never written over.
  byId('unfinished').hidden = !hasDraft();
  if (!hasDraft()) startDraft({ to: address, subject: `Re: ${subject.replace(/^Re: /, '')}` });
  form.elements.to.autofocus = false;
  form.elements.text.autofocus = true;
  composer.show();
}

const markInHistory = historyEntry('composer', (isOpen) =>
  isOpen ? composer.show() : composer.close(),
);

on('write', 'click', () => composer.show());
on('composer', 'u-opened', () => markInHistory(true));
on('composer', 'u-closed', () => {
  markInHistory(null);
  if (!hasDraft()) startDraft();
  byId('unfinished').hidden = true;
  form.elements.to.autofocus = true;
  form.elements.text.autofocus = false;
});

on('send', 'u-triggered', () => composer.open && form.requestSubmit());
on('draft', 'submit', (event) => {
  event.preventDefault();
  mailbox.send(draftFields());
  endDraft();
  Suru.showToast('Message sent', { variant: 'positive' });
});

on('discard', 'u-triggered', async () => {
  if (!hasDraft() || (await Suru.showConfirm('Discard this draft?'))) endDraft();
});

on('view', 'u-closing', (event) => {
  if (hasDraft()) event.preventDefault();
});

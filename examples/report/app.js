/* global Suru */

const form = document.querySelector('#report');
const { title, team, description, attachments } = form.elements;
const sendButton = form.querySelector('[type=submit]');

team.dataSource = window.server.findTeams;

description.highlights = (text) =>
  Array.from(text.matchAll(/#\d+/g), ({ index, 0: reference }) => ({
    start: index,
    end: index + reference.length,
  }));

function showProgress(share) {
  for (const file of attachments.files) attachments.setProgress(file, share);
}

/** What was typed meanwhile would not be sent, and the reset would lose it. */
function setSending(isSending) {
  sendButton.loading = title.readOnly = description.readOnly = isSending;
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (sendButton.loading || !Suru.showValidity(form)) return;

  setSending(true);
  const { number, errors } = await window.server.send(new FormData(form), showProgress);
  setSending(false);
  showProgress(undefined);

  Suru.setFormErrors(form, errors);
  if (errors) return;
  form.reset();
  Suru.showToast(`Report ${number} is sent.`);
});

/* global Suru */

const form = document.querySelector('#report');
const { team, description, attachments } = form.elements;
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

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (sendButton.loading || !Suru.showValidity(form)) return;

  sendButton.loading = true;
  const { number, errors } = await window.server.send(new FormData(form), showProgress);
  sendButton.loading = false;
  showProgress(undefined);

  Suru.setFormErrors(form, errors);
  if (errors) return;
  form.reset();
  Suru.showToast(`Report ${number} is sent.`);
});

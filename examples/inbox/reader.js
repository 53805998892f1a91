/* global byId, on, mailbox, erase, replyTo */

/** The message that was last opened, and the folder that it was in then. */
let reading;

const isGone = () => reading.message.folder !== reading.folder;

function showMessage() {
  const { message } = reading;
  // The browser's Forward can bring this page back after its message has gone.
  byId('gone').hidden = !isGone();
  for (const id of ['message', 'reply', 'star-open', 'erase-open']) byId(id).hidden = isGone();

  byId('reader-heading').titleText = isGone() ? 'Message' : message.correspondent;
  byId('star-open').checked = message.isStarred;
  byId('subject').textContent = message.subject;
  byId('sender-avatar').name = message.name;
  Object.assign(byId('sender'), { titleText: message.address, subtitleText: message.fullDate });
  Object.assign(byId('label'), { text: message.label, hidden: !message.label });
  Object.assign(byId('attachment'), { text: message.attachment, hidden: !message.attachment });
  byId('body').textContent = message.text;
}

on('list', 'u-activated', ({ detail: { item: message } }) => {
  reading = { message, folder: message.folder };
  mailbox.change(message, { isUnread: false });
  byId('reader-view').contentY = 0;
  byId('layout').addPageToNextColumn(byId('inbox'), 'reader');
});

mailbox.addEventListener('change', () => {
  if (!reading) return;
  showMessage();
  if (isGone()) byId('layout').removePages(byId('inbox'));
});

on('reply', 'u-triggered', () => replyTo(reading.message));
on('erase-open', 'u-triggered', () => erase([reading.message]));
on('star-open', 'u-triggered', ({ target }) =>
  mailbox.change(reading.message, { isStarred: target.checked }),
);

/* global byId, on, onLink, mailbox */

const list = byId('list');
const folders = byId('folders');

/** The folder or label that is on show. */
let place;
/** It stays in the list even if reading it means that it no longer passes the filters. */
let openMessage;
let undo;

function showMessages() {
  const filters = [...byId('filters').querySelectorAll('[selected]')].map(({ value }) => value);
  const words = byId('search').value.trim().toLowerCase();
  const hasWords = ({ name, subject }) => `${name} ${subject}`.toLowerCase().includes(words);
  const passes = (message) =>
    filters.every((field) => message[field]) && (!words || hasWords(message));
  list.model = mailbox.in(place).filter((message) => message === openMessage || passes(message));

  byId('empty').hidden = list.count > 0;

  const unreadCount = mailbox.in('Inbox').filter(({ isUnread }) => isUnread).length;
  Object.assign(byId('unread-count'), { text: `${unreadCount}`, hidden: unreadCount === 0 });
}

function showFromTop() {
  openMessage = undefined;
  showMessages();
  list.positionViewAtBeginning();
}

function showTitle() {
  const { selectedCount } = list;
  byId('erase-selected').hidden = selectedCount === 0;
  byId('heading').titleText = selectedCount ? `${selectedCount} selected` : place;
}

function moveWithUndo(messages, folder, verb) {
  undo = mailbox.move(messages, folder);
  const count = messages.length.toLocaleString('en');
  byId('toast').show(messages.length === 1 ? `Message ${verb}` : `${count} messages ${verb}`);
}

function erase(messages) {
  moveWithUndo(messages, place === 'Trash' ? null : 'Trash', 'deleted');
}

function setSelecting(isOn) {
  list.selectMode = byId('select').checked = isOn;
  if (!isOn) list.clearSelection();
}

// Folders and filters

function showFolder() {
  const named = new URLSearchParams(location.search).get('folder') ?? 'Inbox';
  if (named === place) return;
  place = named;
  setSelecting(false);
  showFromTop();
  showTitle();
}

onLink('folders', async (address) => {
  // An open message has an entry in the history, which the folder's must not come after.
  if (byId('layout').depth > 1) {
    history.back();
    await new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
  }
  if (address.search !== location.search) history.pushState(null, '', address);
  showFolder();
});
addEventListener('popstate', showFolder);

on('menu', 'u-triggered', () => folders.show());
on('folders', 'u-collapsed-changed', () => (byId('menu').hidden = !folders.collapsed));
on('filters', 'change', showFromTop);
on('search', 'input', showFromTop);
on('find', 'u-triggered', ({ target }) => {
  Object.assign(byId('search'), { hidden: !target.checked, value: '' }).focus();
  showMessages();
});

// The actions of a row, which are given its index

function onRowAction(id, act) {
  on(id, 'u-triggered', ({ detail }) => act(list.model[detail.value]));
}

onRowAction('erase', (message) => erase([message]));
onRowAction('archive', (message) => moveWithUndo([message], 'Archive', 'archived'));
onRowAction('mark', (message) => mailbox.change(message, { isUnread: !message.isUnread }));
onRowAction('star', (message) => mailbox.change(message, { isStarred: !message.isStarred }));
on('toast', 'u-triggered', () => undo());
on('list', 'u-activated', ({ detail }) => (openMessage = detail.item));

// Selecting, reordering and refreshing

on('select', 'u-triggered', ({ target }) => setSelecting(target.checked));
on('list', 'u-selection-changed', showTitle);
on('erase-selected', 'u-triggered', () => {
  erase(list.selectedItems);
  setSelecting(false);
});

on('arrange', 'u-triggered', ({ target }) => (list.dragMode = target.checked));
on('list', 'u-reorder', (event) => {
  event.preventDefault();
  mailbox.reorder(event.detail.item, list.model[event.detail.to]);
});

on('reload', 'u-triggered', () => byId('pull').refresh());
on('pull', 'u-refresh', ({ detail }) => detail.waitUntil(mailbox.fetchNew()));

mailbox.addEventListener('change', showMessages);
byId('menu').hidden = !folders.collapsed;
showFolder();

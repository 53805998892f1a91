/* global byId, on, mailbox */

const list = byId('list');
const folders = byId('folders');

/** The folder or label that is on show. */
let place = 'Inbox';
let undo;

function showMessages() {
  const filters = [...byId('filters').querySelectorAll('[selected]')].map(({ value }) => value);
  const words = byId('search').value.trim().toLowerCase();
  const hasWords = ({ name, subject }) => `${name} ${subject}`.toLowerCase().includes(words);
  list.model = mailbox
    .in(place)
    .filter((message) => filters.every((field) => message[field]) && (!words || hasWords(message)));

  const unreadCount = mailbox.in('Inbox').filter(({ isUnread }) => isUnread).length;
  Object.assign(byId('unread-count'), { text: `${unreadCount}`, hidden: unreadCount === 0 });
}

function showFromTop() {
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

on('folders', 'click', (event) => {
  const link = event.target.closest('a');
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  openFolder(link.href);
});

function openFolder(address) {
  const link = [...folders.querySelectorAll('a')].find(({ href }) => href === address);
  if (link) [folders.current, place] = [address, new URL(address).searchParams.get('folder')];
  byId('layout').removePages(byId('inbox'));
  setSelecting(false);
  showFromTop();
  showTitle();
}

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
openFolder(location.href);

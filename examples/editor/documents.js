/* global Suru, byId, on, FileFormat */

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const tabs = byId('tabs');

/** For each tab: its text area, its file, and how that file was written. */
const documents = new Map();
/** The last is the next to reopen. */
const closedDocuments = [];
let untitledCount = 0;

const current = () => documents.get(tabs.currentTab);

function addTab(entry) {
  documents.set(entry.tab, entry);
  byId('view').append(entry.panel);
  tabs.currentTab = tabs.appendChild(entry.tab);
  entry.area.focus();
}

function addDocument({
  name = `Untitled ${++untitledCount}`,
  text = '',
  file = {},
  format = new FileFormat(),
} = {}) {
  const area = create('u-text-area', { text, ariaLabel: name });
  const panel = create('div');
  panel.append(area);
  const tab = create('u-tab', { text: name, closable: true, for: panel });
  const entry = { tab, panel, area, file, format, saved: area.value };
  area.addEventListener('input', () => showModified(entry));
  addTab(entry);
}

function showModified({ tab, area, saved }) {
  tab.modified = area.value !== saved;
}

async function openFile(file) {
  const format = new FileFormat();
  const text = format.decode(new Uint8Array(await file.arrayBuffer()));
  addDocument({ name: file.name, text, file, format });
}

async function save(entry, saveAs) {
  const { tab, area, file, format } = entry;
  const text = area.value;
  try {
    const name = await Suru.saveFile(new Blob([format.encode(text)], { type: 'text/plain' }), {
      file,
      saveAs,
      suggestedName: tab.text,
      nameFilters: ['Text (*.txt)', 'All files (*)'],
    });
    if (name === null) return;
    tab.text = area.ariaLabel = name;
    entry.saved = text;
    // The user may have typed on while the file was written.
    showModified(entry);
  } catch (error) {
    await Suru.showAlert(error.message, { titleText: `${tab.text} was not saved` });
  }
}

async function closeDocument(entry) {
  const { tab, panel, area } = entry;
  if (tab.modified) {
    tabs.currentTab = tab;
    byId('question').text = `Save the changes to ${tab.text}?`;
    const choice = await byId('question').show();
    if (choice === 'save') await save(entry);
    if (tab.modified && choice !== 'discard') return;
  }
  if (tab.modified || area.value) {
    closedDocuments.push(entry);
    byId('reopen').disabled = false;
    // A download can be cancelled unseen, and Discard can be a slip.
    byId('toast').show(`${tab.text} closed`);
  }

  const hadTabFocus = tabs.matches(':focus-within');
  documents.delete(tab);
  tab.remove();
  panel.remove();
  if (documents.size === 0) addDocument();
  else if (!hadTabFocus) focusText();
}

async function focusText() {
  await tabs.updateComplete;
  current().area.focus();
}

on('new', 'u-triggered', () => addDocument());
on('save', 'u-triggered', () => save(current()));
on('save-as', 'u-triggered', () => save(current(), true));
on('close', 'u-triggered', () => closeDocument(current()));
on('reopen', 'u-triggered', () => {
  addTab(closedDocuments.pop());
  byId('toast').close();
  byId('reopen').disabled = closedDocuments.length === 0;
});
on('open', 'u-triggered', async () => {
  for (const file of (await Suru.openFiles({ multiple: true })) ?? []) {
    await openFile(file).catch(() =>
      Suru.showAlert(`${file.name} could not be read as UTF-8 or UTF-16 text.`),
    );
  }
});

// After a click the user wants to type. With the keyboard, they may be on the way to another tab.
on('tabs', 'click', (event) => {
  if (event.detail > 0 && !byId('question').open) focusText();
});
on('tabs', 'u-close-requested', (event) => {
  event.preventDefault();
  closeDocument(documents.get(event.detail.tab));
});
on('tabs', 'u-reorder', ({ detail: { from, to, item } }) =>
  tabs.tabs[to][to > from ? 'after' : 'before'](item),
);
on('view', 'u-closing', (event) => {
  if (tabs.tabs.some((tab) => tab.modified)) event.preventDefault();
});

addDocument({ name: 'Spring plan.txt', text: `${byId('sample').content.textContent.trim()}\n` });

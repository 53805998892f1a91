/* global Suru, byId, on, current, showModified */

const edits = {
  undo: (area) => area.undo(),
  redo: (area) => area.redo(),
  cut: (area) => area.cut(),
  copy: (area) => area.copy(),
  'select-all': (area) => area.selectAll(),
  async paste(area) {
    if (!(await area.paste()))
      Suru.showToast('There is no text that this page may paste. Try Ctrl+V.');
  },
};

for (const [id, edit] of Object.entries(edits)) {
  on(id, 'u-triggered', async () => {
    const entry = current();
    entry.area.focus();
    await edit(entry.area);
    showModified(entry);
    showStatus();
  });
}

function showStatus() {
  if (!current()) return;
  const { area, format } = current();
  byId('undo').disabled = !area.canUndo;
  byId('redo').disabled = !area.canRedo;
  byId('cut').disabled = byId('copy').disabled = area.selectionStart === area.selectionEnd;

  const lines = area.value.slice(0, area.cursorPosition).split('\n');
  byId('position').textContent = `Line ${lines.length}, column ${lines.at(-1).length + 1}`;
  byId('encoding').text = format.encoding.toUpperCase();
}

function showDocument() {
  if (!current()) return;
  const { area, format } = current();
  area.wrapMode = byId('wrap').checked ? 'wrap' : 'no-wrap';
  byId('view').classList.toggle('monospace', byId('monospace').checked);
  byId('line-ends').text = format.lineEnds;
  showStatus();
}

for (const type of ['input', 'keyup', 'pointerup', 'selectionchange']) {
  document.addEventListener(type, showStatus);
}
on('tabs', 'u-current-changed', showDocument);
on('wrap', 'u-triggered', showDocument);
on('monospace', 'u-triggered', showDocument);
showDocument();

export const editingActions = `
  <u-action text="Cut" icon-name="edit-cut"></u-action>
  <u-action text="Copy" icon-name="edit-copy"></u-action>
  <u-action text="Paste" icon-name="edit-paste" disabled></u-action>
  <u-action text="Star" icon-name="starred" checkable></u-action>
  <u-action text="Print" icon-name="document-print"></u-action>
  <u-action text="Delete" icon-name="edit-delete"></u-action>`;

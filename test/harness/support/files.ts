export function transferOf(files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer;
}

/** No driver can drag from the desktop, so this plays the events of that. Gives whether they were taken. */
export function drop(element, files, type = 'drop') {
  const event = new DragEvent(type, { bubbles: true, cancelable: true });
  Object.defineProperty(event, 'dataTransfer', {
    value: {
      types: ['Files'],
      items: files.map((file) => ({
        getAsFile: () => file,
        webkitGetAsEntry: () => ({ isDirectory: !!file.isFolder }),
      })),
    },
  });
  return !element.dispatchEvent(event);
}

export interface DropOwner {
  readonly isEnabled: () => boolean;
  readonly onDragOver: (isOver: boolean) => void;
  readonly onOffer: (files: File[], folders: File[]) => void;
}

/** A dropped folder arrives as a file that cannot be read, and would make its form fail. */
function offer({ items }: DataTransfer, owner: DropOwner): void {
  const [files, folders]: [File[], File[]] = [[], []];
  for (const item of items) {
    const file = item.getAsFile();
    if (file) (item.webkitGetAsEntry()?.isDirectory ? folders : files).push(file);
  }
  owner.onOffer(files, folders);
}

/** Takes the files that are dropped on an element, or pasted while it has the focus. */
export function takeDroppedFiles(host: HTMLElement, owner: DropOwner): void {
  const onDrag = (event: DragEvent): void => {
    const { dataTransfer, type } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    // Even a disabled field keeps the browser from leaving the form to show the file.
    event.preventDefault();
    const isEnabled = owner.isEnabled();
    dataTransfer.dropEffect = isEnabled ? 'copy' : 'none';
    owner.onDragOver(isEnabled && type !== 'drop');
    if (isEnabled && type === 'drop') offer(dataTransfer, owner);
  };
  for (const type of ['dragenter', 'dragover', 'drop'] as const)
    host.addEventListener(type, onDrag);
  host.addEventListener('dragleave', () => owner.onDragOver(false));
  host.addEventListener('paste', (event) => {
    if (!event.clipboardData?.files.length || !owner.isEnabled()) return;
    event.preventDefault();
    offer(event.clipboardData, owner);
  });
}

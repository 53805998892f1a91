import { quote } from '../core/warn.js';
import type { FileOptions } from './name-filters.js';
import { nativePicker } from './native-picker.js';
import { fileOf, pickWithInput } from './open-files.js';

export interface OpenFolderOptions extends Pick<FileOptions, 'folder'> {
  /** The most files that the folder may hold, at any depth. Unset, it is 10,000. */
  maximumCount?: number;
}

/** A folder that the user chose. */
export interface OpenedFolder {
  name: string;
  /** Every file in it, in the order of their paths, which are such as `2026/beach.jpg`. */
  files: { path: string; file: File }[];
}

type Entry<Content> = readonly [path: string, content: Content];

async function* filesUnder(
  folder: FileSystemDirectoryHandle,
  prefix = '',
): AsyncGenerator<Entry<FileSystemFileHandle>> {
  for await (const [name, handle] of folder.entries()) {
    if (handle.kind === 'directory') yield* filesUnder(handle, `${prefix}${name}/`);
    else yield [prefix + name, handle];
  }
}

function checkCount(name: string, count: number, most: number): void {
  if (count <= most) return;
  throw new RangeError(
    `The folder ${quote(name)} has more than ${most} files. Choose a smaller one.`,
  );
}

function folderOf(name: string, entries: Entry<File>[]): OpenedFolder {
  const inOrder = entries.sort(([first], [second]) => (first < second ? -1 : 1));
  return { name, files: inOrder.map(([path, file]) => ({ path, file })) };
}

async function readHandle(folder: FileSystemDirectoryHandle, most: number): Promise<OpenedFolder> {
  const handles: Entry<FileSystemFileHandle>[] = [];
  for await (const entry of filesUnder(folder)) checkCount(folder.name, handles.push(entry), most);
  const entries = handles.map(async ([path, handle]) => [path, await fileOf(handle)] as const);
  return folderOf(folder.name, await Promise.all(entries));
}

function readPicked(files: File[], most: number): OpenedFolder {
  const [name = ''] = files[0]?.webkitRelativePath.split('/') ?? [];
  checkCount(name, files.length, most);
  return folderOf(
    name,
    files.map((file) => [file.webkitRelativePath.slice(name.length + 1), file]),
  );
}

/** Lets the user choose a folder with the system's picker. Resolves with null if they cancel. */
export async function openFolder(options: OpenFolderOptions = {}): Promise<OpenedFolder | null> {
  const { folder: startIn, maximumCount = 10_000 } = options;
  const handle = await nativePicker('showDirectoryPicker', [], { startIn });
  if (handle !== undefined) return handle && readHandle(handle, maximumCount);
  const files = await pickWithInput({ webkitdirectory: true }, 'openFolder');
  return files && readPicked(files, maximumCount);
}

import { quote } from '../core/warn.js';
import { delay } from '../dom/timers.js';
import { parseNameFilters, type FileOptions } from './name-filters.js';
import { handles, nativePicker } from './native-picker.js';

export type FileContent = string | Blob | BufferSource;

export interface SaveFileOptions extends FileOptions {
  /** The name to offer. With no extension, it takes the first filter's. */
  suggestedName?: string;
  /** A file from `openFiles()`, or any object that stands for a document. Once its place is known, nothing is asked. */
  file?: object;
  /** Asks for a place even if `file` has one. */
  saveAs?: boolean;
}

/** In milliseconds. Nothing reports when the browser has read a download. */
const downloadTime = 60_000;

/** In milliseconds. A click allows a picker for only a few seconds, so it cannot wait for long. */
const contentTimeout = 500;

/** `Blob` would save anything else as the words "[object Object]". */
function checked(content: unknown): FileContent {
  const kind = Object.prototype.toString.call(content);
  if (/ (String|Blob|File|ArrayBuffer)]/.test(kind) || ArrayBuffer.isView(content)) {
    return content as FileContent;
  }
  throw new TypeError(`saveFile() cannot save ${quote(content)}. Use text, a Blob or bytes.`);
}

function download(content: FileContent, name: string): void {
  // With the type of text, some browsers would add ".txt" to the name.
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), downloadTime);
}

async function write(handle: FileSystemFileHandle, content: FileContent): Promise<void> {
  const stream = await handle.createWritable();
  await stream.write(content);
  await stream.close();
}

/**
 * Lets the user choose where to save, or downloads the file in a browser that has no such picker.
 * Resolves with the file's name, or with null if they cancel.
 */
export async function saveFile(
  content: FileContent | Promise<FileContent>,
  { nameFilters, folder: startIn, suggestedName, file, saveAs }: SaveFileOptions = {},
): Promise<string | null> {
  // Choosing a file empties it, so refuse what cannot be saved before that, if there is time.
  const whole = Promise.resolve(content).then(checked);
  const early = await Promise.race([whole, delay(contentTimeout)]);
  const filters = parseNameFilters(nameFilters);
  const nameOf = (data: FileContent | undefined): string => {
    const stem = suggestedName || (data as Partial<File> | undefined)?.name || 'untitled';
    return /\.\w+$/.test(stem) ? stem : stem + (filters[0]?.extensions[0] ?? '');
  };

  const known = file && !saveAs ? handles.get(file) : undefined;
  const handle =
    known ??
    (await nativePicker('showSaveFilePicker', filters, { startIn, suggestedName: nameOf(early) }));
  if (handle === null) return null;
  const data = await whole;
  if (handle) await write(handle, data);
  else download(data, nameOf(data));
  if (handle && file) handles.set(file, handle);
  return handle?.name ?? nameOf(data);
}

import {
  allowsAnyFile,
  parseNameFilters,
  type FileOptions,
  type NameFilter,
} from './name-filters.js';
import { handles, nativePicker } from './native-picker.js';

export interface OpenFilesOptions extends FileOptions {
  /** Lets the user choose more than one. */
  multiple?: boolean;
}

/** Keeps inputs alive: one that is garbage-collected while its picker is open fires no event. */
const waitingInputs = new Set<HTMLInputElement>();

function acceptedBy(filters: NameFilter[]): string {
  const extensions = allowsAnyFile(filters) ? [] : filters.flatMap((each) => each.extensions);
  return [...new Set(extensions)].join();
}

export async function pickWithInput(
  settings: Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>,
  caller = 'openFiles',
): Promise<File[] | null> {
  const input = Object.assign(document.createElement('input'), { type: 'file' }, settings);
  const answer = new Promise((resolve) => {
    for (const type of ['change', 'cancel']) input.addEventListener(type, resolve);
  });
  // Without a click or a key, the browser would show nothing and never say so.
  if (!navigator.userActivation.isActive) {
    throw new DOMException(`Call ${caller}() straight after a click or a key.`, 'NotAllowedError');
  }
  waitingInputs.add(input);
  input.click();
  await answer;
  waitingInputs.delete(input);
  return input.files?.length ? [...input.files] : null;
}

export async function fileOf(handle: FileSystemFileHandle): Promise<File> {
  const file = await handle.getFile();
  handles.set(file, handle);
  return file;
}

/** Lets the user choose files with the system's picker. Resolves with null if they cancel. */
export async function openFiles(options: OpenFilesOptions = {}): Promise<File[] | null> {
  const { nameFilters, folder: startIn, multiple = false } = options;
  const filters = parseNameFilters(nameFilters);
  const chosen = await nativePicker('showOpenFilePicker', filters, { startIn, multiple });
  if (chosen === undefined) return pickWithInput({ accept: acceptedBy(filters), multiple });
  return chosen && Promise.all(chosen.map(fileOf));
}

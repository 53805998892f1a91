import { allowsAnyFile, type NameFilter } from './name-filters.js';

/** Where on disk a document came from, or was last saved. */
export const handles = new WeakMap<object, FileSystemFileHandle>();

interface Pickers {
  showDirectoryPicker(options: object): Promise<FileSystemDirectoryHandle>;
  showOpenFilePicker(options: object): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker(options: object): Promise<FileSystemFileHandle>;
}

/** A made-up MIME type, since for a real one the picker would add its other extensions. */
const anyType = 'application/x-name-filter';

/**
 * Shows a picker of the File System Access API. Gives null if the user cancels, and `undefined`
 * where there is no such picker or it is refused, as in a frame from another origin.
 */
export async function nativePicker<Name extends keyof Pickers>(
  name: Name,
  filters: readonly NameFilter[],
  extra: object,
): Promise<Awaited<ReturnType<Pickers[Name]>> | null | undefined> {
  const pickers = globalThis as Partial<Pickers>;
  const types = filters
    .filter(({ extensions }) => extensions.length > 0)
    .map(({ description, extensions }) => ({ description, accept: { [anyType]: extensions } }));
  const excludeAcceptAllOption = !allowsAnyFile(filters);
  try {
    const picked = await pickers[name]?.({ ...extra, types, excludeAcceptAllOption });
    return picked as Awaited<ReturnType<Pickers[Name]>> | undefined;
  } catch (error) {
    if ((error as Error).name === 'AbortError') return null;
    if ((error as Error).name === 'SecurityError') return undefined;
    throw error;
  }
}

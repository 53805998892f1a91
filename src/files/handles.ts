/** Where on disk a document came from, or was last saved. */
export const handles = new WeakMap<object, FileSystemFileHandle>();

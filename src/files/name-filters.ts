import { quote } from '../core/warn.js';
import { splitList } from '../util/split-list.js';

export interface FileOptions {
  /** The kinds of file to offer, such as `Image files (*.png *.jpg)`. A string may join several with `;;`. */
  nameFilters?: string | readonly string[];
  /** Where the picker starts, if the browser lets a page choose. */
  folder?: 'desktop' | 'documents' | 'downloads' | 'music' | 'pictures' | 'videos';
}

export interface NameFilter {
  readonly description: string;
  /** With their dots. None means that any file will do. */
  readonly extensions: readonly string[];
}

function parseFilter(filter: string): NameFilter {
  const [, description = '', list = filter] = /^(.*)\(([^()]*)\)\s*$/s.exec(filter) ?? [];
  const patterns = splitList(list, [';']);
  // Browsers filter by extension alone, and refuse odd or long ones.
  const extensions = patterns.map((pattern) => /(\.[a-z\d+]+)+$/i.exec(pattern)?.[0] ?? '');
  const isExact = extensions.every(({ length }) => length > 0 && length <= 16);
  if (!description && !/[*.]/.test(list)) {
    console.warn(
      `suru-elements: a name filter cannot be ${quote(filter)}. Use the form "Images (*.png *.jpg)".`,
    );
  }
  return { description: description.trim(), extensions: isExact ? [...new Set(extensions)] : [] };
}

export function parseNameFilters(filters: FileOptions['nameFilters']): NameFilter[] {
  return [filters ?? []]
    .flat()
    .flatMap((filter: unknown) => String(filter).split(';;'))
    .filter((filter) => filter.trim())
    .map(parseFilter);
}

export function allowsAnyFile(filters: readonly NameFilter[]): boolean {
  return filters.length === 0 || filters.some(({ extensions }) => extensions.length === 0);
}

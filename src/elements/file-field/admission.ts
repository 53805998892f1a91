// Which of the files that the user offers a field takes.
import { splitList } from '../../util/split-list.js';

export type RejectionReason = 'type' | 'size' | 'total-size' | 'count' | 'folder' | 'repeat';

/** A file that the user offered, and why it was not added. */
export interface FileRejection {
  readonly file: File;
  readonly reason: RejectionReason;
}

export interface FileLimits {
  readonly accept: string;
  readonly multiple: boolean;
  readonly maximumSize: number | undefined;
  readonly maximumTotalSize: number | undefined;
  readonly maximumCount: number | undefined;
}

/** The entries of `accept` as HTML wants them. `png` and `*.png` are taken for `.png`. */
export function acceptedKinds(accept: string): string[] {
  const entries = splitList(accept.toLowerCase(), [';']);
  const kinds = entries.map((entry) =>
    entry.includes('/') ? entry : entry.replace(/^\*?\.?/, '.'),
  );
  return kinds.some((kind) => /^(\*\/\*|\.\*?)$/.test(kind)) ? [] : kinds;
}

function isOfKind({ name, type }: File, kind: string): boolean {
  const [family, subtype] = kind.split('/');
  if (subtype === '*') return type.startsWith(`${family}/`);
  // A system may know no type for a file, or another: Windows calls a CSV file a spreadsheet.
  return type === kind || name.toLowerCase().endsWith(subtype ? `.${subtype}` : kind);
}

function identityOf({ name, size, lastModified }: File): string {
  return `${size} ${lastModified} ${name}`;
}

/** Gives the files that a field has after an offer. One that it has already is not added again. */
export function admit(
  present: readonly File[],
  offered: readonly File[],
  limits: FileLimits,
): { files: readonly File[]; rejections: FileRejection[] } {
  const { multiple, maximumSize = Infinity, maximumTotalSize = Infinity } = limits;
  const mostFiles = multiple ? (limits.maximumCount ?? Infinity) : 1;
  const kinds = acceptedKinds(limits.accept);
  const files = multiple ? [...present] : [];
  const known = new Set(files.map(identityOf));
  const rejections: FileRejection[] = [];
  let total = files.reduce((sum, { size }) => sum + size, 0);

  const reasonAgainst = (file: File): RejectionReason | undefined => {
    if (known.has(identityOf(file))) return 'repeat';
    if (kinds.length > 0 && !kinds.some((kind) => isOfKind(file, kind))) return 'type';
    if (file.size > maximumSize) return 'size';
    if (files.length >= mostFiles) return 'count';
    return total + file.size > maximumTotalSize ? 'total-size' : undefined;
  };
  for (const file of offered) {
    const reason = reasonAgainst(file);
    if (reason) {
      rejections.push({ file, reason });
    } else {
      files.push(file);
      total += file.size;
    }
  }
  // A file that is refused does not take the place of the one that is there.
  return { files: files.length > 0 ? files : present, rejections };
}

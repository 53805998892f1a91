import { writeFileSize } from '../../files/file-size.js';
import type { WordsController } from '../../i18n/words-controller.js';
import { addWords, fillIn, type Word } from '../../i18n/words.js';
import {
  acceptedKinds,
  type FileLimits,
  type FileRejection,
  type RejectionReason,
} from './admission.js';

addWords({
  fileWrongType: '{name} is not of an allowed type: {kinds}.',
  fileTooLarge: '{name} is {size}, and the limit is {limit}.',
  filesTooLarge: '{name} would take the files over their limit of {limit} in all.',
  filesTooMany: '{name} was not added. The most files allowed: {count}.',
  fileIsFolder: '{name} is a folder. Add the files that are in it.',
  fileRepeated: '{name} is in the list already.',
  moreFilesRejected: 'Other files that were not added: {count}.',
});

const wordFor: Record<RejectionReason, Word> = {
  type: 'fileWrongType',
  size: 'fileTooLarge',
  'total-size': 'filesTooLarge',
  count: 'filesTooMany',
  folder: 'fileIsFolder',
  repeat: 'fileRepeated',
};

const mostNamed = 3;

/** Says which files were not added, and why, a line for each. */
export function describeRejections(
  rejections: readonly FileRejection[],
  limits: FileLimits,
  words: WordsController,
  locale: string | undefined,
): string {
  const lines = rejections.slice(0, mostNamed).map(({ file, reason }) => {
    const limit = (reason === 'size' ? limits.maximumSize : limits.maximumTotalSize) ?? 0;
    return fillIn(words.get(wordFor[reason]), {
      name: file.name,
      size: writeFileSize(file.size, locale, Math.ceil),
      limit: writeFileSize(limit, locale, Math.floor),
      kinds: acceptedKinds(limits.accept).join(', '),
      count: limits.multiple ? (limits.maximumCount ?? 0) : 1,
    });
  });
  const count = rejections.length - lines.length;
  if (count > 0) lines.push(fillIn(words.get('moreFilesRejected'), { count }));
  return lines.join('\n');
}

declare module '../../i18n/words.js' {
  interface Words {
    fileWrongType: string;
    fileTooLarge: string;
    filesTooLarge: string;
    filesTooMany: string;
    fileIsFolder: string;
    fileRepeated: string;
    moreFilesRejected: string;
  }
}

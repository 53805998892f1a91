import { editBetween } from '../../text/edit.js';

const tagAfterBracket = String.raw`/?[a-z][a-z\d]*(\s+[\w-]+=("[^"]*"|'[^']*'|[^\s<>]+))*\s*/?>`;
const keptTag = /<\/?(a|b|br|em|i|li|ol|p|strong|u|ul)(\s+[\w-]+=[^<>]*)?\/?>/i;
const strayBracket = new RegExp(`<(?!!--|${tagAfterBracket})`, 'gi');

/** Markup that the user has edited, with what they typed kept as text unless it is clearly a tag. */
export function withTypingEscaped(shown: string, edited: string): string {
  const { at, inserted } = editBetween(shown, edited);
  const escaped = keptTag.test(edited.slice(Math.max(0, at - 2), at + inserted.length + 1))
    ? inserted.replace(strayBracket, '&lt;')
    : inserted.replaceAll('<', '&lt;').replaceAll('\n', '<br>');
  return edited.slice(0, at) + escaped + edited.slice(at + inserted.length);
}

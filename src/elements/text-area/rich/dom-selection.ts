import type { TextSelection } from '../../../text/segments.js';
import type { Piece } from './read-nodes.js';

export function pointAt(root: Node, pieces: readonly Piece[], position: number): [Node, number] {
  const piece = pieces.find((each) => each.position + each.length >= position) ?? pieces.at(-1);
  if (!piece) return [root, 0];
  const { node, offset, length } = piece;
  if (node.nodeName !== 'BR') {
    return [node, offset + Math.max(0, Math.min(length, position - piece.position))];
  }
  const parent = node.parentNode as Node;
  return [parent, [...parent.childNodes].indexOf(node as ChildNode)];
}

function positionOf(pieces: readonly Piece[], container: Node, containerOffset: number): number {
  let [node, offset] = [container, containerOffset];
  while (node.lastChild) {
    const child = node.childNodes[offset];
    [node, offset] = child ? [child, 0] : [node.lastChild, Infinity];
  }
  const inside = pieces.findLast((piece) => piece.node === node && piece.offset <= offset);
  if (inside) return inside.position + Math.min(inside.length, offset - inside.offset);
  const before = pieces.findLast(
    (piece) => piece.node.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  return before ? before.position + before.length : 0;
}

/** Older browsers have no composed ranges, and show a selection in a shadow root by other means. */
function selectedRange(root: ShadowRoot): AbstractRange | undefined {
  const selection = root.ownerDocument.getSelection();
  if ((selection as Partial<Selection> | null)?.getComposedRanges) {
    return selection?.getComposedRanges({ shadowRoots: [root] })[0];
  }
  const own = (root as Partial<Pick<Document, 'getSelection'>>).getSelection?.() ?? selection;
  return own?.rangeCount ? own.getRangeAt(0) : undefined;
}

/** The page's selection, if it lies in an editor. */
export function selectionIn(
  editor: HTMLElement,
  pieces: readonly Piece[],
): TextSelection | undefined {
  const range = editor.isConnected ? selectedRange(editor.getRootNode() as ShadowRoot) : undefined;
  if (!range || !editor.contains(range.startContainer) || !editor.contains(range.endContainer)) {
    return undefined;
  }
  const start = positionOf(pieces, range.startContainer, range.startOffset);
  const end = positionOf(pieces, range.endContainer, range.endOffset);
  return editor.ownerDocument.getSelection()?.direction === 'backward'
    ? { anchor: end, cursor: start }
    : { anchor: start, cursor: end };
}

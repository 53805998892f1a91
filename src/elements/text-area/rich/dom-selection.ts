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

function composedRange(selection: Selection, root: ShadowRoot): StaticRange | undefined {
  try {
    return selection.getComposedRanges({ shadowRoots: [root] })[0];
  } catch {
    // Safari 17 takes the roots themselves.
    return selection.getComposedRanges(root as GetComposedRangesOptions)[0];
  }
}

/** The selection as seen from inside a shadow root, which Chrome keeps apart from the document's. */
function selectionOf(root: ShadowRoot): Selection | null {
  const own = (root as Partial<Pick<Document, 'getSelection'>>).getSelection?.();
  return own ?? root.ownerDocument.getSelection();
}

/** Older browsers have no composed ranges, and show a selection in a shadow root by other means. */
function selectedRange(root: ShadowRoot): AbstractRange | undefined {
  const selection = root.ownerDocument.getSelection();
  if (selection && (selection as Partial<Selection>).getComposedRanges) {
    return composedRange(selection, root);
  }
  const own = selectionOf(root);
  return own?.rangeCount ? own.getRangeAt(0) : undefined;
}

function isBackward(root: ShadowRoot, range: AbstractRange): boolean {
  const { direction } = (root.ownerDocument.getSelection() ?? {}) as Partial<Selection>;
  if (direction) return direction === 'backward';
  const own = selectionOf(root);
  return own?.focusNode === range.startContainer && own.focusOffset === range.startOffset;
}

/** The page's selection, if it lies in an editor. */
export function selectionIn(
  editor: HTMLElement,
  pieces: readonly Piece[],
): TextSelection | undefined {
  const root = editor.getRootNode() as ShadowRoot;
  const range = editor.isConnected ? selectedRange(root) : undefined;
  if (!range || !editor.contains(range.startContainer) || !editor.contains(range.endContainer)) {
    return undefined;
  }
  const start = positionOf(pieces, range.startContainer, range.startOffset);
  const end = positionOf(pieces, range.endContainer, range.endOffset);
  return isBackward(root, range) ? { anchor: end, cursor: start } : { anchor: start, cursor: end };
}

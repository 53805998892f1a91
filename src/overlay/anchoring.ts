import {
  arrow,
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
  size,
  type Middleware,
  type Placement as PhysicalPlacement,
  type ReferenceElement,
} from '@floating-ui/dom';
import { isElement, isRightToLeft } from '../dom/flat-tree.js';
import { setLengths } from '../dom/measure.js';
import { ResizeWatcher } from '../dom/resize-watcher.js';
import { units } from '../dom/units.js';
import type { Point } from '../util/point.js';
import { visibleArea } from './cover-viewport.js';

export const placements = [
  'top',
  'top-start',
  'top-end',
  'bottom',
  'bottom-start',
  'bottom-end',
  'leading',
  'leading-start',
  'trailing',
  'trailing-start',
] as const;

export type Placement = (typeof placements)[number];

/** An element, its id, or a point in the window. */
export type Anchor = HTMLElement | string | Point;

export interface Anchoring {
  /** With no anchor, the surface is centred. */
  readonly anchor: HTMLElement | Point | undefined;
  readonly placement: Placement;
  /** In grid units: from the anchor, and from the edges of the window. */
  readonly gap: number;
  readonly margin: number;
  /** Whether the surface is at least as wide as its anchor. */
  readonly spansAnchor?: boolean;
}

/** With less room than this many grid units beside its anchor, a surface covers the anchor. */
const minimumHeight = 12;

function toPhysical(placement: Placement, surface: Element): PhysicalPlacement {
  const [leading, trailing] = isRightToLeft(surface) ? ['right', 'left'] : ['left', 'right'];
  return placement.replace('leading', leading).replace('trailing', trailing) as PhysicalPlacement;
}

function referenceFor({ anchor }: Anchoring, surface: HTMLElement): ReferenceElement {
  if (isElement(anchor)) return anchor;
  const view = surface.ownerDocument.defaultView?.visualViewport;
  const { offsetLeft = 0, offsetTop = 0, width = 0, height = 0 } = view ?? {};
  const { x, y } = anchor ?? { x: offsetLeft + width / 2, y: offsetTop + height / 2 };
  return { getBoundingClientRect: (): DOMRect => new DOMRect(x, y) };
}

function middlewareFor({ anchor, gap, margin }: Anchoring, surface: HTMLElement): Middleware[] {
  const gu = (count: number): number => units.gu(count, surface);
  const padding = gu(margin);
  const limit = size({
    padding,
    apply: ({ availableHeight }): void => {
      const height = Math.max(availableHeight, gu(minimumHeight));
      if (anchor && height < surface.offsetHeight) {
        setLengths(surface, { '--_room': height });
      }
    },
  });
  const pointer = surface.querySelector('[part=arrow]');
  return [
    offset(({ rects }) => (anchor ? gu(gap) : -rects.floating.height / 2)),
    ...(anchor ? [flip({ padding, crossAxis: 'alignment' })] : []),
    shift({ padding }),
    limit,
    shift({ padding, crossAxis: true }),
    ...(pointer ? [arrow({ element: pointer, padding: gu(1) })] : []),
  ];
}

async function position(surface: HTMLElement, anchoring: Anchoring): Promise<void> {
  // The side is chosen for the surface's full height, and measuring that would undo its scrolling.
  const scroller = surface.querySelector('u-scroll-view');
  const scrollTop = scroller?.scrollTop;
  const { width, height } = visibleArea(surface);
  const margins = 2 * units.gu(anchoring.margin, surface);
  setLengths(surface, { '--_room': height - margins, 'max-width': width - margins });
  const { anchor, spansAnchor } = anchoring;
  if (spansAnchor && isElement(anchor)) setLengths(surface, { 'min-width': anchor.offsetWidth });

  const { x, y, placement, middlewareData } = await computePosition(
    referenceFor(anchoring, surface),
    surface,
    {
      strategy: 'fixed',
      placement: anchor ? toPhysical(anchoring.placement, surface) : 'bottom',
      middleware: middlewareFor(anchoring, surface),
    },
  );
  const snapped = (length: number): number =>
    Math.round(length * devicePixelRatio) / devicePixelRatio;
  const { x: arrowX, y: arrowY } = middlewareData.arrow ?? {};
  setLengths(surface, { left: snapped(x), top: snapped(y), '--_arrow': arrowX ?? arrowY });

  const [side = ''] = placement.split('-');
  const shifted = middlewareData.shift?.[side === 'top' || side === 'bottom' ? 'y' : 'x'] ?? 0;
  surface.dataset.side = anchor && Math.abs(shifted) < 1 ? side : 'none';
  if (scroller && scrollTop && scroller.scrollTop !== scrollTop) scroller.scrollTop = scrollTop;
}

function isGone(anchor: Element): boolean {
  return anchor.getClientRects().length === 0 || getComputedStyle(anchor).visibility !== 'visible';
}

/**
 * Keeps a surface beside its anchor and inside the visual viewport, until the signal.
 * `onLost` is called if the anchor is removed or hidden.
 */
export async function keepAnchored(
  surface: HTMLElement,
  anchoring: Anchoring,
  signal: AbortSignal,
  onLost: () => void,
): Promise<void> {
  const element = isElement(anchoring.anchor) ? anchoring.anchor : undefined;
  let positioning = Promise.resolve();
  const place = (): void => {
    // They run in turn, since each measures what the one before has set.
    positioning = positioning.then(async () => {
      if (signal.aborted) return;
      if (element && isGone(element)) onLost();
      else await position(surface, anchoring);
    });
  };
  // A size that changed within a resize observer's callback would be reported as an error.
  const sizes = new ResizeWatcher(() => requestAnimationFrame(place));
  sizes.watch(
    [surface, element, surface.querySelector('[part=content], [part=list]')].filter(isElement),
  );
  const stop = autoUpdate(referenceFor(anchoring, surface), surface, place, {
    elementResize: false,
    // Floating UI's cheaper way to notice a move fails on a page with no doctype.
    animationFrame: surface.ownerDocument.compatMode === 'BackCompat',
  });
  signal.addEventListener('abort', () => {
    sizes.watch();
    stop();
  });
  await positioning;
}

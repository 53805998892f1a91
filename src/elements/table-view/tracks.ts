import type { Column } from './columns.js';

/** One column as it is laid out. The check boxes and the arrows of details have their own. */
export interface Track {
  readonly id: string;
  readonly control?: 'select' | 'details';
  readonly column?: Column;
  /** Among all tracks. */
  readonly index: number;
  readonly start: number;
  readonly width: number;
  readonly isFrozen: boolean;
}

export interface TrackInputs {
  readonly controls: readonly ('select' | 'details')[];
  readonly controlWidth: number;
  readonly columns: readonly { readonly column: Column; readonly width: number }[];
  readonly viewWidth: number;
}

/** No field can have these names. */
export const controlIds = { select: '.select', details: '.details' };

/** The least width of a column that has none of its own. */
const leastShare = 120;

/** Frozen columns that would cover more of the view than this scroll with the others. */
const mostFrozen = 0.75;

/** In pixels, to each side of the view. */
const spare = 150;

export function tracksFor({ controls, controlWidth, columns, viewWidth }: TrackInputs): Track[] {
  const flexible = columns.filter(({ width }) => width === 0).length;
  const fixed = columns.reduce((sum, { width }) => sum + width, controls.length * controlWidth);
  const share = Math.max(leastShare, Math.floor((viewWidth - fixed) / Math.max(1, flexible)));
  const wanted = [
    ...controls.map((control) => ({
      id: controlIds[control],
      control,
      column: undefined,
      width: controlWidth,
    })),
    ...columns.map(({ column, width }) => ({
      id: column.id,
      control: undefined,
      column,
      width: width || share,
    })),
  ];

  const frozenCount = wanted.findLastIndex(({ column }) => column?.element.frozen) + 1;
  const frozenWidth = wanted.slice(0, frozenCount).reduce((sum, { width }) => sum + width, 0);
  const freezes = frozenWidth <= mostFrozen * viewWidth;
  let end = 0;
  return wanted.map((track, index) => {
    const start = end;
    end += track.width;
    return { ...track, index, start, isFrozen: freezes && index < frozenCount };
  });
}

/** The classes of a track's cells, in the header, the rows and the footer. */
export function classesOf({ column, control, isFrozen }: Track, isStacked: boolean): string {
  const look = column
    ? column.align + (column.element.wrap ? ' wrap' : '')
    : `control ${control as string}-control`;
  return `cell ${look}${isFrozen && !isStacked ? ' frozen' : ''}`;
}

export function endOf(track: Track | undefined): number {
  return track ? track.start + track.width : 0;
}

/** The tracks to render: the current ones while they cover the view, or else those around it. */
export function tracksInView(
  tracks: readonly Track[],
  start: number,
  width: number,
  current: readonly Track[],
): readonly Track[] {
  const near = (margin: number): Track[] =>
    tracks.filter(
      (track) =>
        track.isFrozen || (endOf(track) > start - margin && track.start < start + width + margin),
    );
  return near(0).every((track) => current.includes(track)) ? current : near(spare);
}

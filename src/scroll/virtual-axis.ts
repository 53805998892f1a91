import type { AxisName } from '../util/point.js';
import type { NativeAxis } from './native-scroller.js';

export interface AxisReading extends NativeAxis {
  /** How much of `offset`, in all, came from keeping the content still as its sizes changed. */
  readonly slip?: number;
}

/** Stands in for an axis of the native scroller, for content of a length that it does not have. */
export interface VirtualAxis {
  readonly name: AxisName;
  read(): AxisReading;
  write(offset: number): void;
}

import type { ReactElement } from 'react';
import '../../../elements/range-slider/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-range-slider>` that React's state can control. */
export function RangeSlider(props: TagProps<'u-range-slider'>): ReactElement {
  return useControl('u-range-slider', props);
}

import type { ReactElement } from 'react';
import '../../../elements/slider/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-slider>` that React's state can control. */
export function Slider(props: TagProps<'u-slider'>): ReactElement {
  return useControl('u-slider', props);
}

import type { ReactElement } from 'react';
import '../../../elements/calendar/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-calendar>` that React's state can control. */
export function Calendar(props: TagProps<'u-calendar'>): ReactElement {
  return useControl('u-calendar', props);
}

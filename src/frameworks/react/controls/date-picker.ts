import type { ReactElement } from 'react';
import '../../../elements/date-picker/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-date-picker>` that React's state can control. */
export function DatePicker(props: TagProps<'u-date-picker'>): ReactElement {
  return useControl('u-date-picker', props);
}

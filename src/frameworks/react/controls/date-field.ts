import type { ReactElement } from 'react';
import '../../../elements/date-field/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-date-field>` that React's state can control. */
export function DateField(props: TagProps<'u-date-field'>): ReactElement {
  return useControl('u-date-field', props);
}

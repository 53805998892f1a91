import type { ReactElement } from 'react';
import '../../../elements/radio/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-radio>` that React's state can control. */
export function Radio(props: TagProps<'u-radio'>): ReactElement {
  return useControl('u-radio', props);
}

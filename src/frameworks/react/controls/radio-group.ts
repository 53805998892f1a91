import type { ReactElement } from 'react';
import '../../../elements/radio-group/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-radio-group>` that React's state can control. */
export function RadioGroup(props: TagProps<'u-radio-group'>): ReactElement {
  return useControl('u-radio-group', props);
}

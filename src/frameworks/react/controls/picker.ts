import type { ReactElement } from 'react';
import '../../../elements/picker/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-picker>` that React's state can control. */
export function Picker(props: TagProps<'u-picker'>): ReactElement {
  return useControl('u-picker', props);
}

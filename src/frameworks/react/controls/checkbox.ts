import type { ReactElement } from 'react';
import '../../../elements/checkbox/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-checkbox>` that React's state can control. */
export function CheckBox(props: TagProps<'u-checkbox'>): ReactElement {
  return useControl('u-checkbox', props);
}

import type { ReactElement } from 'react';
import '../../../elements/switch/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-switch>` that React's state can control. */
export function Switch(props: TagProps<'u-switch'>): ReactElement {
  return useControl('u-switch', props);
}

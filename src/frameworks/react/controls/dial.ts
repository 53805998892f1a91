import type { ReactElement } from 'react';
import '../../../elements/dial/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-dial>` that React's state can control. */
export function Dial(props: TagProps<'u-dial'>): ReactElement {
  return useControl('u-dial', props);
}

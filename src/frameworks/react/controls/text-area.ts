import type { ReactElement } from 'react';
import '../../../elements/text-area/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-text-area>` that React's state can control. */
export function TextArea(props: TagProps<'u-text-area'>): ReactElement {
  return useControl('u-text-area', props);
}

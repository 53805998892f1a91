import type { ReactElement } from 'react';
import '../../../elements/text-field/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-text-field>` that React's state can control. */
export function TextField(props: TagProps<'u-text-field'>): ReactElement {
  return useControl('u-text-field', props);
}

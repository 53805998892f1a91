import type { ReactElement } from 'react';
import '../../../elements/file-field/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-file-field>` that React's state can control. */
export function FileField(props: TagProps<'u-file-field'>): ReactElement {
  return useControl('u-file-field', props);
}

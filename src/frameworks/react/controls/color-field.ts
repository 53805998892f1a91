import type { ReactElement } from 'react';
import '../../../elements/color-field/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-color-field>` that React's state can control. */
export function ColorField(props: TagProps<'u-color-field'>): ReactElement {
  return useControl('u-color-field', props);
}

import type { ReactElement } from 'react';
import '../../../elements/combo-box/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-combo-box>` that React's state can control. */
export function ComboBox(props: TagProps<'u-combo-box'>): ReactElement {
  return useControl('u-combo-box', props);
}

import type { ReactElement } from 'react';
import '../../../elements/option-selector/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-option-selector>` that React's state can control. */
export function OptionSelector(props: TagProps<'u-option-selector'>): ReactElement {
  return useControl('u-option-selector', props);
}

import type { ReactElement } from 'react';
import '../../../elements/number-field/define.js';
import type { TagProps } from '../tag-props.js';
import { useControl } from '../use-control.js';

/** A `<u-number-field>` that React's state can control. */
export function NumberField(props: TagProps<'u-number-field'>): ReactElement {
  const { valueAsNumber, ...rest } = props as { valueAsNumber?: number; value?: unknown };
  const value = valueAsNumber ?? rest.value;
  // NaN never equals itself, so React would assign it at each render, which clears unreadable text.
  return useControl('u-number-field', { ...rest, value: Number.isNaN(value) ? '' : value });
}

import {
  createElement,
  useCallback,
  useLayoutEffect,
  useMemo,
  useRef,
  type ReactElement,
  type Ref,
} from 'react';
import {
  keepControlled,
  spellsNumber,
  type Control,
  type ControlProps,
} from './keep-controlled.js';
import { useSharedRef } from './use-shared-ref.js';

/** Renders a form control that shows its props whatever the user does, as React's `<input>` does. */
export function useControl(tag: string, props: object): ReactElement {
  const control = useRef<Control>(null);
  const latest = useRef<ControlProps>(props);
  const attach = useCallback((element: Control) => (control.current = element), []);
  const ref = useSharedRef((props as { ref?: Ref<Control> }).ref, attach);
  useLayoutEffect(() => void (latest.current = props));
  useLayoutEffect(() => keepControlled(control.current as Control, () => latest.current), []);
  const { value } = props as ControlProps;
  // React assigns a prop that differs from the last, so this must change only when the state does.
  const spelling = useMemo(() => {
    const shown = control.current;
    return shown && spellsNumber(shown, value) ? { value: shown.value } : undefined;
  }, [value]);
  return createElement(tag, { ...props, ...spelling, ref });
}

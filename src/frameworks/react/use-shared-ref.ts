import { useCallback, version, type Ref, type RefCallback } from 'react';

/** A ref that gives the element both to the application's ref and to `attach`, which must not change. */
export function useSharedRef<Target>(
  ref: Ref<Target> | undefined,
  attach: (element: Target) => unknown,
): RefCallback<Target> {
  if (parseInt(version) < 19)
    throw new Error(`suru-elements/react needs React 19 or later, and this is ${version}.`);
  return useCallback(
    (element: Target) => {
      attach(element);
      const set = (value: Target | null): unknown =>
        typeof ref === 'function' ? ref(value) : ref && (ref.current = value);
      const cleanUp = set(element);
      return (): void => {
        if (typeof cleanUp === 'function') (cleanUp as () => void)();
        else set(null);
      };
    },
    [ref, attach],
  );
}

import { useEffect, useEffectEvent, useRef, type RefObject } from 'react';
import { showConfirm } from 'suru-elements/dialog.js';

/** Asks before the page that `content` is in, or the browser's tab, closes with changes in it. */
export function useLeavingGuard(
  content: RefObject<HTMLElement | null>,
  hasChanges: () => boolean,
  onDiscard: () => void,
): void {
  const isAsking = useRef(false);
  const onLeaving = useEffectEvent((event: HTMLElementEventMap['u-leaving']) => {
    if (!hasChanges()) return;
    event.preventDefault();
    // The browser's Back button still works while the question is open.
    if (isAsking.current) return;
    isAsking.current = true;
    const options = { acceptText: 'Discard', rejectText: 'Keep editing', destructive: true };
    void showConfirm('Discard your changes?', options).then((isAccepted) => {
      isAsking.current = false;
      if (!isAccepted) return;
      onDiscard();
      event.detail.proceed();
    });
  });
  const onUnload = useEffectEvent((event: Event) => {
    if (hasChanges()) event.preventDefault();
  });

  useEffect(() => {
    const listening = new AbortController();
    content.current?.closest('u-page')?.addEventListener('u-leaving', onLeaving, listening);
    addEventListener('beforeunload', onUnload, listening);
    return () => listening.abort();
  }, [content]);
}

/** Keeps a field in view while it has the focus, as an on-screen keyboard takes its room. */
export function keepAboveKeyboard(host: HTMLElement): void {
  host.addEventListener('focusin', () => {
    const viewport = host.ownerDocument.defaultView?.visualViewport;
    if (!viewport) return;
    const focus = new AbortController();
    const { signal } = focus;
    // A pinch changes the height and the scale together, and is the user looking elsewhere.
    let height = viewport.height * viewport.scale;
    const onResize = (): void => {
      const before = height;
      height = viewport.height * viewport.scale;
      if (!host.matches(':focus-within')) focus.abort();
      // A dialog around the field must shrink first.
      else if (height < before - 1)
        requestAnimationFrame(() => host.scrollIntoView({ block: 'nearest' }));
    };
    viewport.addEventListener('resize', onResize, { signal });
    host.addEventListener('focusout', () => focus.abort(), { signal });
  });
}

const helped = new WeakSet<HTMLElement>();

/**
 * Firefox does not scroll a view around a `<textarea>` to its cursor, and makes that view a tab
 * stop of its own.
 */
export function helpFirefox(area: HTMLElement, view: HTMLElement, revealCursor: () => void): void {
  if (helped.has(area)) return;
  helped.add(area);

  const follow = (): void => void requestAnimationFrame(revealCursor);
  area.addEventListener('input', follow);
  area.addEventListener('keydown', ({ key }) => {
    if (/^(Arrow\w+|Home|End)$/.test(key)) follow();
  });

  const passFocusOn = (): void => {
    if (view.matches(':focus')) area.focus();
    // Shift+Tab from the text must not land on the view, and be handed back.
    if (view.matches(':focus-within')) view.tabIndex = -1;
  };
  view.addEventListener('focusin', passFocusOn);
  view.addEventListener('focusout', () => view.removeAttribute('tabindex'));
  passFocusOn();
}

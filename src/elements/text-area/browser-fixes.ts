import { lineHeightOf } from '../../text/text-geometry.js';

const fittedStates = new WeakMap<HTMLElement, string>();

/** Without `field-sizing`, makes a `<textarea>` as large as its text, so that the view does the scrolling. */
export function fitToText(field: HTMLTextAreaElement): void {
  const page = field.parentElement as HTMLElement;
  const { font, whiteSpace, wordBreak, overflowWrap } = getComputedStyle(field);
  const state = [font, whiteSpace, wordBreak, overflowWrap, page.offsetWidth, field.value].join();
  if (state === fittedStates.get(field) && field.scrollHeight <= field.clientHeight) return;
  fittedStates.set(field, state);

  // A margin keeps the height meanwhile, or the view would lose its position.
  const view = page.parentElement as HTMLElement;
  const { scrollLeft } = view;
  Object.assign(field.style, {
    marginBottom: `${field.offsetHeight}px`,
    height: '0',
    minWidth: '',
  });
  if (field.scrollWidth > field.clientWidth) {
    field.style.minWidth = `${field.scrollWidth + lineHeightOf(field)}px`;
  }
  Object.assign(field.style, { height: `${field.scrollHeight}px`, marginBottom: '' });
  if (view.scrollLeft !== scrollLeft) view.scrollLeft = scrollLeft;
}

const helped = new WeakSet<HTMLElement>();

/**
 * Firefox does not scroll a view around a `<textarea>` to its cursor, and makes that view a tab
 * stop of its own.
 */
export function helpFirefox(area: HTMLElement, view: HTMLElement, revealCursor: () => void): void {
  if (helped.has(area) || !CSS.supports('-moz-appearance', 'none')) return;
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

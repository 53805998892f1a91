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

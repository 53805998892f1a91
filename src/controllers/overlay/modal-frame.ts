import { html, type TemplateResult } from 'lit';
import { focusFirst, tabStops } from '../focus/tab-stops.js';

function wrapFocus({ currentTarget }: FocusEvent): void {
  const guard = currentTarget as HTMLElement;
  const surface = guard.parentElement as HTMLElement;
  const stops = tabStops(surface).filter((stop) => stop.parentElement !== surface);
  if (!focusFirst(guard.nextElementSibling ? stops.reverse() : stops)) surface.focus();
}

/** This keeps the focus in the panel, and the page behind from scrolling. */
const holdStill = {
  handleEvent: (event: MouseEvent): void => {
    if (!event.ctrlKey) event.preventDefault();
  },
  passive: false,
};

/** The inside of a modal surface: a scrim, and a panel that Tab goes round in. */
export function modalFrame(panel: TemplateResult): TemplateResult {
  // The browser would focus the first guard as it opens, were there nothing before it to take that.
  return html`
    <div part="scrim" tabindex="-1" @mousedown=${holdStill} @wheel=${holdStill}></div>
    <div class="guard" tabindex="0" @focus=${wrapFocus}></div>
    ${panel}
    <div class="guard" tabindex="0" @focus=${wrapFocus}></div>
  `;
}

import { tabStops } from '../../a11y/tab-stops.js';
import { keepAttributes } from '../../dom/keep-attributes.js';
import type { Tab } from '../tab/tab.js';

/** Names a panel after its tab, unless the page has named it. */
function nameAfter(panel: HTMLElement, tab: Tab | undefined): void {
  // A reference to an element leaves the attribute empty.
  if (panel.getAttribute('aria-labelledby')) return;
  if ('ariaLabelledByElements' in Element.prototype) {
    panel.ariaLabelledByElements = tab && !panel.ariaLabel ? [tab] : null;
  } else {
    // An older browser cannot refer to an element that has no id.
    keepAttributes(panel, { 'aria-label': !!tab && (tab.text || tab.textContent.trim()) });
  }
}

/** Shows the panel of a bar's current tab, and hides those of the others. */
export class Panels {
  #known = new Set<HTMLElement>();
  #shown?: HTMLElement;

  update(tabs: readonly Tab[], current: Tab | null): void {
    const before = this.#known;
    this.#known = new Set(tabs.flatMap(({ panel }) => panel ?? []));
    this.#shown = current?.panel ?? undefined;

    for (const tab of tabs) {
      if (!tab.getAttribute('aria-controls')) tab.ariaControlsElements = tab.panel && [tab.panel];
    }
    for (const panel of new Set([...before, ...this.#known])) {
      const isShown = panel === this.#shown;
      if (panel.hidden === isShown) panel.hidden = !isShown;
      keepAttributes(panel, { role: this.#known.has(panel) && 'tabpanel' });
      nameAfter(panel, isShown ? (current as Tab) : undefined);
    }
  }

  /** Lets Tab reach a panel with no controls. Its content may change, so ask just before the key. */
  offerTabStop(): void {
    const panel = this.#shown;
    if (panel) keepAttributes(panel, { tabindex: tabStops(panel).length === 0 && 0 });
  }
}

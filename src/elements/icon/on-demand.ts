import { html, type TemplateResult } from 'lit';
import { OnDemand } from '../../core/on-demand.js';
import type { SuruElement } from '../../core/suru-element.js';

const icon = new OnDemand(() => import('./define.js'));

/** An icon, for an element that may never show one. Its styles must give the icon a size. */
export function renderIcon(user: SuruElement, name: string): TemplateResult {
  if (user.isHydrated && !customElements.get('u-icon')) icon.for(user);
  return html`<u-icon part="icon" name=${name}></u-icon>`;
}

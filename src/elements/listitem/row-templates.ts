import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import type { RowParts } from './row-parts.js';

const content = html`<slot part="content"></slot>`;

/** Only a picture: the row itself is what is checked. */
export const checkBox: TemplateResult = html`
  <svg part="checkbox" viewBox="0 0 16 16" aria-hidden="true"><path d="m3.5 7.5 3 3.5 6-6" /></svg>
`;

/** Its attribute is `dragHandleAttribute`, which a template cannot take from a variable. */
export const handle: TemplateResult = html`
  <div part="handle" class="handle" data-drag-handle aria-hidden="true">
    <svg viewBox="0 0 16 16"><path d="M1 4h14M1 8h14M1 12h14" /></svg>
  </div>
`;

/**
 * The content, with whatever takes the focus when no list gives that to the host. A button lies
 * beside the content, since the content may have controls of its own.
 */
export function renderBody({ row, state }: RowParts, isLinkPaused: boolean): TemplateResult {
  const { href, target, disabled, selectMode, selected, expanded } = row;
  const { link } = state;
  // An option may hold nothing that can be focused.
  if (href && !selectMode && !(link && row.role === 'option')) {
    return html`
      <a
        class="control"
        href=${ifDefined(disabled || isLinkPaused ? undefined : href)}
        target=${target || nothing}
        tabindex=${ifDefined(link && !disabled ? -1 : undefined)}
        role=${ifDefined(disabled ? 'link' : undefined)}
        aria-disabled=${ifDefined(disabled || undefined)}
        @focus=${link ? (): void => row.focus({ preventScroll: true }) : nothing}
      >
        ${content}
      </a>
    `;
  }
  if (link) return content;
  const canExpand = row.isHydrated && !!row.querySelector(':scope > [slot=expansion]');
  return html`
    <button
      class="control"
      type="button"
      role=${ifDefined(selectMode ? 'checkbox' : undefined)}
      aria-checked=${ifDefined(selectMode ? selected : undefined)}
      aria-expanded=${ifDefined(canExpand ? expanded : undefined)}
      ?disabled=${disabled}
    ></button>
    <div class="label">${content}</div>
  `;
}

export function renderExpansion({ row, state }: RowParts): TemplateResult {
  if (!state.fills) {
    return html`
      <div part="expansion" class="expansion" ?inert=${!row.expanded}>
        <slot name="expansion"></slot>
      </div>
    `;
  }
  loadScrollView(row);
  return html`
    <div part="expansion" class="expansion filling">
      <u-scroll-view><slot name="expansion"></slot></u-scroll-view>
    </div>
  `;
}

/** Actions draw nothing, but their shortcuts work only while they are in a slot. */
export function renderActionSlots(actions: readonly Element[]): unknown {
  if (actions.length === 0) return nothing;
  const names = new Set(actions.map(({ slot }) => slot).filter(Boolean));
  return [...names].map((name) => html`<slot name=${name}></slot>`);
}

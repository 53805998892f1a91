import { html, type TemplateResult } from 'lit';

const paths = {
  calendar: 'M4 5h16v15H4zM4 10h16M8 3v4M16 3v4',
  chevron: 'm6 9 6 6 6-6',
  clock: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 7v5l3 2',
  cross: 'M17 7 7 17M7 7l10 10',
  dots: 'M5 12h.5M11.75 12h.5M18.5 12h.5',
  menu: 'M3 6h18M3 12h18M3 18h18',
  minus: 'M5 12h14',
  plus: 'M5 12h14M12 5v14',
  tick: 'M20 6 9 17l-5-5',
};

/** A mark that is part of a control, and so must not wait for the icons to load. */
export function renderGlyph(name: keyof typeof paths): TemplateResult {
  return html`
    <svg class="glyph ${name}" viewBox="0 0 24 24" aria-hidden="true">
      <path d=${paths[name]} />
    </svg>
  `;
}

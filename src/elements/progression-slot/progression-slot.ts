import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { SuruElement } from '../../core/suru-element.js';
import { glyphStyles } from '../../styles/glyph.styles.js';
import { styles } from './progression-slot.styles.js';

/**
 * The chevron that shows that a row leads somewhere. In a layout it goes last by itself.
 *
 * @csspart svg - The drawing.
 */
export class ProgressionSlot extends SuruElement {
  static override styles: CSSResultGroup = [glyphStyles, styles];

  protected override render(): TemplateResult {
    return html`
      <svg part="svg" class="stroked mirrored" viewBox="0 0 24 24" aria-hidden="true">
        <path d="M8.5 1.5 15.5 12 8.5 22.5" />
      </svg>
    `;
  }
}

import { html, type TemplateResult } from 'lit';
import '../../src/index.js';

/** The controls that give a theme its character, in their main states. */
export function themeSample(): TemplateResult {
  return html`
    <div style="display: grid; gap: calc(2 * var(--u-gu))">
      <div class="gallery">
        <u-button>Cancel</u-button>
        <u-button variant="positive">Save</u-button>
        <u-button variant="negative">Delete</u-button>
        <u-button variant="outline">More</u-button>
        <u-button checkable checked>Bold</u-button>
        <u-button disabled>Undo</u-button>
      </div>
      <div class="gallery">
        <u-checkbox checked>Sync</u-checkbox>
        <u-checkbox>Share</u-checkbox>
        <u-checkbox checked disabled>Locked</u-checkbox>
        <u-radio checked>Daily</u-radio>
        <u-radio>Weekly</u-radio>
        <u-switch checked>Wi-Fi</u-switch>
        <u-switch>Bluetooth</u-switch>
        <u-switch checked disabled>Roaming</u-switch>
      </div>
      <div class="gallery">
        <u-text-field aria-label="Name" placeholder="Name"></u-text-field>
        <u-text-field aria-label="Account" value="ubuntu" disabled></u-text-field>
        <u-combo-box aria-label="Size">
          <u-option selected>Medium</u-option>
          <u-option>Large</u-option>
        </u-combo-box>
      </div>
      <div class="gallery">
        <u-slider aria-label="Volume" min="0" max="100" value="40"></u-slider>
        <u-progress-bar aria-label="Upload" value="0.6"></u-progress-bar>
      </div>
    </div>
  `;
}

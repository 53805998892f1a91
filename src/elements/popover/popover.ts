import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { AriaController } from '../../a11y/aria-controller.js';
import { ChildrenController } from '../../layout/children-controller.js';
import { AnchoredOverlay, type AnchorLayout } from '../../overlay/anchored-overlay.js';
import { toggleFrom } from '../../overlay/toggle-from.js';
import type { OverlayKind } from '../../overlay/overlay-controller.js';
import { fadeStyles, overlayStyles } from '../../overlay/overlay.styles.js';
import { panelSurface } from '../../overlay/panel-surface.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import { styles } from './popover.styles.js';

/**
 * A panel that points at an element or a point. A click on the element that `for` names toggles it.
 *
 * @slot - The content. Text and labels get a margin; other elements reach the edges.
 * @csspart panel - The box, which is 40 gu wide unless you set its width.
 * @csspart arrow - The point towards the anchor.
 * @csspart content - The box that scrolls inside the panel.
 */
export class Popover extends AnchoredOverlay {
  static override styles: CSSResultGroup = [overlayStyles, fadeStyles, styles];
  /** @internal */
  static override styleSurface = panelSurface;

  constructor() {
    super();
    new ChildrenController(this);
    new AriaController(this, () => this.overlay.surface, {
      labels: (): Element[] => (this.control ? [this.control] : []),
    });
  }

  protected override get kind(): OverlayKind {
    return 'popup';
  }

  protected override get layout(): AnchorLayout {
    return { placement: 'top', gap: 0.75, margin: 2 };
  }

  protected override attachTo(control: HTMLElement, signal: AbortSignal): void {
    toggleFrom(control, this, {
      role: 'dialog',
      open: () => this.show(),
      close: () => this.dismiss('outside'),
      signal,
    });
  }

  protected override renderSurface(): TemplateResult {
    loadScrollView(this);
    const hasBareText = [...this.childNodes].some(
      (node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim(),
    );
    return html`
      <dialog class="surface" popover="manual">
        <div part="panel">
          <div part="arrow"></div>
          <u-scroll-view>
            <div part="content" ?data-padded=${hasBareText}><slot></slot></div>
          </u-scroll-view>
        </div>
      </dialog>
    `;
  }
}

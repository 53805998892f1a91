import type { ReactiveController } from '@lit/reactive-element';
import { render } from 'lit';
import type { StyledElement } from '../../core/style.js';
import { warn } from '../../core/warn.js';
import { swapSheet } from '../../dom/sheets.js';
import { styleSheetFor } from './style-sheets.js';
import { surfaceCss, surfaceIn } from './surfaces.js';

/** Keeps the CSS and the visuals of an element's `activeStyle` in its shadow root. */
export class AppliedStyle implements ReactiveController {
  readonly #host: StyledElement;
  #cssText = '';
  #sheet?: CSSStyleSheet | undefined;
  #visuals?: HTMLElement | undefined;

  constructor(host: StyledElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    // Moving to another document drops every adopted sheet.
    this.#adopt(this.#cssText);
  }

  /** The element may measure itself as it updates. */
  hostUpdate(): void {
    this.#adopt(this.#css);
  }

  /** Waits for the element's own `updated()`, in which a slider settles on its value. */
  hostUpdated(): void {
    queueMicrotask(() => this.#host.isUpdatePending || this.#apply());
  }

  #apply(): void {
    try {
      this.#draw();
      this.#adopt(this.#css);
    } catch (error) {
      this.#erase();
      this.#adopt('');
      warn(this.#host, `its style's template failed, so the default is drawn: ${String(error)}`);
    }
  }

  get #css(): string {
    const { css = '' } = this.#host.activeStyle ?? {};
    const own = typeof css === 'string' ? css : css.cssText;
    return this.#visuals ? surfaceCss(this.#host) + own : own;
  }

  #adopt(cssText: string): void {
    const { shadowRoot: root, ownerDocument } = this.#host;
    if (!root) return;
    this.#sheet = swapSheet(root, this.#sheet, styleSheetFor(ownerDocument, cssText));
    this.#cssText = cssText;
  }

  #draw(): void {
    const host = this.#host;
    const surface = surfaceIn(host);
    if (!host.activeStyle?.template || !surface) {
      this.#erase();
      return;
    }
    const visuals = (this.#visuals ??= this.#createVisuals());
    render(host.activeStyle.template(host), visuals, { host });
    // An update of the host may have replaced its surface, or emptied that.
    if (visuals.parentNode !== surface) surface.append(visuals);
  }

  /** Whatever a template draws, the element's own nodes keep the focus and the semantics. */
  #createVisuals(): HTMLElement {
    const visuals = this.#host.ownerDocument.createElement('span');
    return Object.assign(visuals, { part: 'visuals', inert: true, ariaHidden: 'true' });
  }

  #erase(): void {
    this.#visuals?.remove();
    this.#visuals = undefined;
  }
}

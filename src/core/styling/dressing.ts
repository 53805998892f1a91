import type { ReactiveController } from '@lit/reactive-element';
import { render } from 'lit';
import { HostStyleController } from '../host-style-controller.js';
import type { SuruElement } from '../suru-element.js';
import { warn } from '../warn.js';
import { surfaceCss, surfaceIn } from './surfaces.js';

/** Keeps the CSS and the visuals of an element's `activeStyle` in its shadow root. */
export class Dressing implements ReactiveController {
  readonly #host: SuruElement;
  readonly #sheet: HostStyleController;
  #visuals?: HTMLElement | undefined;

  constructor(host: SuruElement) {
    this.#host = host;
    this.#sheet = new HostStyleController(host, () => this.#css);
    host.addController(this);
  }

  hostUpdated(): void {
    try {
      this.#draw();
    } catch (error) {
      this.#erase();
      warn(this.#host, `its style's template failed, so the default is drawn: ${String(error)}`);
    }
    this.#sheet.refresh();
  }

  get #css(): string {
    const { css = '' } = this.#host.activeStyle ?? {};
    const own = typeof css === 'string' ? css : css.cssText;
    return this.#visuals ? surfaceCss(this.#host) + own : own;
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

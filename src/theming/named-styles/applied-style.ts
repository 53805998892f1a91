import type { ReactiveController } from '@lit/reactive-element';
import { render } from 'lit';
import type { StyledElement, StyleSurface } from '../../core/style.js';
import { warn } from '../../core/warn.js';
import { createSheet, swapSheet } from '../../dom/sheets.js';

type Sheets = Map<string, WeakRef<CSSStyleSheet>>;

const sheetsByDocument = new WeakMap<Document, Sheets>();

const unused = new FinalizationRegistry<[Sheets, string]>(([sheets, cssText]) => {
  if (!sheets.get(cssText)?.deref()) sheets.delete(cssText);
});

/**
 * The sheet that elements with this CSS share. A page may compute a style anew for each frame, so
 * unlike those from `sheetFor()`, it lasts only while something uses it.
 */
function styleSheetFor(owner: Document, cssText: string): CSSStyleSheet | undefined {
  if (!cssText) return undefined;
  const sheets: Sheets = sheetsByDocument.get(owner) ?? new Map<string, never>();
  const known = sheets.get(cssText)?.deref();
  const sheet = known ?? createSheet(owner, cssText);
  if (sheet && !known) {
    sheetsByDocument.set(owner, sheets.set(cssText, new WeakRef(sheet)));
    unused.register(sheet, [sheets, cssText]);
  }
  return sheet;
}

function surfaceOf(element: Element): StyleSurface {
  return (element.constructor as { styleSurface?: StyleSurface }).styleSurface ?? {};
}

/** The CSS that makes way for a template's visuals. In a layer, it yields to any other rule. */
function surfaceCss(element: Element): string {
  const { box = ':host', cleared, unseen, css = '', isLabel } = surfaceOf(element);
  const replaced =
    (cleared ? `${cleared}{background:none!important;box-shadow:none!important}` : '') +
    (unseen ? `${unseen}{opacity:0}` : '');
  // Forced colours drop a template's backgrounds, and with them the value that it shows.
  const replacedUnlessForced =
    `@media not (forced-colors:active){${replaced}}` +
    '@media (forced-colors:active){[part=visuals]{display:none}}';
  return [
    `@layer{${box}{position:relative;isolation:isolate}}`,
    '[part=visuals]{position:absolute;inset:0;z-index:-1;display:grid;grid-template:100%/100%;' +
      'border:none;border-radius:inherit;pointer-events:none}',
    replaced && !isLabel ? replacedUnlessForced : replaced,
    css,
  ].join('');
}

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
    const { box } = surfaceOf(host);
    const surface = box ? host.shadowRoot?.querySelector(box) : host.shadowRoot;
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

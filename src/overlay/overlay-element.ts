import { nothing, type TemplateResult } from 'lit';
import { flag } from '../core/property-types.js';
import { property } from '../core/property.js';
import { SuruElement } from '../core/suru-element.js';
import { warn } from '../core/warn.js';
import { afterListeners } from '../dom/default-action.js';
import { isElement } from '../dom/flat-tree.js';
import { parseCommand } from './invokers.js';
import { OverlayController, type OverlayKind } from './overlay-controller.js';
import type { CloseReason, Dismissal } from './stack.js';

/**
 * The base of elements that open and close. A subclass renders a `.surface` with a `panel` part.
 *
 * @fires {CustomEvent<null>} u-opened - It has opened, and its transition is over.
 * @fires {CustomEvent<{ reason: string, result: string | null }>} u-closing - It is about to close. Cancel this to keep it open.
 * @fires {CustomEvent<{ result: string | null }>} u-closed - It has closed, and its transition is over.
 */
export abstract class OverlayElement extends SuruElement {
  /** @internal */
  static readonly answersCommands = true;

  /** Whether it is open. Turning this off closes it without a `u-closing`. */
  @property(flag) open = false;

  protected readonly overlay: OverlayController = new OverlayController(this, {
    kind: (): OverlayKind => this.kind,
    anchor: (): HTMLElement | undefined => this.anchorElement,
    place: (surface, signal): void | Promise<void> => this.place(surface, signal),
    moveFocus: (): boolean => this.moveFocus(),
    owns: (path): boolean => this.owns(path),
    dismiss: (reason): void => this.dismiss(reason),
    finish: (result): void => this.finish(result),
  });

  constructor() {
    super();
    this.addEventListener('command', (event) => this.#onCommand(event as CommandEvent), true);
  }

  /** Closes it, unless `u-closing` is cancelled. */
  close(): void {
    this.requestClose('script');
  }

  protected abstract get kind(): OverlayKind;

  protected get anchorElement(): HTMLElement | undefined {
    return undefined;
  }

  protected get panel(): HTMLElement | null {
    return this.shadowRoot?.querySelector('[part~=panel]') ?? null;
  }

  protected abstract renderSurface(): TemplateResult | typeof nothing;

  protected override render(): TemplateResult | typeof nothing {
    return this.overlay.presentation ? this.renderSurface() : nothing;
  }

  /** Opens it for the command of a button. */
  protected showFor(source: Element | undefined): void {
    this.present(source);
  }

  /** Opens without waiting for the next update, while the opener still has the focus. */
  protected present(opener?: unknown): void {
    if (isElement(opener)) this.overlay.openFor(opener);
    this.open = true;
    if (!this.isConnected) return;
    this.performUpdate();
    if (this.kind !== 'inline' && this.overlay.surface?.checkVisibility() === false) {
      warn(this, 'show() must wait, since this lies in something closed or hidden. Move it out.');
    }
  }

  /** Says whether it is now closed. */
  protected requestClose(reason: CloseReason, result: string | null = null): boolean {
    return this.overlay.requestClose(reason, result);
  }

  protected place(_surface: HTMLElement, _signal: AbortSignal): void | Promise<void> {
    // A surface that covers the viewport lays its panel out with CSS.
  }

  /** Says whether it has placed the focus, which otherwise goes to the first control inside. */
  protected moveFocus(): boolean {
    return false;
  }

  protected owns(path: readonly EventTarget[]): boolean {
    return path.some((node) => node === this.panel);
  }

  protected dismiss(reason: Dismissal): void {
    this.requestClose(reason);
  }

  /** Called as it closes, and on any update while it is closed. */
  protected finish(_result: string | null): void {
    // Most overlays have nothing to clean up.
  }

  #onCommand(event: CommandEvent): void {
    const command = parseCommand(event.command);
    if (!command || event.target !== this) return;
    const source = (event.source ?? undefined) as HTMLButtonElement | undefined;
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      if (!this.open && command !== 'close') this.showFor(source);
      else if (command !== 'show') this.requestClose('choice', source?.value || null);
    });
  }
}

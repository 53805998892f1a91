import { css, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, text, type PropertyType } from '../../core/property-types.js';
import { property } from '../../core/property.js';
import { afterListeners } from '../../dom/default-action.js';
import { isElement } from '../../dom/flat-tree.js';
import { ChildrenController } from '../../layout/children-controller.js';
import { sendsCommands } from '../../overlay/invokers.js';
import type { OverlayKind } from '../../overlay/overlay-controller.js';
import { OverlayElement } from '../../overlay/overlay-element.js';
import { panelSurface } from '../../overlay/panel-surface.js';
import { splitList } from '../../util/split-list.js';
import '../button/define.js';
import { loadScrollView } from '../scroll-view/on-demand.js';
import { panelCode } from './on-demand.js';
import type { Panel } from './panel.js';

const buttonVariants = {
  ok: 'positive',
  yes: 'positive',
  save: 'positive',
  discard: 'negative',
  no: 'neutral',
  cancel: 'neutral',
  close: 'neutral',
} as const;

export type StandardButton = keyof typeof buttonVariants;

function buttonNames(list: string): StandardButton[] {
  return [...new Set(splitList(list.toLowerCase(), ['|']))] as StandardButton[];
}

const standardButtonsType: PropertyType<string> = {
  allowed: `any of ${Object.keys(buttonVariants).join(', ')}, with spaces between`,
  parse: (input): string | undefined => {
    const list = text.parse(input);
    if (typeof list !== 'string') return undefined;
    const names = buttonNames(list);
    return names.every((name) => Object.hasOwn(buttonVariants, name)) ? names.join(' ') : undefined;
  },
};

type Control = HTMLElement & Partial<Pick<HTMLButtonElement, 'form' | 'type' | 'value'>>;

/**
 * A modal question or message. `show()` resolves with the name of the button that was chosen.
 *
 * @slot - Any content, below the text.
 * @slot buttons - Buttons of your own, above the standard ones. One with a `value` closes the dialog with it.
 * @csspart scrim - What dims the page.
 * @csspart panel - The box, which is 38 gu wide unless you set its width.
 * @csspart content - The column that scrolls inside the panel.
 * @csspart title - The title.
 * @csspart text - The text.
 * @csspart buttons - The column of buttons.
 * @csspart button - Each standard button.
 * @csspart ok - That standard button.
 * @csspart cancel - That standard button.
 * @csspart yes - That standard button.
 * @csspart no - That standard button.
 * @csspart save - That standard button.
 * @csspart discard - That standard button.
 * @csspart close - That standard button.
 */
export class Dialog extends OverlayElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: contents;
    }
  `;
  /** @internal */
  static override styleSurface = panelSurface;

  /** The heading, which also names the dialog for assistive technology. */
  @property(text) titleText = '';

  /** The message, shown as it is, with its line breaks. */
  @property(text) text = '';

  /** The buttons, in order: any of `ok`, `cancel`, `yes`, `no`, `save`, `discard` and `close`. */
  @property(standardButtonsType) standardButtons = '';

  /** Tells assistive technology that this interrupts with something important. */
  @property(flag) alert = false;

  readonly #children = new ChildrenController(this);
  #panel?: Panel;
  #waiting: ((result: string | null) => void)[] = [];

  constructor() {
    super();
    this.addEventListener('submit', (event) => this.#onSubmit(event), { capture: true });
    this.addEventListener('keypress', (event) => this.#onKeyPress(event));
  }

  /**
   * Opens it, in the theme of an element or else of the one that has the focus. Resolves with the
   * chosen button's name, or with null if it is dismissed or removed.
   */
  show(opener?: Element): Promise<string | null> {
    const result = new Promise<string | null>((resolve) => this.#waiting.push(resolve));
    this.present(opener);
    return result;
  }

  /** Closes it, unless `u-closing` is cancelled. `show()` resolves with the text given here. */
  override close(result?: string): void {
    this.requestClose('script', typeof result === 'string' ? result : null);
  }

  protected override get kind(): OverlayKind {
    return 'modal';
  }

  protected override willUpdate(): void {
    if (!this.open || !this.isHydrated) return;
    const code = panelCode.for(this, this.overlay.close);
    this.#panel ??= code && new code.Panel(this);
    loadScrollView(this);
  }

  protected override renderSurface(): TemplateResult | typeof nothing {
    const names = buttonNames(this.standardButtons);
    return (
      this.#panel?.render({
        usedSlots: this.#children.usedSlots ?? [],
        buttons: names.map((name) => ({ name, variant: buttonVariants[name] })),
        onButtonClick: this.#onButtonClick,
      }) ?? nothing
    );
  }

  /** Focusing a button at the end of a long text would scroll past that text. */
  protected override moveFocus(): boolean {
    const scroller = this.renderRoot.querySelector('u-scroll-view');
    const isLong = scroller && scroller.scrollHeight > scroller.clientHeight;
    if (!isLong || this.querySelector('[autofocus]')) return false;
    Object.assign(scroller, { tabIndex: 0, scrollTop: 0 }).focus();
    return true;
  }

  protected override finish(result: string | null): void {
    for (const resolve of this.#waiting.splice(0)) resolve(result);
  }

  readonly #onButtonClick = (event: Event): void => {
    const path = event.composedPath();
    const button = path
      .slice(0, path.indexOf(event.currentTarget as EventTarget))
      .findLast((node): node is Control => isElement(node) && node.matches('u-button, button'));
    // A submit button leaves the closing to its form, which may be invalid.
    const submits = button?.form && button.type === 'submit';
    if (button?.value && !submits && !event.defaultPrevented && !sendsCommands(button, this)) {
      this.requestClose('choice', button.value);
    }
  };

  /** The browser looks for the `<dialog>` of such a form only in the form's own tree. */
  #onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const submitter = event.submitter as HTMLButtonElement | null;
    const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    if (method?.toLowerCase() !== 'dialog' || !this.#isInnermost(event)) return;
    const result = submitter?.value ?? '';
    afterListeners(event, () => {
      if (!event.defaultPrevented) this.requestClose('choice', result);
    });
  }

  /** Enter in a field with no form accepts. An IME's Enter leads to no `keypress`. */
  #onKeyPress(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.defaultPrevented || !this.#isFormlessField(event)) return;
    // The key would otherwise go on to whatever the focus returns to.
    if (this.#acceptButton) event.preventDefault();
    this.#acceptButton?.click();
  }

  #isFormlessField(event: Event): boolean {
    const field = event.composedPath()[0] as Element;
    const isField = field.matches('input:not([type=button],[type=file],[type=color])');
    return isField && !(event.target as Control).form && this.#isInnermost(event);
  }

  get #acceptButton(): HTMLElement | null {
    return (
      this.querySelector(':scope > [slot=buttons][variant=positive]') ??
      this.renderRoot.querySelector('[variant=positive]')
    );
  }

  #isInnermost(event: Event): boolean {
    const around = event.composedPath().find((node) => isElement(node) && node.matches('dialog'));
    return around === this.overlay.surface;
  }
}

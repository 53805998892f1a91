import type { ReactiveController } from '@lit/reactive-element';
import { IdReferenceController } from '../../a11y/id-reference-controller.js';
import { isElement } from '../../dom/flat-tree.js';
import { lendAttributes } from '../../dom/lend-attributes.js';
import type { Button } from './button.js';

/** A browser gives its own commands only to its own dialogs and popovers. */
function isOverlay(target: HTMLElement | null): target is HTMLElement & { open: boolean } {
  return !!target && 'answersCommands' in target.constructor;
}

/** Carries out a button's `commandfor` and `popovertarget`, through the native button inside it. */
export class Invoker implements ReactiveController {
  readonly #button: Button;
  readonly #control: () => HTMLElement | null;
  readonly #commandTarget: IdReferenceController;
  readonly #popoverTarget: IdReferenceController;

  constructor(button: Button, control: () => HTMLElement | null) {
    this.#button = button;
    this.#control = control;
    const attach = (target: HTMLElement, signal: AbortSignal): void => this.#follow(target, signal);
    this.#commandTarget = new IdReferenceController(
      button,
      () => ['commandFor', button.commandFor],
      attach,
    );
    this.#popoverTarget = new IdReferenceController(
      button,
      () => ['popoverTarget', button.popoverTarget],
      attach,
    );
    button.addController(this);
  }

  get commandTarget(): HTMLElement | null {
    return this.#commandTarget.element;
  }

  get popoverTarget(): HTMLElement | null {
    return this.#popoverTarget.element;
  }

  hostUpdated(): void {
    this.aim();
  }

  /** Points the native button at the targets that the browser can work itself. */
  aim(): void {
    const control = this.#control() as HTMLButtonElement | null;
    const [button, target] = [this.#button, this.#target];
    if (!control || (!target && !control.matches('[commandfor],[popovertarget]'))) return;
    const isNative = !!target && !isOverlay(target);
    control.commandForElement = isNative ? this.commandTarget : null;
    control.popoverTargetElement = isNative ? this.popoverTarget : null;
    control.command = button.command;
    control.value = button.value;
    control.popoverTargetAction = button.popoverTargetAction;
  }

  /** Does what is left to do for a click that was not cancelled. */
  invoke(missedControl: boolean): void {
    const [target, control] = [this.#target, this.#control()];
    if (isOverlay(target)) {
      const event = new Event('command', { cancelable: true });
      target.dispatchEvent(Object.assign(event, { command: this.#command, source: this.#button }));
    } else if (target && control && missedControl) {
      // A click that is not composed stays inside, so the page hears only the first.
      control.dispatchEvent(new MouseEvent('click'));
    }
  }

  /** A button that submits or resets a form does nothing else. */
  get #target(): HTMLElement | null {
    const { type, href } = this.#button;
    const target = this.commandTarget ?? this.popoverTarget;
    return isElement(target) && !href && (type === 'button' || !this.#button.form) ? target : null;
  }

  get #command(): string {
    const { command, popoverTargetAction } = this.#button;
    return this.commandTarget ? command : `${popoverTargetAction}-popover`;
  }

  /** Says whether one of our popovers is open, as the browser does for its own. */
  #follow(target: HTMLElement, signal: AbortSignal): void {
    const describe = (): void => {
      const toggles = !signal.aborted && this.#command.includes('toggle') && isOverlay(target);
      lendAttributes(this.#button, { 'aria-expanded': toggles && `${target.open}` });
    };
    for (const type of ['u-opened', 'u-closed'])
      target.addEventListener(type, describe, { signal });
    signal.addEventListener('abort', describe);
    describe();
  }
}

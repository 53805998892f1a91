import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import {
  findReference,
  IdReferenceController,
  type Reference,
} from '../../a11y/id-reference-controller.js';
import { isElement } from '../../dom/flat-tree.js';
import { lendAttributes } from '../../dom/lend-attributes.js';

interface InvokerHost extends ReactiveElement {
  readonly commandFor: Reference;
  readonly command: string;
  readonly popoverTarget: Reference;
  readonly popoverTargetAction: string;
  readonly value: string;
  readonly type: string;
  readonly href: string;
  readonly form: HTMLFormElement | null;
}

/** A browser gives its own commands only to its own dialogs and popovers. */
function isOverlay(target: HTMLElement | null): target is HTMLElement & { open: boolean } {
  return !!target && 'answersCommands' in target.constructor;
}

/** Carries out a button's `commandfor` and `popovertarget`, through the native button inside it. */
export class Invoker implements ReactiveController {
  readonly #button: InvokerHost;
  readonly #control: () => HTMLElement | null;
  #watchesTargets = false;

  constructor(button: InvokerHost, control: () => HTMLElement | null) {
    this.#button = button;
    this.#control = control;
    button.addController(this);
  }

  get commandTarget(): HTMLElement | null {
    return findReference(this.#button, this.#button.commandFor);
  }

  get popoverTarget(): HTMLElement | null {
    return findReference(this.#button, this.#button.popoverTarget);
  }

  hostUpdate(): void {
    const button = this.#button;
    // Most buttons never have a target, and are spared the cost of watching for one.
    if (this.#watchesTargets || !(button.commandFor || button.popoverTarget)) return;
    this.#watchesTargets = true;
    for (const name of ['commandFor', 'popoverTarget'] as const) {
      new IdReferenceController(
        button,
        () => [name, button[name]],
        (target, signal) => this.#reflectExpanded(target, signal),
      );
    }
  }

  hostUpdated(): void {
    if (this.#watchesTargets) this.syncControl();
  }

  /** Gives the native button those targets that the browser can open and close by itself. */
  syncControl(): void {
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
      // This click is not composed, so the page does not hear a second one.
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
  #reflectExpanded(target: HTMLElement, signal: AbortSignal): void {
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

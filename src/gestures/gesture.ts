import { dragThreshold, type Drag, type PressResponse, type Recognizer } from './recognizer.js';
import { suppressClick } from './suppress-click.js';
import { isReplayed, replay, WithheldPress } from './withheld-press.js';

export interface Contender {
  readonly element: HTMLElement;
  readonly recognizer: Recognizer;
  readonly response: PressResponse;
}

/** One pointer, from its press to its release, and the recognizers that compete for it. */
export class Gesture {
  readonly #press: PointerEvent;
  readonly #target: EventTarget;
  readonly #view: Window;
  readonly #onEnd: () => void;
  readonly #listening = new AbortController();
  readonly #swallows: boolean;
  readonly #withheld?: WithheldPress;
  /** Innermost first. */
  readonly #contenders: Contender[];
  #owner?: Contender;
  #last: PointerEvent;

  constructor(press: PointerEvent, contenders: Contender[], onEnd: () => void) {
    this.#press = this.#last = press;
    this.#contenders = contenders;
    this.#onEnd = onEnd;
    this.#target = press.composedPath()[0] as EventTarget;
    this.#view = (press.currentTarget as Node).ownerDocument?.defaultView ?? window;

    const responses = contenders.map(({ response }) => response);
    const claimant = contenders.find(({ response }) => response.claim);
    const delay = claimant ? undefined : responses.find((response) => response.delay)?.delay;
    this.#swallows = responses.some(({ swallow }) => swallow);
    if (this.#swallows || delay) {
      this.#withheld = new WithheldPress(this.#target, delay);
      this.#withheld.hold(press);
      if (this.#swallows) this.#withheld.drop();
    }
    this.#listen();
    if (claimant) this.#giveTo(claimant);
  }

  cancel(): void {
    this.#end();
  }

  #listen(): void {
    const on = <Type extends keyof WindowEventMap>(
      type: Type,
      listener: (event: WindowEventMap[Type]) => void,
    ): void => {
      const ours = (event: WindowEventMap[Type]): void => {
        const isOtherPointer =
          type.startsWith('pointer') && (event as PointerEvent).pointerId !== this.#press.pointerId;
        if (!isReplayed(event) && !isOtherPointer) listener(event);
      };
      this.#view.addEventListener(type, ours, { capture: true, signal: this.#listening.signal });
    };
    on('pointermove', (event) => this.#onMove(event));
    on('pointerup', (event) => this.#end(event));
    on('pointercancel', () => this.#end());
    // Links and images would start a drag and drop, which cancels the pointer.
    on('dragstart', (event) => {
      if (this.#press.pointerType === 'mouse') event.preventDefault();
    });
    on('mousedown', (event) => {
      this.#withheld?.hold(event);
      // This keeps the focus and the selection where they are.
      if (this.#swallows || this.#owner) event.preventDefault();
    });
    // No `pointerup` arrives once a context menu has opened.
    on('contextmenu', () => {
      if (this.#press.pointerType === 'mouse') this.#end();
    });
  }

  #dragOf(event: PointerEvent, contested = false): Drag {
    const since = ({ clientX, clientY }: PointerEvent): Drag['at'] => ({
      x: event.clientX - clientX,
      y: event.clientY - clientY,
    });
    return {
      pointerType: event.pointerType,
      at: { x: event.clientX, y: event.clientY },
      travel: since(this.#press),
      step: since(this.#last),
      time: event.timeStamp,
      contested,
    };
  }

  #onMove(event: PointerEvent): void {
    const drag = this.#dragOf(event);
    const owner = this.#owner;
    if (!owner) {
      if (Math.max(Math.abs(drag.travel.x), Math.abs(drag.travel.y)) > dragThreshold)
        this.#collectBids(event);
    } else if (owner.recognizer.offersOn?.(drag)) {
      const further = this.#contenders.slice(1);
      const taker = further.find(
        ({ recognizer }) => recognizer.bid?.({ ...drag, contested: true }) === 'wants',
      );
      if (taker) this.#giveTo(taker);
    }
    this.#last = event;
    this.#owner?.recognizer.move(drag);
  }

  #collectBids(event: PointerEvent): void {
    let winner: Contender | undefined;
    for (const contender of this.#contenders) {
      const bid = contender.recognizer.bid?.(this.#dragOf(event, winner !== undefined));
      if (bid === 'wants' || (bid === 'accepts' && !winner)) winner = contender;
      if (bid === 'wants') break;
    }
    if (!winner) {
      this.#withheld?.deliver();
      return;
    }
    // As when the browser takes a touch, content that saw the press hears that it is over.
    if (this.#withheld?.delivered ?? true) replay(event, this.#target, 'pointercancel');
    this.#withheld?.drop();
    this.#giveTo(winner);
  }

  /** Contenders further out are kept, since the owner may still pass the gesture to one of them. */
  #giveTo(owner: Contender): void {
    const losers = this.#contenders.splice(0, this.#contenders.indexOf(owner));
    this.#owner = owner;
    for (const { recognizer } of losers) recognizer.release();
    try {
      owner.element.setPointerCapture(this.#press.pointerId);
    } catch {
      // The element has left the page, or the pointer is a script's. The window still sees it.
    }
  }

  #end(release?: PointerEvent): void {
    this.#listening.abort();
    this.#onEnd();
    if (release && !this.#owner) this.#withheld?.deliver();
    this.#withheld?.drop();
    if (release && (this.#owner || this.#swallows)) suppressClick(this.#view, release);

    for (const contender of this.#contenders.splice(0)) {
      contender.recognizer.release(
        release && contender === this.#owner ? this.#dragOf(release) : undefined,
      );
    }
  }
}

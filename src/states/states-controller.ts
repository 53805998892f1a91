import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { emit } from '../core/emit.js';
import { text } from '../core/property-types.js';
import { readInput } from '../core/property.js';
import { quote, warn } from '../core/warn.js';
import { reducesMotion } from '../dom/motion.js';
import { easingNamed, type Easing } from '../util/easings.js';
import { blend } from './blend.js';
import { changesOf, resolveChanges } from './changes.js';
import type { Channel } from './channel.js';
import { Conditions } from './conditions.js';
import { statesType, transitionsType, type State, type Transition } from './definitions.js';
import { transitionFor, TweenPlayer, type Tween } from './transition.js';

export interface StatesOptions {
  /** The named sets of changes. */
  readonly states?: readonly State[];
  /** How changes of state are animated. */
  readonly transitions?: readonly Transition[];
  /** The name of the state to start in. */
  readonly state?: string;
}

/** The names of the states at either end of a transition. */
export interface TransitionDetail {
  readonly from: string;
  readonly to: string;
}

type Host = HTMLElement & Partial<Pick<ReactiveElement, 'addController' | 'hasUpdated'>>;

/** A state can undo its own `when`. More changes than this in one task are such a loop. */
const maximumChanges = 100;

const linear: Easing = (time) => time;

function haveSameEntries<Key>(
  one: ReadonlyMap<Key, unknown>,
  other: ReadonlyMap<Key, unknown>,
): boolean {
  return (
    one.size === other.size &&
    [...one].every(([key, value]) => other.has(key) && other.get(key) === value)
  );
}

/**
 * Gives any element named states, whose changes revert, and transitions between them. The element
 * fires `u-state-changed`, `u-transition-started` and `u-transition-ended`.
 */
export class StatesController implements ReactiveController {
  readonly #host: Host;
  readonly #conditions = new Conditions(() => this.checkConditions());
  /** What the current state has replaced. */
  readonly #originals = new Map<Channel, unknown>();
  #applied: ReadonlyMap<Channel, unknown> = new Map();
  #states: readonly State[] = [];
  #transitions: readonly Transition[] = [];
  #state = '';
  /** The state that a `when` last asked for. */
  #conditionState = '';
  #running?: { readonly player: TweenPlayer; readonly detail: TransitionDetail };
  /** A reactive host has neither all its properties nor its shadow tree before its first update. */
  #isReady: boolean;
  #lacksTargets = false;
  #changesInTask = 0;

  constructor(host: Host, { states, transitions, state }: StatesOptions = {}) {
    this.#host = host;
    this.#isReady = host.hasUpdated ?? true;
    this.#state = readInput(host, 'state', text, state) ?? '';
    this.transitions = transitions;
    this.states = states;
    host.addController?.(this);
  }

  get states(): readonly State[] {
    return this.#states;
  }

  set states(states: readonly State[] | undefined) {
    const next = readInput(this.#host, 'states', statesType, states) ?? [];
    if (next === this.#states) return;
    this.#states = next;
    if (this.#isReady) this.#start();
  }

  get transitions(): readonly Transition[] {
    return this.#transitions;
  }

  set transitions(transitions: readonly Transition[] | undefined) {
    this.#transitions = readInput(this.#host, 'transitions', transitionsType, transitions) ?? [];
  }

  /** The name of the current state, or `''` for the base state. */
  get state(): string {
    return this.#state;
  }

  set state(name: string | undefined) {
    this.#enter(readInput(this.#host, 'state', text, name) ?? '', true);
  }

  /** Whether a transition is under way. */
  get transitioning(): boolean {
    return !!this.#running;
  }

  /** Asks each state's `when` again. A reactive host does so whenever it updates. */
  checkConditions(): void {
    const state = this.#stateFromConditions();
    if (state === this.#state) return;
    if (this.#changesInTask++ === 0) setTimeout(() => (this.#changesInTask = 0));
    if (this.#changesInTask <= maximumChanges) this.#enter(state, true);
    else warn(this.#host, `state ${quote(state || this.#state)} makes a loop with a "when".`);
  }

  hostConnected(): void {
    if (!this.#isReady) return;
    if (this.#lacksTargets) this.#apply();
    this.#enter(this.#stateFromConditions(), false);
  }

  hostUpdated(): void {
    if (this.#isReady) this.checkConditions();
    else this.#start();
  }

  hostDisconnected(): void {
    this.#conditions.stop();
    this.#running?.player.stop();
    this.#end(true);
  }

  #start(): void {
    this.#isReady = true;
    const name = this.#stateFromConditions();
    if (name !== this.#state) this.#enter(name, false);
    else if (name) this.#apply();
  }

  /** A state that was set by name stays until the conditions next change. */
  #stateFromConditions(): string {
    const before = this.#conditionState;
    this.#conditionState = this.#conditions.firstMet(this.#host, this.#states);
    if (this.#conditionState === before) return this.#state;
    return this.#conditionState || (this.#state === before ? '' : this.#state);
  }

  #enter(state: string, animates: boolean): void {
    const from = this.#state;
    if (state === from) return;
    this.#state = state;
    if (!this.#isReady) return;
    this.#apply(animates ? from : undefined);
    if (this.#state === state) emit(this.#host, 'u-state-changed', { state });
  }

  /** Makes the current state's changes: through a transition, if `from` names the previous state. */
  #apply(from?: string): void {
    const values = this.#valuesOfState();
    // A framework may assign equal definitions on every render, even on each frame of a transition.
    if (from === undefined && haveSameEntries(values, this.#applied)) return;
    this.#applied = values;
    const interrupted = this.#running;
    const detail = from === undefined ? interrupted?.detail : { from, to: this.#state };
    const animates =
      detail && this.#transitions.length > 0 && this.#host.isConnected && !reducesMotion();
    const touched = [...this.#originals.keys(), ...values.keys()]
      .flatMap((channel) => [channel, ...(channel.affects ?? [])])
      .concat(interrupted?.player.channels ?? []);
    const starts = new Map(animates ? touched.map((channel) => [channel, channel.shown()]) : []);

    interrupted?.player.stop();
    this.#write(values);

    const tweens = detail ? [...starts].flatMap((start) => this.#tween(...start, detail)) : [];
    this.#running =
      detail && tweens.length > 0
        ? { detail, player: new TweenPlayer(tweens, () => this.#end(false)) }
        : undefined;
    // Listeners come last, because they may set the state again.
    const started = this.#running;
    if (started?.detail === interrupted?.detail) return;
    if (interrupted) this.#announceEnd(interrupted.detail, true);
    if (started && started === this.#running) {
      emit(this.#host, 'u-transition-started', started.detail);
    }
  }

  #write(values: ReadonlyMap<Channel, unknown>): void {
    for (const [channel, original] of [...this.#originals].reverse()) {
      if (values.has(channel)) continue;
      this.#originals.delete(channel);
      channel.write(original);
    }
    // One change may alter what another property reads, so note them all first.
    for (const channel of values.keys()) {
      if (!this.#originals.has(channel)) this.#originals.set(channel, channel.given());
    }
    for (const [channel, value] of values) channel.write(value);
  }

  #valuesOfState(): Map<Channel, unknown> {
    const host = this.#host;
    // The states may be assigned just after the name.
    queueMicrotask(() => this.#checkName());
    const changes = changesOf(this.#states, this.#state, (problem) => warn(host, problem));
    const { values, missing } = resolveChanges(host, changes);
    this.#lacksTargets = missing.length > 0;
    for (const id of missing) {
      if (host.ownerDocument.readyState === 'loading') {
        host.ownerDocument.addEventListener('DOMContentLoaded', this.#retry);
      } else if (host.isConnected) {
        warn(host, `a state's target cannot be ${quote(id)}. Use an element, or the id of one.`);
      }
    }
    return values;
  }

  readonly #retry = (): void => this.#apply();

  #checkName(): void {
    const names = this.#states.map(({ name }) => name);
    if (this.#state && names.length > 0 && !names.includes(this.#state)) {
      const allowed = `"" or one of ${names.join(', ')}`;
      warn(this.#host, `state cannot be ${quote(this.#state)}. Use ${allowed}.`);
    }
  }

  #tween(channel: Channel, start: unknown, { from, to }: TransitionDetail): Tween[] {
    const transition = transitionFor(this.#transitions, from, to, channel.name);
    const between = transition && blend(start, channel.shown(), channel.blendText);
    if (!between) return [];
    const { duration = 250, delay = 0, easing = linear } = transition;
    if (duration + delay === 0) return [];
    const curve = typeof easing === 'string' ? easingNamed(easing) : easing;
    if (!curve) {
      const allowed = 'a Qt name such as out-quad, a CSS easing, or a function';
      warn(this.#host, `a transition's easing cannot be ${quote(easing)}. Use ${allowed}.`);
    }
    return [{ channel, blend: between, duration, delay, easing: curve ?? linear }];
  }

  #end(interrupted: boolean): void {
    const running = this.#running;
    this.#running = undefined;
    if (running) this.#announceEnd(running.detail, interrupted);
  }

  #announceEnd(detail: TransitionDetail, interrupted: boolean): void {
    emit(this.#host, 'u-transition-ended', { ...detail, interrupted });
  }
}

declare global {
  interface HTMLElementEventMap {
    'u-state-changed': CustomEvent<{ state: string }>;
    'u-transition-started': CustomEvent<TransitionDetail>;
    'u-transition-ended': CustomEvent<TransitionDetail & { interrupted: boolean }>;
  }
}

import type { ReactiveElement } from '@lit/reactive-element';
import { rowLinks, type RowLink, type RowState } from '../../collection/row-link.js';
import { lineage } from '../../dom/flat-tree.js';

const modeAttributes = {
  disabled: 'disabled',
  selectMode: 'select-mode',
  dragMode: 'drag-mode',
} as const;
type Mode = keyof typeof modeAttributes;

const noList = Symbol('no list');

/** A row's state: its own, or what a list view keeps for the item that it shows. */
export class ItemState {
  /** True while an attribute is being reflected, so that the row does not take it as a new value. */
  reflecting = false;
  /** True only while a change to the same item is animating. A recycled row changes at once. */
  animated = false;

  readonly #row: ReactiveElement;
  readonly #own: RowState = { selected: false, expanded: false, swiped: 'none' };
  readonly #modes = { disabled: false, selectMode: false, dragMode: false };
  #key: unknown = noList;
  #filled = false;
  #appearance?: string;
  #updates = 0;

  constructor(row: ReactiveElement) {
    this.#row = row;
  }

  get link(): RowLink | undefined {
    return rowLinks.get(this.#row);
  }

  get fills(): boolean {
    return this.link?.fills ?? false;
  }

  /** What actions are triggered with. */
  get index(): number {
    const row = this.#row;
    if (this.link) return this.link.index;
    const siblings = [...(row.parentNode?.children ?? [row])].filter(
      ({ localName }) => localName === row.localName,
    );
    // A list view cannot link a row that is in the shadow root of one of its own.
    const around = lineage(row)
      .map((element) => rowLinks.get(element))
      .find(Boolean);
    return around && siblings.length === 1 ? around.index : siblings.indexOf(row);
  }

  get<Name extends keyof RowState>(name: Name): RowState[Name] {
    return this.link?.get(name) ?? this.#own[name];
  }

  set<Name extends keyof RowState>(name: Name, value: RowState[Name]): void {
    if (!this.link?.set(name, value)) this.#own[name] = value;
    if (name !== 'swiped') this.#reflect(name, !!this.get(name));
    this.#row.requestUpdate();
  }

  isIn(mode: Mode): boolean {
    return this.#modes[mode] || !!this.link?.[mode];
  }

  setMode(mode: Mode, isOn: boolean): void {
    this.#modes[mode] = isOn;
    this.#reflect(modeAttributes[mode], isOn);
    this.#row.requestUpdate();
  }

  /** Call this as an update begins. Says whether the row now shows another item. */
  refresh(): boolean {
    const { link, fills } = this;
    const key = link ? link.key : noList;
    const isRecycled = !Object.is(key, this.#key);
    const expanded = this.get('expanded');
    const appearance = `${expanded} ${this.get('swiped')} ${this.isIn('selectMode')} ${this.isIn('dragMode')}`;
    if (isRecycled || fills || this.#filled || !this.#appearance) this.animated = false;
    else if (appearance !== this.#appearance) this.animated = true;
    this.#key = key;
    this.#filled = fills;
    this.#appearance = appearance;
    this.#reflect('selected', this.get('selected'));
    this.#reflect('expanded', expanded);
    return isRecycled;
  }

  /** Call this after an update. Ends `animated` once the transitions that it began are over. */
  async settle(): Promise<void> {
    const update = ++this.#updates;
    await new Promise(requestAnimationFrame);
    const boxes = [...this.#row.renderRoot.querySelectorAll('.row, .expansion')];
    const transitions = boxes.flatMap((box) => box.getAnimations());
    await Promise.allSettled(transitions.map(({ finished }) => finished));
    if (update !== this.#updates || !this.animated) return;
    this.animated = false;
    this.#row.requestUpdate();
  }

  #reflect(attribute: string, isOn: boolean): void {
    if (this.#row.hasAttribute(attribute) === isOn) return;
    this.reflecting = true;
    this.#row.toggleAttribute(attribute, isOn);
    this.reflecting = false;
  }
}

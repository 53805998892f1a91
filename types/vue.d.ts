import type { HTMLAttributes, PublicProps } from 'vue';
import type { ElementOf, EventName, EventOf, Overriding, Settings, Tag } from './elements.js';

type PascalCase<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name>;

/** Vue checks `@u-closed` as the prop `onUClosed`. */
type Listeners<T extends Tag> = {
  [Name in EventName<T> as `on${PascalCase<Name>}`]?: (event: EventOf<T, Name>) => void;
};

/** Vue checks `v-model` as these props. */
interface Model<Value> {
  modelValue?: Value | (string extends Value ? number : never);
  'onUpdate:modelValue'?: (value: Value) => void;
}

/** `v-model` binds a form control's `value`, or its `checked` when `type` says so. */
type ModelOf<Element> = Element extends { checked: boolean; required: boolean }
  ? (Model<boolean> & { type: 'checkbox' }) | { modelValue?: never }
  : Element extends { value: infer Value; required: boolean }
    ? Model<Value>
    : unknown;

type Props<T extends Tag> = PublicProps &
  Overriding<HTMLAttributes & { slot?: string }, Settings<T> & Listeners<T>> &
  ModelOf<ElementOf<T>>;

type Tags = { [T in Tag]: new () => ElementOf<T> & { $props: Props<T> } };

declare module 'vue' {
  interface GlobalComponents extends Tags {}
}

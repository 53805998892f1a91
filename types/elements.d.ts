// What the frameworks' types share. The build puts this folder in dist/, beside element-names.d.ts.
import '../index.js';
import type { ElementNames } from './element-names.js';

export type Tag = keyof ElementNames;

export type ElementOf<T extends Tag> = HTMLElementTagNameMap[T];

export type EventName<T extends Tag> = ElementNames[T]['events'];

export type EventOf<T extends Tag, Name> = (Name extends keyof HTMLElementEventMap
  ? HTMLElementEventMap[Name]
  : Event) & { readonly currentTarget: ElementOf<T> };

type AttributeNames<T extends Tag> = ElementNames[T]['attributes'];

/** Mapping over this keeps each property's documentation, for an editor to show. */
type Writable<T extends Tag> = Pick<ElementOf<T>, keyof AttributeNames<T> & keyof ElementOf<T>>;

/** What a setter converts, besides the values that its getter gives. */
type Converted<T extends Tag, Name, Value> =
  | (Value extends number ? `${number}` : never)
  | (Name extends ElementNames[T]['onByDefault'] ? 'true' | 'false' : never)
  | (Name extends 'value' | 'min' | 'max' | 'step'
      ? string extends Value
        ? number
        : never
      : never)
  | (Name extends 'step' | 'stepSize' ? 'any' : never)
  | (Name extends 'value' ? (Value extends readonly number[] ? string : never) : never)
  | (Name extends 'form' ? string : never);

/** An attribute holds only text. Frameworks disagree on what `false` does to one, so it is left out. */
type AsText<Value> = Extract<Value, string | number | true | null>;

type Properties<T extends Tag> = {
  [Name in keyof Writable<T>]?:
    Writable<T>[Name] | Converted<T, Name, Writable<T>[Name]> | undefined;
};

/** Every framework takes a name that is also a property's to mean the property. */
type Attributes<T extends Tag> = {
  [Name in keyof Writable<T> as Exclude<AttributeNames<T>[Name], Name> & string]?:
    AsText<Writable<T>[Name]> | Converted<T, Name, Writable<T>[Name]> | undefined;
};

/** What a template can set on a tag. */
export type Settings<T extends Tag> = Properties<T> & Attributes<T>;

/** Listeners under the names that React and Svelte use: `onu-closed`. */
export type Listeners<T extends Tag> = {
  [Name in EventName<T> as `on${Name}`]?: ((event: EventOf<T, Name>) => void) | undefined;
};

/** A framework's props for any HTML element, with ours in place of those of the same name. */
export type Overriding<Html, Own> = Omit<Html, keyof Own> & Own;

import type { PropertyDeclaration, ReactiveElement } from '@lit/reactive-element';
import { kebabCase } from '../tokens/names.js';
import type { PropertyType } from './property-types.js';
import { quote, warn } from './warn.js';

/** What `elementProperties` holds for a property declared with `@property`. */
export interface TypedDeclaration extends PropertyDeclaration {
  readonly attribute: string;
  readonly propertyType: PropertyType<unknown>;
}

type Decorator<Value> = <Name extends string>(
  prototype: ReactiveElement & Record<Name, Value | undefined>,
  name: Name,
) => void;

type Storage = ReactiveElement & Record<symbol, unknown>;

/**
 * Declares a reactive property with a kebab-case attribute. The field's initial value, which it
 * must have, is the default.
 *
 * Frameworks assign attribute strings to properties, so unlike Lit's decorator this one converts
 * in the setter. It also reflects at once, as native elements do, and never reflects a default
 * that nobody set.
 */
export function property<Value>(type: PropertyType<Value>): Decorator<Value> {
  return (prototype, name) => {
    const attribute = kebabCase(name);
    const key = Symbol(name);
    let defaultValue: unknown;

    const parse = (input: unknown): Value | null | undefined =>
      input === null || input === undefined ? null : type.parse(input);

    function reflect(element: Element, value: unknown): void {
      if (value === (parse(element.getAttribute(attribute)) ?? defaultValue)) return;
      if (value === undefined || value === false) element.removeAttribute(attribute);
      else element.setAttribute(attribute, value === true ? '' : `${value as string | number}`);
    }

    const declaration: TypedDeclaration = { attribute, noAccessor: true, propertyType: type };
    (prototype.constructor as typeof ReactiveElement).createProperty(name, declaration);

    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: Storage): unknown {
        return this[key];
      },
      set(this: Storage, input: unknown): void {
        if (!Object.hasOwn(this, key)) {
          this[key] = defaultValue = input;
          return;
        }
        const parsed = parse(input);
        if (parsed === undefined) {
          const label = attribute === name ? name : `${name} (${attribute})`;
          warn(this, `${label} cannot be ${quote(input)}. Use ${type.allowed}.`);
        }
        const previous = this[key];
        const value = (this[key] = parsed ?? defaultValue);
        if (type.reflect) reflect(this, value);
        this.requestUpdate(name, previous);
      },
    });
  };
}

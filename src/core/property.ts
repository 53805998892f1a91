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
  accessors?: PropertyDescriptor,
) => void;

type Storage = ReactiveElement & Record<symbol, unknown>;

/** What `input` means for a property: `undefined` for the default, after a warning if it is bad. */
export function readInput<Value>(
  element: Element,
  name: string,
  type: PropertyType<Value>,
  input: unknown,
): Value | undefined {
  const parsed = input === null || input === undefined ? null : type.parse(input);
  if (parsed === undefined) {
    const attribute = type.attribute ?? kebabCase(name);
    const label = attribute === name ? name : `${name} (${attribute})`;
    warn(element, `${label} cannot be ${quote(input)}. Use ${type.allowed}.`);
  }
  return parsed ?? undefined;
}

function reflect(
  element: Element,
  name: string,
  type: PropertyType<unknown>,
  value: unknown,
  defaultValue: unknown,
): void {
  const attribute = type.attribute ?? kebabCase(name);
  const text = element.getAttribute(attribute);
  if (value === ((text === null ? null : type.parse(text)) ?? defaultValue)) return;
  if (value === undefined || value === false) element.removeAttribute(attribute);
  else element.setAttribute(attribute, value === true ? '' : `${value as string | number}`);
}

function storedProperty(name: string, type: PropertyType<unknown>): PropertyDescriptor {
  const key = Symbol(name);
  let defaultValue: unknown;
  return {
    get(this: Storage): unknown {
      return this[key];
    },
    set(this: Storage, input: unknown): void {
      if (!Object.hasOwn(this, key)) {
        this[key] = defaultValue = input;
        return;
      }
      const previous = this[key];
      const value = (this[key] = readInput(this, name, type, input) ?? defaultValue);
      if (type.reflect) reflect(this, name, type, value, defaultValue);
      this.requestUpdate(name, previous);
    },
  };
}

function liveProperty(
  name: string,
  type: PropertyType<unknown>,
  accessors: PropertyDescriptor,
): PropertyDescriptor {
  return {
    ...accessors,
    set(this: Element, input: unknown): void {
      accessors.set?.call(this, readInput(this, name, type, input === null ? type.ifNull : input));
    },
  };
}

/**
 * Declares a reactive property with a kebab-case attribute. A field's initial value, which it must
 * have, is the default. A setter is given `undefined` for the default, and updates for itself.
 *
 * Frameworks assign attribute strings to properties, so unlike Lit's decorator this one converts
 * in the setter. It also reflects at once, as native elements do, and never reflects a default
 * that nobody set.
 */
export function property<Value>(type: PropertyType<Value>): Decorator<Value> {
  return (prototype, name, accessors) => {
    const declaration: TypedDeclaration = {
      attribute: type.attribute ?? kebabCase(name),
      noAccessor: true,
      propertyType: type,
    };
    (prototype.constructor as typeof ReactiveElement).createProperty(name, declaration);
    const descriptor = accessors ? liveProperty(name, type, accessors) : storedProperty(name, type);
    // The compiler defines what a decorator returns, but lets a field's return only void.
    return { ...descriptor, configurable: true, enumerable: true } as unknown as undefined;
  };
}

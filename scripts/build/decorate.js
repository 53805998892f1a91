// Takes the place of tslib in the build. Its `__decorate` serves classes, parameters and
// reflect-metadata too, where the library has only `@property`.

/**
 * @param {[(target: object, key: string, accessors?: PropertyDescriptor) => PropertyDescriptor]} decorators
 * @param {object} target
 * @param {string} key
 */
export function __decorate([decorator], target, key) {
  const accessors = Object.getOwnPropertyDescriptor(target, key);
  Object.defineProperty(target, key, decorator(target, key, accessors));
}

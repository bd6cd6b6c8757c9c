/** Something that is known about objects which have no field for it. */
export interface Fact<T> {
  readonly get: (object: object) => T | undefined;
  readonly set: (object: object, value: T) => void;
}

/**
 * A fact is kept on its object, under a registered symbol, so that every copy of core in a program finds it. It is
 * neither inherited nor copied by a spread.
 */
export function fact<T>(name: string): Fact<T> {
  const key = Symbol.for(`proviso.${name}`);
  const ofFrozenObjects = new WeakMap<object, T>();
  return {
    get: (object) => (Object.hasOwn(object, key) ? Reflect.get(object, key) : ofFrozenObjects.get(object)),
    set(object, value) {
      if (!Reflect.defineProperty(object, key, { value, configurable: true })) ofFrozenObjects.set(object, value);
    },
  };
}

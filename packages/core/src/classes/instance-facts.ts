// What the built-ins need to know of a class's instances. It stands apart, so that they load nothing else of this folder.
/** How the class, or a parent, defines a key. What all objects inherit does not count. */
export function memberOf(prototype: object | null, key: string): PropertyDescriptor | undefined {
  if (!prototype || !Object.getPrototypeOf(prototype)) return undefined;
  return Object.getOwnPropertyDescriptor(prototype, key) ?? memberOf(Object.getPrototypeOf(prototype), key);
}

import type { AnyTRPCMiddlewareFunction } from "@trpc/server";

// tRPC adds to a context by spreading it into a new object, which leaves a class's methods and getters behind.

const ORIGINAL = Symbol("original context");

/** What to pass as `ctx` to `next`, so that `restoreContext` can mend the copy of a context that has a class. */
export function addedTo(ctx: object | undefined, added: object): object {
  const prototype = ctx && Object.getPrototypeOf(ctx);
  return prototype && prototype !== Object.prototype ? { ...added, [ORIGINAL]: [ctx, Object.keys(added)] } : added;
}

/** Makes the copy's members those of the original. Methods run on the original, which alone has its private fields. */
function forward(copy: object, original: object, added: readonly PropertyKey[]): void {
  const done = new Set<PropertyKey>(["constructor", ...added]);
  for (let owner = original; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner)) {
      if (done.has(key)) continue;
      done.add(key);
      const { value, enumerable = false } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      const method = owner !== original && typeof value === "function" ? value.bind(original) : undefined;
      Object.defineProperty(copy, key, {
        get: () => method ?? Reflect.get(original, key),
        set: (next) => Reflect.set(original, key, next),
        enumerable,
        configurable: true,
      });
    }
  }
  Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
}

/** The middleware that follows one which used `addedTo`. The copy that it gets belongs to this call alone. */
export const restoreContext: AnyTRPCMiddlewareFunction = ({ ctx, next }) => {
  if (Object.hasOwn(ctx, ORIGINAL)) {
    const [original, added] = ctx[ORIGINAL];
    delete ctx[ORIGINAL];
    forward(ctx, original, added);
  }
  return next();
};

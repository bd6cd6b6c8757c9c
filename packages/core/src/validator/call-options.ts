import type { ValidateOptions } from "../model/options.js";
import type { AnySchema, ServicesOf } from "../model/schema.js";

/** The services in `Needs` that `Has` does not provide. */
export type MissingServices<Needs, Has> = {
  [K in keyof Needs as K extends keyof Has ? (Has[K] extends Needs[K] ? never : K) : K]: Needs[K];
};

/** Lets a literal hold more services than the schema needs. */
type AtLeast<T> = T | (T & Record<string, unknown>);

type Replacing<Needs> = unknown extends Needs ? object : AtLeast<Partial<Needs>>;

/**
 * Options that must have `services`. For a lone tuple the compiler would only count the arguments. For a union it prints
 * this alias, and so `_Advice`; the second member admits nothing.
 */
type Expected<_Advice, Needs, Has> =
  | [options: ValidateOptions & { readonly services: AtLeast<MissingServices<Needs, Has> & Partial<Needs>> }]
  | [options: never];

/** The last argument of a call. It must be given, with `services`, if the schema needs any that `Has` lacks. */
export type CallOptions<S extends AnySchema, Has = object> = [Has] extends [ServicesOf<S>]
  ? [options?: ValidateOptions & { readonly services?: Replacing<ServicesOf<S>> | undefined }]
  : Expected<"This schema needs services: pass { services: { … } } as the last argument", ServicesOf<S>, Has>;

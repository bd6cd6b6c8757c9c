import type { AnySchema, ServicesOf } from "../schema/types.js";
import type { ValidateOptions } from "./settings.js";

/** The services in `Needs` that `Has` does not provide. */
export type MissingServices<Needs, Has> = {
  [K in keyof Needs as K extends keyof Has ? (Has[K] extends Needs[K] ? never : K) : K]: Needs[K];
};

/** Lets a literal hold more services than the schema needs. */
type AtLeast<T> = T | (T & Record<string, unknown>);

/** The options of a call: they must be given, with `services`, if the schema needs any that `Has` lacks. */
export type OptionsArgument<Needs, Has, Options = ValidateOptions> = [Has] extends [Needs]
  ? [options?: Options & { readonly services?: (unknown extends Needs ? object : AtLeast<Partial<Needs>>) | undefined }]
  : [options: Options & { readonly services: AtLeast<MissingServices<Needs, Has> & Partial<Needs>> }];

/** The last argument of a call with the schema `S`, on a validator that has the services `Has`. */
export type CallOptions<S extends AnySchema, Has = object> = OptionsArgument<ServicesOf<S>, Has>;

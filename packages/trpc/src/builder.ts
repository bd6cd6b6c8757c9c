import type { MissingServices } from "@proviso/core";
import { type AnyTRPCMiddlewareFunction, initTRPC, type TRPCProcedureBuilder, type TRPCRootObject } from "@trpc/server";

// biome-ignore lint/suspicious/noExplicitAny: stands for any argument of tRPC's builder type, whatever its variance
type Any = any;

/** tRPC's mark for an input or output that is not set yet. Its type is not public. */
export type Unset =
  TRPCRootObject<object, object, object>["procedure"] extends TRPCProcedureBuilder<
    Any,
    Any,
    Any,
    infer Marker,
    Any,
    Any,
    Any,
    Any
  >
    ? Marker
    : never;

/** What `.concat()` takes. It fits any procedure whose context has `Context`, with or without a custom caller. */
export type Builder<Context, Added, InputIn, InputOut, OutputIn, OutputOut> = TRPCProcedureBuilder<
  Context,
  object,
  Added,
  InputIn,
  InputOut,
  OutputIn,
  OutputOut,
  Any
>;

/**
 * A schema, with its services inferred beside it. In a generic function `ServicesOf<S>` stays unresolved, and so would
 * the test of the context in `.concat()`. Inference looks at what `S` extends instead.
 */
export type Needing<S, Needs> = S | (S & { readonly "~types"?: { readonly needs: (services: Needs) => void } });

/** The services that a schema needs and its validator lacks. One that replaces the validator's must fit too. */
export type CallServices<Needs, Has> = [Needs] extends [never]
  ? object
  : unknown extends Needs
    ? object
    : object & MissingServices<Needs, Has> & Partial<Needs>;

/** A builder of middlewares. It returns `never`, so that the signature of its caller gives the type. */
export function builderOf(...middlewares: AnyTRPCMiddlewareFunction[]): never {
  // Whether a router may run outside a server is for the application's own root to say.
  let builder: Any = initTRPC.create({ allowOutsideOfServer: true }).procedure;
  for (const middleware of middlewares) builder = builder.use(middleware);
  return builder as never;
}

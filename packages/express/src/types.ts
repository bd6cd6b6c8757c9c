import type { AdapterOptions, AnySchema, MissingServices, Output, ServicesOf } from "@proviso/core";
import type { RequestPart, RequestSchemas } from "@proviso/core/adapter";
import type { Request } from "express";
import type { OperationOptions } from "./operation-options.js";

/** The options of `validateRequest` and `checkRequest`, apart from `services`, whose type depends on the schemas. */
export interface RequestOptions<Services = object> extends AdapterOptions<Request, Services> {
  /** What `openApi` says about the route. False leaves the route out. */
  readonly openapi?: OperationOptions | false | undefined;
}

/** The output of a part, or `Otherwise` if it has no schema. */
export type OutputOf<S, Part extends RequestPart, Otherwise> =
  S extends Record<Part, infer Schema extends AnySchema> ? Output<Schema> : Otherwise;

type Needs<S extends RequestSchemas> = ServicesOf<Extract<S[keyof S], AnySchema>>;

/**
 * Schemas, with the services of one of them inferred beside them. In a generic function `Needs<S>` stays unresolved, so
 * that no argument would fit. Inference looks at what `S` extends instead, and for `AnySchema` finds `never`.
 */
export type Probed<S, Found> =
  S | (S & { readonly [Part in RequestPart]?: { readonly "~types"?: { readonly needs: (services: Found) => void } } });

/** The options, with `services` required if the schemas need any that the validator lacks. */
export type OptionsFor<S extends RequestSchemas, Has, Found> = RequestOptions<Has> &
  NoInfer<
    [Found] extends [never]
      ? { readonly services?: ((req: Request) => object) | undefined }
      : [Has] extends [Needs<S>]
        ? { readonly services?: ((req: Request) => object & Partial<Needs<S>>) | undefined }
        : { readonly services: (req: Request) => MissingServices<Needs<S>, Has> & Partial<Needs<S>> }
  >;

/** Schemas that can be run without options. */
export type SelfSufficient<S extends RequestSchemas, Found> = Probed<S, Found> &
  NoInfer<
    [Found] extends [never]
      ? unknown
      : object extends Needs<S>
        ? unknown
        : "These schemas need services: pass { services } or { validator }"
  >;

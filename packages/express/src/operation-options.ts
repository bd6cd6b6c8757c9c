import type { AnySchema } from "@proviso/core";

/** One answer of a route: the schema of its JSON, the description of an answer without a body, or both and more. */
export type ResponseOptions =
  | AnySchema
  | string
  | {
      readonly description?: string | undefined;
      readonly schema?: AnySchema | undefined;
      /** `application/json` if left out. */
      readonly mediaType?: string | undefined;
    };

/** What `openApi` says about a route, beside what its schemas tell. It changes no check. */
export interface OperationOptions {
  readonly summary?: string | undefined;
  readonly description?: string | undefined;
  readonly operationId?: string | undefined;
  readonly tags?: readonly string[] | undefined;
  readonly deprecated?: boolean | undefined;
  readonly security?: readonly Readonly<Record<string, readonly string[]>>[] | undefined;
  /** By status. They are documented, not checked. */
  readonly responses?:
    | { readonly [Status in number | `${1 | 2 | 3 | 4 | 5}XX` | "default"]?: ResponseOptions }
    | undefined;
  /** A body that the handler checks itself, as with `checkRequest`. */
  readonly body?: AnySchema | undefined;
  /** The body's media types, where the route's parsers do not tell them. */
  readonly bodyTypes?: readonly string[] | undefined;
  readonly [extension: `x-${string}`]: unknown;
}

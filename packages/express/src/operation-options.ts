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
  /** What the route does, in one line. */
  readonly summary?: string | undefined;
  /** A longer account, in Markdown. */
  readonly description?: string | undefined;
  /** The name that generated clients give it. No two routes may share one. */
  readonly operationId?: string | undefined;
  /** The headings that it is listed under. */
  readonly tags?: readonly string[] | undefined;
  /** Tells clients to stop using it. */
  readonly deprecated?: boolean | undefined;
  /** Its security requirements, in place of the document's. */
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

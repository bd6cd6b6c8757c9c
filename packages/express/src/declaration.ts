import type { RequestSchemas } from "@proviso/core/adapter";
import type { RequestOptions } from "./types.js";

/** What one `validateRequest` was given. */
export interface Declaration extends Pick<RequestOptions, "groups" | "openapi"> {
  readonly schemas: RequestSchemas;
}

// An ordinary property, since libraries that wrap each middleware copy those.
const KEY = "~declaration";

export const withDeclaration = <Middleware extends object>(middleware: Middleware, declaration: Declaration) =>
  Object.assign(middleware, { [KEY]: declaration });

export const declarationOf = (middleware: object): Declaration | undefined => Reflect.get(middleware, KEY);

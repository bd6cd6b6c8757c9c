import { DefinitionError } from "@proviso/core";
import { standInFor } from "./path-templates.js";

// All that is known of Express's insides is in this file.

/** One entry of a router: a route, a middleware or a mounted router. */
export interface Layer {
  readonly handle: object & { readonly name: string };
  readonly route?: { readonly path: unknown; readonly stack: readonly (Layer & { readonly method?: string })[] };
  /** Of Express 4. */
  readonly regexp?: RegExp & { readonly fast_slash?: boolean };
  /** In Express 4, one for each group of `regexp`. */
  readonly keys?: readonly { readonly name: string | number }[];
  /** Of Express 5. */
  readonly slash?: boolean;
  /** Tells how much it has matched: since version 2.3 of the router in its result, and before that in `path`. */
  match(path: string): boolean | { readonly path: string };
  readonly path?: string;
}

/** The layers of an app or a router, or undefined for anything else. */
export function layersOf(routerOrApp: unknown): readonly Layer[] | undefined {
  const given = Object(routerOrApp);
  // An app of Express 4 has no router before its first route, and throws if it is asked for `router`.
  if (given.lazyrouter) return given._router?.stack ?? [];
  const { stack } = given.handle && given.set ? given.router : given;
  return Array.isArray(stack) ? stack : undefined;
}

export function requireLayers(routerOrApp: unknown, path: string): readonly Layer[] {
  const layers = layersOf(routerOrApp);
  if (!layers) throw new DefinitionError(`openApi: routers["${path}"] is neither an Express app nor a router`);
  return layers;
}

export const isOfExpress4 = ({ regexp }: Layer): boolean => regexp !== undefined;

/** Whether it was mounted without a path. */
export const isAtRoot = ({ regexp, slash }: Layer): boolean => !!(slash || regexp?.fast_slash);

/** Express wraps an app that is mounted on another, and leaves no way from the layer to it. */
export const hidesApp = ({ handle }: Layer): boolean => handle.name === "mounted_app";

export const parentOf = (app: object): unknown => Reflect.get(app, "parent");

/** Lets each parameter of Express 4 take the stand-in for its name, whatever its pattern: `:lang(en|de)` takes `:lang`. */
function withStandIns(regexp: RegExp, keys: Layer["keys"] = []): RegExp {
  let group = 0;
  const source = regexp.source.replace(/\\.|\[(?:\\.|[^\\\]])*\]|\((?!\?)/g, (token) =>
    token === "(" ? `(${standInFor(`${keys[group++]?.name}`)}|` : token,
  );
  return Object.assign(new RegExp(source, regexp.flags), regexp);
}

/** The start of a path that a middleware's layer is mounted at, or undefined if it does not apply to the path. */
export function matchedBy(layer: Layer, path: string): string | undefined {
  const probe: Layer = Object.create(
    layer,
    layer.regexp ? { regexp: { value: withStandIns(layer.regexp, layer.keys) } } : {},
  );
  const match = probe.match(path || "/");
  return match ? (match === true ? probe : match).path?.replace(/\/$/, "") : undefined;
}

const PARSERS = new Map([
  ["jsonParser", "application/json"],
  ["urlencodedParser", "application/x-www-form-urlencoded"],
  ["multerMiddleware", "multipart/form-data"],
]);

/** The media type that a layer parses, if it is one of Express's parsers or multer. */
export const parsedBy = ({ handle }: Layer): string | undefined => PARSERS.get(handle.name);

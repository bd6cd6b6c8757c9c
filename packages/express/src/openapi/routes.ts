import { DefinitionError } from "@proviso/core";
import { type Declaration, declarationOf } from "../declaration.js";
import {
  hidesApp,
  isAtRoot,
  isOfExpress4,
  type Layer,
  layersOf,
  matchedBy,
  parentOf,
  parsedBy,
  requireLayers,
} from "./layers.js";
import { plainTemplatesOf, sampleOf, type Template, templatesOf } from "./path-templates.js";

/** One method at one path, with the checks and parsers that its requests go through. */
export interface Route {
  readonly method: string;
  readonly template: Template;
  readonly checks: readonly Declaration[];
  readonly parsedTypes: readonly string[];
}

/** A router, and one form of the path that it is listed at. */
interface Listing {
  readonly router: object;
  readonly path: string;
  readonly prefix: Template;
}

/** A layer from `use`, and the path of the router that holds it. */
interface Middleware {
  readonly layer: Layer;
  readonly base: string;
}

const USUAL_METHODS = ["get", "put", "post", "delete", "patch"];
const METHODS = [...USUAL_METHODS, "head", "options", "trace"];

const isDocumented = ({ handle }: Layer) => !!declarationOf(handle) && declarationOf(handle)?.openapi !== false;

/** A router's layers, and those of the routers on it. */
const allLayersOf = (router: object): Layer[] =>
  (layersOf(router) ?? []).flatMap((layer) => [layer, ...allLayersOf(layer.handle)]);

/** The first validated route on a router or below it, in words. */
function firstCheckOn(router: object): string | undefined {
  const found = allLayersOf(router).find((layer) => (layer.route?.stack ?? [layer]).some(isDocumented));
  return found && (found.route ? `the route ${found.route.path}` : "a validateRequest");
}

function methodsOf(handlers: readonly { readonly method?: string }[]): string[] {
  const named = new Set(handlers.flatMap(({ method }) => method ?? []));
  // A router's `all` names no method, and an app's names every one that Node.js knows.
  return named.size === 0 || named.size > METHODS.length ? USUAL_METHODS : METHODS.filter((one) => named.has(one));
}

function* routesAt(layer: Layer, prefix: Template, above: readonly Middleware[]): Generator<Route> {
  const { path, stack = [] } = layer.route ?? {};
  for (const method of methodsOf(stack)) {
    const own = stack.filter((handler) => (handler.method ?? method) === method);
    if (own.some(({ handle }) => declarationOf(handle)?.openapi === false)) continue;
    const formsOf = own.some(isDocumented) ? templatesOf : plainTemplatesOf;
    for (const end of formsOf(path, isOfExpress4(layer))) {
      const template = [...prefix, ...end];
      const sample = sampleOf(template);
      const passed = above.filter(({ layer, base }) => matchedBy(layer, sample.slice(base.length)) !== undefined);
      const layers = [...passed.map(({ layer }) => layer), ...own];
      const checks = layers.flatMap(({ handle }) => declarationOf(handle) ?? []);
      if (checks.length === 0 || checks.some(({ openapi }) => openapi === false)) continue;
      yield { method, template, checks, parsedTypes: layers.flatMap((one) => parsedBy(one) ?? []) };
    }
  }
}

function listingsOf(routers: Readonly<Record<string, object | readonly object[]>>): Listing[] {
  return Object.entries(routers).flatMap(([path, given]) =>
    [given].flat().flatMap((router) => {
      if (!path.startsWith("/")) throw new DefinitionError(`openApi: the path ${path} in routers must start with /`);
      const isExpress4 = requireLayers(router, path).some(isOfExpress4);
      return templatesOf(path.replace(/\/$/, ""), isExpress4).map((prefix) => ({ router, path, prefix }));
    }),
  );
}

/** Whether a layer, of a router at `base`, is mounted where a listing says. */
function isMountedAt(layer: Layer, base: string, { prefix, path }: Listing): boolean {
  const sample = sampleOf(prefix);
  const rest = sample.slice(base.length);
  // No sample is known for a parameter that has a pattern.
  return sample.startsWith(base) && (path.includes("(") || matchedBy(layer, rest) === rest);
}

/** The validated routes of the listed routers, in the order that Express tries them. */
export function routesOf(routers: Readonly<Record<string, object | readonly object[]>>): Route[] {
  const listings = listingsOf(routers);
  const listed = new Set(listings.map(({ router }) => router));
  const reached = new Set<Listing>();

  function mountedBy(layer: Layer, owner: Listing): Listing[] {
    const { handle } = layer;
    const isHeld = (router: object) => (hidesApp(layer) ? parentOf(router) === owner.router : router === handle);
    const found = listings.filter((one) => isHeld(one.router) && isMountedAt(layer, sampleOf(owner.prefix), one));
    if (hidesApp(layer)) {
      // Of several apps at one path, each layer holds one.
      const app = found.find((one) => !reached.has(one))?.router;
      if (app) return found.filter(({ router }) => router === app);
      throw new DefinitionError(
        `openApi: an app is mounted on "${owner.path}": add it to routers, under its whole path`,
      );
    }
    if (found.length > 0 || listed.has(handle)) return found;
    if (isAtRoot(layer)) return [{ ...owner, router: handle }];
    const check = firstCheckOn(handle);
    if (!check) return [];
    throw new DefinitionError(
      `openApi: a router with ${check} is mounted on "${owner.path}": add it to routers, under its whole path`,
    );
  }

  function* visit(listing: Listing, inherited: readonly Middleware[]): Generator<Route> {
    reached.add(listing);
    const above = [...inherited];
    for (const layer of layersOf(listing.router) ?? []) {
      if (layer.route) yield* routesAt(layer, listing.prefix, above);
      else if (hidesApp(layer) || layersOf(layer.handle)) {
        for (const mounted of mountedBy(layer, listing)) yield* visit(mounted, above);
      } else above.push({ layer, base: sampleOf(listing.prefix) });
    }
  }

  const held = new Set<unknown>([...listed].flatMap(allLayersOf).map(({ handle }) => handle));
  const isOutermost = ({ router }: Listing) => !held.has(router) && !listed.has(Object(parentOf(router)));
  const routes = listings.filter(isOutermost).flatMap((listing) => [...visit(listing, [])]);
  const astray = listings.find((listing) => !reached.has(listing));
  if (astray) throw new DefinitionError(`openApi: routers["${astray.path}"] is mounted at another path than that`);
  return routes;
}

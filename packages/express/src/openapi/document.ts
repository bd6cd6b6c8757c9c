import { type AnySchema, DefinitionError, type JsonSchema } from "@proviso/core";
import { OpenApiComponents } from "@proviso/core/adapter";
import type { OperationOptions } from "../operation-options.js";
import { parametersFor } from "./parameters.js";
import { spell, type Template } from "./path-templates.js";
import { problemSchema } from "./problem-schema.js";
import { requestBodyFor } from "./request-body.js";
import { type Refusal, responsesFor } from "./responses.js";
import { type Route, routesOf } from "./routes.js";
import { isIgnoredByClients, Security } from "./security.js";

type Members = Readonly<Record<string, unknown>>;

/** The members of a document that are yours to write, as OpenAPI 3.1 defines them. */
interface Head {
  /** The API's title and version, and whatever else OpenAPI's Info Object has. */
  readonly info: Members & { readonly title: string; readonly version: string };
  /** Where the API is served. */
  readonly servers?: readonly (Members & { readonly url: string })[];
  /** The tags that routes name, with their descriptions. */
  readonly tags?: readonly (Members & { readonly name: string })[];
  /** The security requirements of every route that has none of its own. */
  readonly security?: OperationOptions["security"];
  /** A link to further documentation. */
  readonly externalDocs?: Members & { readonly url: string };
  /** Such as `securitySchemes`. The named schemas join them. */
  readonly components?: Readonly<Record<string, Members>>;
  readonly [extension: `x-${string}`]: unknown;
}

/** The options of `openApi`. */
export interface OpenApiOptions extends Head {
  /** Apps and routers, each under the whole path that it is mounted at. Several at one path go in a list. */
  readonly routers: Readonly<Record<string, object | readonly object[]>>;
  /** If `validationErrorHandler` has a `status` or a `format`: that status, and the schema of that body. */
  readonly problem?: { readonly status?: number | undefined; readonly schema?: AnySchema | undefined } | undefined;
  /** True also publishes the rules that JSON Schema cannot express, with their attributes, as `x-constraints`. */
  readonly extensions?: boolean | undefined;
}

/** An OpenAPI 3.1 document, as plain data. */
export interface OpenApiDocument extends Omit<Head, "components"> {
  /** The version of the specification. */
  openapi: string;
  /** By path, then by method in lower case. */
  paths: Record<string, Record<string, Record<string, unknown>>>;
  /** Those that you gave, with the schemas that have an `id`. */
  components: Record<string, Members> & { schemas: Record<string, JsonSchema> };
}

/** The routes at one path, by method. OpenAPI takes paths that differ only in their parameters' names for one. */
interface PathItem {
  readonly template: Template;
  readonly routes: Map<string, Route>;
}

function byPath(routes: readonly Route[]): PathItem[] {
  const items = new Map<string, PathItem>();
  for (const route of routes) {
    const shape = spell(route.template, () => "{}");
    const item = items.get(shape) ?? { template: route.template, routes: new Map<string, Route>() };
    // A request goes through each of the routes that match it, until one answers.
    const earlier = item.routes.get(route.method);
    const checks = [...new Set([...(earlier?.checks ?? []), ...route.checks])];
    items.set(shape, item);
    item.routes.set(route.method, { ...route, checks });
  }
  return [...items.values()];
}

/** What the checks of a route say about it. A later one wins, and their responses add up. */
function optionsOf({ checks }: Route): OperationOptions {
  const all = checks.flatMap(({ openapi }) => openapi || []);
  return Object.assign({}, ...all, { responses: Object.assign({}, ...all.map(({ responses }) => responses)) });
}

/** The name, or else the name with the lowest number after it that is not taken. */
function unusedName(name: string, taken: { has(name: string): boolean }): string {
  let free = name;
  for (let count = 2; taken.has(free); count++) free = `${name}${count}`;
  return free;
}

/** An id names one operation. A route that has several paths or methods gets a number after it for each further one. */
function operationIds(): (id: string, route: Route) => string {
  const owners = new Map<string, unknown>();
  return (id, { checks }) => {
    const owner = checks.findLast(({ openapi }) => openapi && openapi.operationId === id);
    if ((owners.get(id) ?? owner) !== owner)
      throw new DefinitionError(`openApi: two routes have the operationId ${id}`);
    const free = unusedName(id, owners);
    owners.set(free, owner);
    return free;
  };
}

/**
 * The OpenAPI 3.1 document of the routes that have `validateRequest`. Call it once they are all declared.
 *
 * @throws DefinitionError if `info` or `routers` is missing, or two routes have one `operationId`
 * @example
 * import express from "express";
 * const app = express().post("/foods", validateRequest({ body: object({ name: string() }) }));
 * const document = openApi({ info: { title: "Pantry", version: "1" }, routers: { "/": app } });
 * Object.keys(document.paths); // => ["/foods"]
 */
export function openApi({ routers, problem = {}, extensions = false, ...head }: OpenApiOptions): OpenApiDocument {
  if (typeof head.info?.title !== "string" || typeof head.info.version !== "string" || typeof routers !== "object") {
    throw new DefinitionError('openApi takes { info: { title, version }, routers: { "/": app } }');
  }
  const components = new OpenApiComponents({ extensions });
  const givenSchemes = head.components?.securitySchemes;
  const security = new Security(givenSchemes, unusedName("authorization", new Set(Object.keys(givenSchemes ?? {}))));
  const uniqueId = operationIds();
  const refusal: Refusal = {
    status: problem.status ?? 400,
    schema: problem.schema ?? problemSchema(),
    mediaType: problem.schema ? "application/json" : "application/problem+json",
  };

  function operationOf(route: Route, names: readonly string[]) {
    const { responses, body: _, bodyTypes, operationId, ...notes } = optionsOf(route);
    const declared = parametersFor(route, names, components);
    const parameters = declared.filter((parameter) => !isIgnoredByClients(parameter));
    return {
      ...notes,
      operationId: operationId && uniqueId(operationId, route),
      security: security.requirementsFor(declared, notes.security ?? head.security) ?? notes.security,
      parameters: parameters.length > 0 ? parameters : undefined,
      requestBody: requestBodyFor(route, bodyTypes, components),
      responses: responsesFor(route.checks, responses, refusal, components),
    };
  }

  const paths = byPath(routesOf(routers)).map(({ template, routes }) => {
    // A router and its mount path may each have an `:id`, which OpenAPI forbids.
    const names = new Set<string>();
    const path = spell(template, (name) => {
      const free = unusedName(name, names);
      names.add(free);
      return `{${free}}`;
    });
    const operations = [...routes].map(([method, route]) => [method, operationOf(route, [...names])]);
    return [path || "/", Object.fromEntries(operations)];
  });
  const given = head.components?.schemas ?? {};
  const schemas = { ...given, ...components.finish(Object.keys(given)) };
  const document = {
    openapi: "3.1.0",
    ...head,
    paths: Object.fromEntries(paths),
    components: { ...head.components, securitySchemes: security.schemes, schemas },
  };
  // Drops what is undefined, and leaves nothing shared with the options.
  return JSON.parse(JSON.stringify(document));
}

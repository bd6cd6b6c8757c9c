import type { Type } from "@nestjs/common";
import type { JsonSchema } from "@proviso/core";
import { OpenApiComponents, schemaOfClass } from "@proviso/core/adapter";
import { lineageOf } from "../handler/classes.js";
import { functionOf } from "../handler/nest-metadata.js";
import type { Handler } from "../handler/read-handler.js";
import type { RequestedGroups } from "../options.js";
import { classesInType, classesNamedBy, extraModelsOf } from "./declared-class.js";
import { declared, fromPlugin, KEY, type Options, overwrite } from "./metadata.js";
import { Models } from "./models.js";
import { Origins } from "./origins.js";
import { Route } from "./route.js";

type Responses = Readonly<Record<string, Options>>;

/** The classes that Swagger comes to by itself: those of responses, of `@ApiBody({ type })` and of unchecked parameters. */
function classesNamedAt(handler: Handler): Type[] {
  const { Class, name, parameters } = handler;
  const targets = [functionOf(handler), Class];
  const described: { readonly type?: unknown }[] = [
    ...targets.flatMap((target) => Object.values(declared<Responses>(KEY.responses, target) ?? {})),
    ...targets.flatMap((target) => declared<Options[]>(KEY.parameters, target) ?? []),
    ...lineageOf(Class).map((one) => fromPlugin(one)?.[name] ?? {}),
    ...parameters.filter(({ part, schema }) => part && !schema),
  ];
  return classesInType([...described.map(({ type }) => type), ...targets.flatMap(extraModelsOf)]);
}

function draw(handlers: readonly Handler[], groups: RequestedGroups): { models: Models; routes: Route[] } {
  const origins = new Origins();
  const components = new OpenApiComponents({ version: "3.0", notesOn: origins.notesOn });
  const named = new Map<Type, JsonSchema | undefined>();

  function follow(classes: readonly Type[]): void {
    const waiting = new Set(classes);
    for (const Class of waiting) {
      if (named.has(Class)) continue;
      const schema = schemaOfClass(Class);
      const conversion = schema && components.input(schema, groups);
      named.set(Class, conversion && components.publish(conversion.root, conversion));
      for (const next of classesNamedBy(Class)) waiting.add(next);
    }
  }

  // These come first, since they cannot take another name.
  follow(handlers.flatMap(classesNamedAt));
  const routes = handlers.map((handler) => new Route(handler, handler.groups ?? groups, components, origins));
  for (const { declaredBy } of origins.all) follow(declaredBy.flatMap(classesNamedBy));

  const models = new Models(components.finish([]), origins);
  for (const [Class, published] of named) if (published) models.add(Class, published);
  return { models, routes };
}

/** Classes hold the metadata, and several applications may share them. */
let lastWritten: Models | undefined;

/**
 * Tells @nestjs/swagger about one application's rules. Nothing is worked out until Swagger comes to a controller: an
 * application may have no Swagger, and SWC's plugin metadata is loaded after the start.
 */
export class Documentation {
  private readonly handlers: Handler[] = [];
  private drawn: ReturnType<typeof draw> | undefined;

  constructor(private readonly groups: RequestedGroups) {}

  add(handler: Handler): void {
    if (declared<{ disable: boolean }>(KEY.excluded, functionOf(handler))?.disable) return;
    if (!this.handlers.some(({ Class }) => Class === handler.Class)) this.watch(handler.Class);
    this.handlers.push(handler);
    this.drawn = undefined;
  }

  /** Swagger reads a controller's own responses, then its extra models, and then its routes. */
  private watch(Controller: Type): void {
    // A function with the name `type` is called for the model that it stands for.
    const type = () => {
      this.write(Controller);
      return {};
    };
    overwrite(KEY.extraModels, [type, ...extraModelsOf(Controller)], Controller);
    const responses = declared<Responses>(KEY.responses, Controller);
    if (!responses) return;
    const watched = Object.entries(responses).map(([status, response]) => {
      const get = () => type() && response;
      return [status, { enumerable: true, get }];
    });
    overwrite(KEY.responses, Object.defineProperties({}, Object.fromEntries(watched)), Controller);
  }

  private write(Controller: Type): void {
    this.drawn ??= draw(this.handlers, this.groups);
    const { models, routes } = this.drawn;
    if (lastWritten !== models) models.write();
    lastWritten = models;
    // Controllers may inherit one method, so its metadata is written for each in turn.
    for (const route of routes) if (route.handler.Class === Controller) route.write(models);
  }
}

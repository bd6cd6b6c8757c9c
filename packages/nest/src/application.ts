import { type ArgumentsHost, Catch, type ExecutionContext, Logger, type Type } from "@nestjs/common";
import { type HttpAdapterHost, MetadataScanner, type ModulesContainer } from "@nestjs/core";
import { DefinitionError, ValidationError } from "@proviso/core";
import { toHttpError } from "@proviso/core/adapter";
import { type HandlerCheck, handlerCheck } from "./check/handler-check.js";
import { installCheck } from "./check/install.js";
import { ProvisoFilter } from "./filter.js";
import { refuseBlindSpots } from "./handler/blind-spots.js";
import { addFilter, isEventHandler } from "./handler/nest-metadata.js";
import { type Handler, readHandler, titleOf } from "./handler/read-handler.js";
import type { ProvisoOptions } from "./options.js";
import { requestOf } from "./request.js";
import { documentRoute } from "./swagger.js";

/** Nest keeps what it knows of a handler on its class, which all the applications in a process share. */
const running = new Set<Application>();

/** The application that a call belongs to. Only an HTTP request tells; for other calls it is the one made last. */
function applicationOf(Class: Type, host: ArgumentsHost): Application | undefined {
  let found: Application | undefined;
  for (const application of running) {
    if (application.checks.has(Class) && !found?.serves(host)) found = application;
  }
  return found;
}

function checkCall(handler: Handler, context: ExecutionContext): ReturnType<HandlerCheck> {
  const Class = context.getClass();
  const check = applicationOf(Class, context)?.checks.get(Class)?.get(handler.name);
  if (check) return check(context);
  const mend = `${titleOf(handler)} cannot be checked: import ProvisoModule.forRoot() in this application too`;
  return Promise.reject(toHttpError(new DefinitionError(mend)));
}

/** Global filters do not reach gateways, nor the microservices of a hybrid application, so each handler gets its own. */
class HandlerFilter {
  static {
    Catch(ValidationError)(HandlerFilter);
  }

  constructor(private readonly handler: Handler) {}

  catch(error: ValidationError, host: ArgumentsHost): unknown {
    const { handler } = this;
    if (isEventHandler(handler)) Logger.warn(`${titleOf(handler)} refused an event: ${error.message}`, "Proviso");
    const application = applicationOf(handler.Class, host) ?? [...running].at(-1);
    if (!application) throw error;
    return application.filter.catch(error, host);
  }
}

/** Proviso in one Nest application. Making it finds the handlers, before Nest reads them. */
export class Application {
  readonly filter: ProvisoFilter;
  /** By class, and by the name of the method. */
  readonly checks = new Map<Type, Map<string, HandlerCheck>>();
  private readonly resolvers: Handler[] = [];

  constructor(
    private readonly options: ProvisoOptions,
    private readonly modules: ModulesContainer,
    private readonly host: HttpAdapterHost,
  ) {
    this.filter = new ProvisoFilter(options, host);
    this.adoptClasses();
    running.add(this);
  }

  /** By now, factories have made their providers. GraphQL's module comes later, since this one is global. */
  onModuleInit(): void {
    this.adoptClasses();
  }

  onApplicationBootstrap(): void {
    for (const resolver of this.resolvers) refuseBlindSpots(resolver, this.options.allowErasedTypes);
  }

  onApplicationShutdown(): void {
    running.delete(this);
  }

  serves(host: ArgumentsHost): boolean {
    const instance: unknown = this.host.httpAdapter?.getInstance();
    const { app, server } = Object(requestOf(host));
    return instance !== undefined && (app === instance || server === instance);
  }

  private adoptClasses(): void {
    const wrappers = [...this.modules.values()].flatMap(({ controllers, providers }) => [
      ...controllers.values(),
      ...providers.values(),
    ]);
    const scanner = new MetadataScanner();
    for (const { metatype, inject, instance } of wrappers) {
      const Class = metatype && !inject ? metatype : instance && Object.getPrototypeOf(instance)?.constructor;
      if (!Class?.prototype || this.checks.has(Class)) continue;
      const handlers = scanner.getAllMethodNames(Class.prototype).flatMap((name) => readHandler({ Class, name }) ?? []);
      this.checks.set(Class, new Map(handlers.map((handler) => [handler.name, this.adopt(handler)])));
    }
  }

  private adopt(handler: Handler): HandlerCheck {
    const { kinds, groups = this.options.groups } = handler;
    if (kinds.includes("resolver")) this.resolvers.push(handler);
    else refuseBlindSpots(handler, this.options.allowErasedTypes);
    const check = handlerCheck(handler, this.options);
    if (kinds.length > 0) installCheck(handler, (context) => checkCall(handler, context));
    if (kinds.includes("route")) documentRoute(handler, groups);
    if (kinds.some((kind) => kind !== "route")) addFilter(handler, new HandlerFilter(handler));
    return check;
  }
}

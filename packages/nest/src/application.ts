import { type ArgumentsHost, Catch, type ExecutionContext, Logger, type Type } from "@nestjs/common";
import {
  type ApplicationConfig,
  type HttpAdapterHost,
  MetadataScanner,
  type ModuleRef,
  type ModulesContainer,
} from "@nestjs/core";
import { DefinitionError, ValidationError } from "@proviso/core";
import { toHttpError } from "@proviso/core/adapter";
import { type HandlerCheck, handlerCheck } from "./check/handler-check.js";
import { installCheck } from "./check/install.js";
import { ProvisoFilter } from "./filter.js";
import { blindSpotsOf } from "./handler/blind-spots.js";
import { unforbiddenKeysOf } from "./handler/forbidding-pipes.js";
import { leftoversOf } from "./handler/leftovers.js";
import { addFilter, isEventHandler } from "./handler/nest-metadata.js";
import { type Handler, readHandler, titleOf } from "./handler/read-handler.js";
import { type Finding, findingsOf, report } from "./handler/start-up-report.js";
import type { ProvisoOptions } from "./options.js";
import { keepFormTexts } from "./raw-forms.js";
import { requestOf } from "./request.js";
import { Documentation } from "./swagger/documentation.js";
import { unreadPropertiesOf } from "./swagger/unread-properties.js";
import { unusableValidatorClasses } from "./validator-classes.js";

const APPLICATIONS = "proviso:applications";

/**
 * The running applications that have a class. Nest keeps what it knows of a handler on its class, which all of them
 * share, and so does every copy of this package.
 */
function applicationsWith(Class: Type): Set<Application> {
  if (!Reflect.hasOwnMetadata(APPLICATIONS, Class)) Reflect.defineMetadata(APPLICATIONS, new Set(), Class);
  return Reflect.getOwnMetadata(APPLICATIONS, Class);
}

/** The application that a call belongs to. Only an HTTP request tells; for other calls it is the one made last. */
function applicationOf(Class: Type, host: ArgumentsHost): Application | undefined {
  let found: Application | undefined;
  for (const application of applicationsWith(Class)) if (!found?.serves(host)) found = application;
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

  constructor(
    private readonly handler: Handler,
    private readonly application: Application,
  ) {}

  catch(error: ValidationError, host: ArgumentsHost): unknown {
    const { handler } = this;
    if (isEventHandler(handler)) Logger.warn(`${titleOf(handler)} refused an event: ${error.message}`, "Proviso");
    const application = applicationOf(handler.Class, host) ?? this.application;
    return application.filter.catch(error, host);
  }
}

/** Proviso in one Nest application. Making it finds the handlers, before Nest reads them. */
export class Application {
  readonly filter: ProvisoFilter;
  /** By class, and by the name of the method. */
  readonly checks = new Map<Type, Map<string, HandlerCheck>>();
  private readonly documentation: Documentation;
  private readonly handlers: Handler[] = [];
  /** A compiled testing module makes several apps from one set of providers. These are their Express or Fastify instances. */
  private readonly servers = new WeakSet<object>();
  private openApps = 0;

  constructor(
    private readonly options: ProvisoOptions,
    private readonly modules: ModulesContainer,
    private readonly host: HttpAdapterHost,
    private readonly module: ModuleRef,
    private readonly config: ApplicationConfig,
  ) {
    this.documentation = new Documentation(options.groups);
    this.filter = new ProvisoFilter(options, host);
    this.adoptClasses();
  }

  /** By now, factories have made their providers. GraphQL's module comes later, since this one is global. */
  onModuleInit(): void {
    this.openApps++;
    const server: object | undefined = this.host.httpAdapter?.getInstance();
    if (server) this.servers.add(server);
    if (this.host.httpAdapter?.getType() === "express") keepFormTexts(this.host.httpAdapter.getHttpServer());
    this.adoptClasses();
    if (this.options.validator?.["~resolve"]) return;
    report(this.handlers.flatMap((handler) => unusableValidatorClasses(handler, this.module)));
  }

  onApplicationBootstrap(): void {
    report(this.handlers.flatMap((handler) => (handler.kinds.includes("resolver") ? this.inspect(handler) : [])));
    if (this.options.unknownKeys) return;
    report(this.handlers.flatMap((handler) => unforbiddenKeysOf(handler, this.config.getGlobalPipes())));
  }

  onApplicationShutdown(): void {
    this.openApps = Math.max(this.openApps - 1, 0);
    if (this.openApps === 0) for (const Class of this.checks.keys()) applicationsWith(Class).delete(this);
  }

  serves(host: ArgumentsHost): boolean {
    const { app, server } = (requestOf(host) ?? {}) as { app?: object; server?: object };
    return [app, server].some((instance) => instance && this.servers.has(instance));
  }

  private adoptClasses(): void {
    const wrappers = [...this.modules.values()].flatMap(({ controllers, providers }) => [
      ...controllers.values(),
      ...providers.values(),
    ]);
    const scanner = new MetadataScanner();
    const findings = wrappers.flatMap(({ metatype, inject, instance }) => {
      const Class = metatype && !inject ? metatype : instance && Object.getPrototypeOf(instance)?.constructor;
      if (!Class?.prototype || this.checks.has(Class)) return [];
      const checks = new Map<string, HandlerCheck>();
      this.checks.set(Class, checks);
      return scanner.getAllMethodNames(Class.prototype).flatMap((name) =>
        findingsOf(() => {
          const handler = readHandler({ Class, name });
          if (!handler) return [];
          checks.set(name, this.adopt(handler));
          return handler.kinds.includes("resolver") ? [] : this.inspect(handler);
        }),
      );
    });
    report(findings);
    for (const [Class, checks] of this.checks) if (checks.size > 0) applicationsWith(Class).add(this);
  }

  private inspect(handler: Handler): Finding[] {
    return [
      ...blindSpotsOf(handler, this.options.allowErasedTypes),
      ...leftoversOf(handler),
      ...unreadPropertiesOf(handler),
    ];
  }

  private adopt(handler: Handler): HandlerCheck {
    const { kinds } = handler;
    const check = handlerCheck(handler, this.options, this.module);
    this.handlers.push(handler);
    if (kinds.length > 0) installCheck(handler, (context) => checkCall(handler, context));
    if (kinds.includes("route")) this.documentation.add(handler);
    if (kinds.some((kind) => kind !== "route")) addFilter(handler, new HandlerFilter(handler, this));
    return check;
  }
}

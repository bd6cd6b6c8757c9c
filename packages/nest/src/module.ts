import { type DynamicModule, Module, Scope } from "@nestjs/common";
import { ApplicationConfig, HttpAdapterHost, ModuleRef, ModulesContainer } from "@nestjs/core";
import { DefinitionError } from "@proviso/core";
import type { HttpRequest } from "@proviso/core/adapter";
import { Application } from "./application.js";
import { ProvisoFilter } from "./filter.js";
import type { ProvisoAsyncOptions, ProvisoOptions } from "./options.js";

/** Marks the module, whichever copy of this package it comes from. */
const MODULE = "proviso:module";
const OPTIONS = Symbol("ProvisoOptions");
const OPTIONS_CHECK = Symbol("ProvisoOptionsCheck");
const SCOPE_CHECK = Symbol("ProvisoScopeCheck");

function start(
  options: ProvisoOptions,
  modules: ModulesContainer,
  host: HttpAdapterHost,
  module: ModuleRef,
  config: ApplicationConfig,
): Application {
  if (typeof options !== "object" || !options) throw new DefinitionError("ProvisoModule: the options are an object");
  const { status = 400, unknownKeys = "strip" } = options;
  if (!Number.isInteger(status) || status < 400 || status > 599) {
    throw new DefinitionError("ProvisoModule: status is from 400 to 599");
  }
  if (unknownKeys !== "strip" && unknownKeys !== "reject") {
    throw new DefinitionError('ProvisoModule: unknownKeys is "strip" or "reject"');
  }
  if ([...modules.values()].filter(({ metatype }) => Reflect.hasMetadata(MODULE, metatype)).length > 1) {
    throw new DefinitionError("ProvisoModule is imported twice. Import it once, in the application's module.");
  }
  return new Application(options, modules, host, module, config);
}

/** Nest makes nothing at start-up that needs a request-scoped provider, so no handler would be checked. */
function requireSingletons(module: ModuleRef): void {
  if (module.introspect(Application).scope === Scope.DEFAULT) return;
  const mend = "Inject singletons, and give what belongs to one request with the option `services`.";
  throw new DefinitionError(`ProvisoModule.forRootAsync injects a request-scoped provider. ${mend}`);
}

/** Nest takes the bare class for a module too, which would check nothing. */
function requireOptions(options: unknown): void {
  if (options === undefined) throw new DefinitionError("ProvisoModule has no options. Import ProvisoModule.forRoot().");
}

/** Nest asks the latest filter first. As an `APP_FILTER`, this one would outrank those of the modules before it. */
function registerFilter({ filter }: Application, config: ApplicationConfig): ProvisoFilter {
  config.addGlobalFilter(filter);
  return filter;
}

/**
 * Checks the parameters of every route, resolver and message handler. Import it once, in the application's module.
 *
 * @example const imports = [ProvisoModule.forRoot()]; // for the application's module
 */
// biome-ignore lint/complexity/noStaticOnlyClass: Nest's modules are classes
export class ProvisoModule {
  static {
    Reflect.defineMetadata(MODULE, true, ProvisoModule);
    const inject = [{ token: OPTIONS, optional: true }];
    Module({ providers: [{ provide: OPTIONS_CHECK, inject, useFactory: requireOptions }] })(ProvisoModule);
  }

  /**
   * The module, with options that need no provider.
   *
   * @throws DefinitionError when the application starts, naming each handler whose rules would be skipped
   * @example
   * import de from "@proviso/core/locales/de";
   * ProvisoModule.forRoot({ validator: createValidator({ bundles: [de] }), unknownKeys: "reject" });
   */
  static forRoot<Request = HttpRequest>(options: ProvisoOptions<Request> = {}): DynamicModule {
    return ProvisoModule.forRootAsync({ useFactory: () => options });
  }

  /**
   * Makes the options from providers, which is how these reach validators as services.
   *
   * @throws DefinitionError when the application starts, as `forRoot` does, or if it injects a request-scoped provider
   * @example
   * class Users {} // a provider of yours, which a module in `imports` exports
   * ProvisoModule.forRootAsync({
   *   inject: [Users],
   *   useFactory: (users: Users) => ({ validator: createValidator({ services: { users } }) }),
   * });
   */
  static forRootAsync<Request = HttpRequest>(options: ProvisoAsyncOptions<Request>): DynamicModule {
    const { imports = [], inject = [], useFactory } = options;
    return {
      module: ProvisoModule,
      global: true,
      imports,
      providers: [
        { provide: OPTIONS, inject, useFactory },
        { provide: SCOPE_CHECK, inject: [ModuleRef], useFactory: requireSingletons },
        {
          provide: Application,
          inject: [OPTIONS, ModulesContainer, HttpAdapterHost, ModuleRef, ApplicationConfig],
          useFactory: start,
        },
        { provide: ProvisoFilter, inject: [Application, ApplicationConfig], useFactory: registerFilter },
      ],
      exports: [ProvisoFilter],
    };
  }
}

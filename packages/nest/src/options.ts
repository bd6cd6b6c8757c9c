import type { FactoryProvider, ModuleMetadata } from "@nestjs/common";
import type { AdapterOptions, ValidateOptions } from "@proviso/core";
import type { CheckerOptions, HttpRequest, Problem } from "@proviso/core/adapter";

export type RequestedGroups = ValidateOptions["groups"];

/**
 * The options of `ProvisoModule`. Its functions are given the HTTP request. In a resolver that is the `req` of GraphQL's
 * context, or else the context; in a message handler, the transport's context; and in a gateway, the client.
 */
export interface ProvisoOptions<Request = HttpRequest> extends Omit<AdapterOptions<Request>, "groupsFor"> {
  /** The groups of one request. It is given the handler's own, which undefined keeps. */
  readonly groupsFor?: ((request: Request, groups: RequestedGroups) => RequestedGroups) | undefined;
  /** The services of one request, beside those of the validator. */
  readonly services?: ((request: Request) => object) | undefined;
  /** The status for violations whose payloads name none; 400 if left out. */
  readonly status?: number | undefined;
  /** Makes an HTTP body of your own, which is sent as `application/json`. */
  readonly format?: ((problem: Problem, request: Request, error: Error) => unknown) | undefined;
  /** `"reject"` refuses undeclared keys in bodies and queries, at any depth, unless an object chose for itself. */
  readonly unknownKeys?: "strip" | "reject" | undefined;
  /** Lets the application start although the class of a parameter is erased. `@Unchecked()` does so in one place. */
  readonly allowErasedTypes?: boolean | undefined;
}

/** Makes the options from providers, as Nest's own modules do. */
export interface ProvisoAsyncOptions<Request = HttpRequest>
  extends Pick<ModuleMetadata, "imports">,
    Pick<FactoryProvider<ProvisoOptions<Request>>, "inject" | "useFactory"> {}

/** The options of one handler, whose `@Groups` take the place of the module's. */
export function handlerOptions<Request>(
  options: ProvisoOptions<Request>,
  own: RequestedGroups,
): CheckerOptions<Request> {
  const groups = own ?? options.groups;
  const { groupsFor } = options;
  return { ...options, groups, groupsFor: groupsFor && ((request) => groupsFor(request, groups)) };
}

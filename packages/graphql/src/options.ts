import type {
  AdapterOptions,
  AnySchema,
  Constraint,
  ConstraintDefinition,
  Group,
  Sequence,
  Validator,
  Violation,
  WireViolation,
} from "@proviso/core";
import type { GraphQLError, GraphQLResolveInfo } from "graphql";

/** Says whether text is in a format. A `GraphQLError` thrown from it also means no, and gives the message. */
export type Format = (value: string) => boolean;

/** What validators can count on. While the context's type is not known, `never` lets every need pass. */
type Available<Provided, Shared> = NoInfer<unknown extends Provided ? never : Provided & Shared>;

interface FactoryServedBy<Services> {
  (...args: never): Constraint<never, Services, string>;
  readonly definition: ConstraintDefinition;
}

type SchemaServedBy<Services> = AnySchema & { readonly "~types"?: { readonly needs: (services: Services) => void } };

/** `Shared` is what the validator's services are, and `Provided` what `services` returns. */
export interface ConstraintDirectiveOptions<Context = unknown, Shared = object, Provided = Context>
  extends AdapterOptions<Context, Shared> {
  /** Your own constraints. Each becomes an argument of `@constraint`, as the built-ins are. */
  readonly constraints?: readonly FactoryServedBy<Available<Provided, Shared>>[] | undefined;
  /** The groups and sequences that the SDL may name, beside `Default` and those in `groups`. */
  readonly knownGroups?: readonly (Group | Sequence)[] | undefined;
  /** Holds input types, by name, to schemas. Resolvers receive the schemas' output. */
  readonly inputs?: Readonly<Record<string, SchemaServedBy<Available<Provided, Shared>>>> | undefined;
  /** Adds or replaces values of `format`. */
  readonly formats?: Readonly<Record<string, Format>> | undefined;
  /** The services of a request; the context value itself if left out. */
  readonly services?: ((context: Context) => Provided & object) | undefined;
  /**
   * False checks each root field of a mutation only in its own turn, behind its middleware, so earlier fields run even
   * if a later one is refused.
   */
  readonly allOrNothing?: boolean | undefined;
  /**
   * True checks the arguments in a root field's whole selection before it runs, for resolvers that forward their
   * selection. If left out, it is true for a schema that graphql-tools stitched or wrapped.
   */
  readonly lookAhead?: boolean | undefined;
  /** False leaves return values unchecked. */
  readonly output?: boolean | undefined;
  /** Adds the rules to descriptions, so that clients see them in introspection. */
  readonly describeConstraints?: boolean | undefined;
  /** Leaves `@constraint`, `@validated` and the types of their arguments out of the transformed schema. The rules still hold. */
  readonly hideDirectives?: boolean | undefined;
  /**
   * Gives a refused field a value in place of its error, or a promise of one. Undefined keeps the error. It is also asked
   * about what `withViolations` catches, and never about a server fault or a subscription's own field.
   *
   * @example
   * constraintDirective({
   *   resolveRefusal: ({ violations, info }) =>
   *     `${info.returnType}`.includes("Payload") ? { userErrors: violations } : undefined,
   * });
   */
  readonly resolveRefusal?:
    | ((refusal: {
        readonly violations: readonly WireViolation[];
        /** It is a mutation field that is not run because another was refused. It has no violations. */
        readonly heldBack: boolean;
        readonly context: Context;
        readonly info: GraphQLResolveInfo;
      }) => unknown)
    | undefined;
  /** Replaces the error that refuses or holds back a field. Server faults do not pass through it. */
  readonly formatError?:
    | ((
        error: GraphQLError,
        details: { readonly violations: readonly Violation[]; readonly context: Context },
      ) => Error)
    | undefined;
}

/** The options once the type checker has had its say. */
export type Options = ConstraintDirectiveOptions<unknown, object, unknown>;

export type Settings = Options & { readonly validator: Validator };

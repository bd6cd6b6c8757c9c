import {
  check,
  createValidator,
  defineConstraint,
  notBlank,
  object,
  string,
  type ValidatorContext,
} from "@proviso/core";
import type { GraphQLResolveInfo } from "graphql";
import { createYoga } from "graphql-yoga";
import { expectTypeOf } from "vitest";
import { constraintDirective } from "./index.js";

interface Users {
  has(name: string): boolean;
}
interface Context {
  users: Users;
  language: string;
}
declare const users: Users;

const isFree = (name: string, { services }: ValidatorContext<{ users: Users }>) => !services.users.has(name);
const free = defineConstraint({ name: "free", validatedBy: { string: () => isFree } });
const plain = defineConstraint({ name: "plain", composedOf: () => [notBlank()] });
const Signup = object({ name: string(check(isFree)) });
const needs = { constraints: [free, plain], inputs: { Signup, Other: object({ a: string() }) } };

// Nothing says what the context is.
constraintDirective(needs);

constraintDirective<Context>(needs);
constraintDirective({ ...needs, locale: (context: Context) => context.language });
constraintDirective({ ...needs, services: (context: { db: Users }) => ({ users: context.db }) });
constraintDirective({ ...needs, validator: createValidator({ services: { users } }), services: () => ({ other: 1 }) });
constraintDirective<Context>({
  locale: (context) => context.language,
  formatError: (error, { context }) => (context.language ? error : new Error()),
});

// @ts-expect-error the context has no users
constraintDirective<{ language: string }>({ constraints: [free] });
// @ts-expect-error the context has no users
constraintDirective({ inputs: { Signup }, locale: (context: { language: string }) => context.language });
// @ts-expect-error the services have no users
constraintDirective({ constraints: [free], services: (context: Context) => ({ language: context.language }) });
// @ts-expect-error users has the wrong type
constraintDirective({ inputs: { Signup }, services: () => ({ users: 1 }) });
// @ts-expect-error a use in place of the factory
constraintDirective({ constraints: [free()] });

const resolver = async (_: unknown, args: { n: number }, __: Context, ___: GraphQLResolveInfo) => args.n;
expectTypeOf(constraintDirective().withViolations(resolver)).toEqualTypeOf<typeof resolver>();

// What it returns is a plugin, and `resolveRefusal` knows the context.
createYoga({ plugins: [constraintDirective()] });
constraintDirective<Context>({
  resolveRefusal({ context, violations, heldBack }) {
    expectTypeOf(context).toEqualTypeOf<Context>();
    return heldBack ? undefined : { userErrors: violations };
  },
});

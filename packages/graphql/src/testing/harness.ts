import { makeExecutableSchema } from "@graphql-tools/schema";
import { defineConstraint, formatPath } from "@proviso/core";
import { graphql, isObjectType } from "graphql";
import { constraintDirective } from "../index.js";

/** `path code` for each violation in a result. */
export const violationsIn = ({ errors = [] }) =>
  errors.flatMap(({ message, extensions }) => {
    if (!extensions?.violations) throw new Error(`Not a refusal: ${message}`);
    return extensions.violations.map(({ path, code }) => `${formatPath(path)} ${code}`.trim());
  });

/** A result as a client gets it. */
export const sent = (result) => JSON.parse(JSON.stringify(result));

/** A transformed schema whose root fields, unless they have resolvers, record their arguments and return true. */
export function build(sdl, { resolvers = {}, ...options } = {}) {
  const { typeDefs, transform } = constraintDirective(options);
  const query = /type Query/.test(sdl) ? "" : "type Query { ping: Boolean }";
  const original = makeExecutableSchema({ typeDefs: [typeDefs, sdl, query], resolvers });
  const schema = transform(original);
  const calls = [];
  const record = (args) => !!calls.push(args);
  const names = [schema.getQueryType(), schema.getMutationType()]
    .filter(isObjectType)
    .flatMap((type) => Object.keys(type.getFields()));
  const rootValue = Object.fromEntries(names.map((name) => [name, record]));
  const run = (source, variableValues, contextValue) =>
    graphql({ schema, source, rootValue, variableValues, contextValue });
  const violations = async (...request) => violationsIn(await run(...request));
  return { original, schema, rootValue, calls, run, violations };
}

/** A batch constraint that refuses codes starting with "X", and the values of each call to it. */
export function couponLookup() {
  const lookups = [];
  const knownCoupon = defineConstraint({
    name: "knownCoupon",
    message: "is not a current coupon",
    mode: "batch",
    validatedBy: {
      string: () => async (codes) => {
        lookups.push(codes);
        return codes.map((code) => !code.startsWith("X"));
      },
    },
  });
  return { knownCoupon, lookups };
}

/** A constraint that accepts anything but "bad", and the values that it has seen. */
export function counter() {
  const seen = [];
  const counted = defineConstraint({
    name: "counted",
    message: "is bad",
    validatedBy: { any: () => (value) => !!seen.push(value) && value !== "bad" },
  });
  return { counted, seen };
}

export const crashes = defineConstraint({
  name: "crashes",
  mode: "async",
  validatedBy: { string: () => () => Promise.reject(new Error("password=hunter2 refused by db")) },
});

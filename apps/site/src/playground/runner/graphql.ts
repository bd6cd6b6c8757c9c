import type { Violation, WireViolation } from "@proviso/core";
import { type ConstraintDirectiveOptions, constraintDirective, warningsOf } from "@proviso/graphql";
import { buildSchema, type GraphQLResolveInfo, graphql, isSpecifiedScalarType, printType } from "graphql";
import { firstInputType } from "../first-input-type.js";
import type { View } from "../messages.js";
import { answer, note, verdict } from "./views.js";

/** A GraphQL server whose one mutation takes the first input type of `sdl`, and returns its input. */
export function serveGraphql(sdl: string, options: ConstraintDirectiveOptions) {
  const type = firstInputType(sdl);
  const { typeDefs, transform } = constraintDirective({ ...options, describeConstraints: true, hideDirectives: true });
  const schema = transform(
    buildSchema(`${sdl}
      ${typeDefs}
      scalar PlaygroundOutput
      type PlaygroundQuery { ready: Boolean }
      type PlaygroundMutation { submit(input: ${type}!): PlaygroundOutput }
      schema { query: PlaygroundQuery, mutation: PlaygroundMutation }`),
  );
  const source = `mutation ($input: ${type}!) { submit(input: $input) }`;

  return {
    /** The visitor's types as introspection tells them. */
    describe(): View {
      const types = Object.values(schema.getTypeMap()).filter(
        (one) => !/^(__|Playground)/.test(one.name) && !isSpecifiedScalarType(one),
      );
      return note("What clients see, with describeConstraints and hideDirectives", types.map(printType).join("\n\n"));
    },

    async ask(input: unknown): Promise<{ graphql: View; result: View }> {
      let warnings: readonly Violation[] = [];
      const submit = (args: { input: unknown }, _context: unknown, info: GraphQLResolveInfo) => {
        warnings = warningsOf(info);
        return args.input;
      };
      const response = await graphql({ schema, source, rootValue: { submit }, variableValues: { input } });
      const { data, errors } = response;
      // The adapter puts them there. GraphQL's own errors, as for a wrong type, have none.
      const violations = errors?.[0]?.extensions.violations as WireViolation[] | undefined;
      return {
        graphql: answer(!errors, source, response),
        result:
          errors && !violations
            ? { tone: "bad", headline: ["Refused by GraphQL:", ...errors.map(({ message }) => message)].join("\n") }
            : verdict(!errors, violations ?? warnings, data?.submit),
      };
    },
  };
}

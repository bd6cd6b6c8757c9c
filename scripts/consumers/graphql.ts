import { constraintDirective } from "@proviso/graphql";
import { buildSchema, graphql } from "graphql";

export const { typeDefs, transform } = constraintDirective();
const schema = transform(buildSchema(`${typeDefs} type Query { join(age: Int! @constraint(min: 18)): Int }`));

graphql({ schema, source: "{ join(age: 3) }", rootValue: { join: 1 } }).then(({ errors }) => {
  console.log(JSON.stringify(errors?.[0]?.extensions.violations));
});

import type { WireViolation } from "@proviso/core";
import { constraintDirective, toInputTypeDefs } from "@proviso/graphql";
import { buildSchema, graphql } from "graphql";
import type { Member } from "./declared.js";
import type { Open } from "./door.js";

export const open: Open = async ({ MemberSchema, join }, options) => {
  const inputs = { MemberInput: MemberSchema };
  const { typeDefs, transform, withViolations } = constraintDirective({ ...options, inputs });
  const sdl = `${typeDefs} ${toInputTypeDefs(inputs)} type Query { join(member: MemberInput!): String }`;
  const schema = transform(buildSchema(sdl));
  const rootValue = { join: withViolations(({ member }: { member: Member }) => join(member)) };
  return {
    async send(member) {
      const source = "query ($member: MemberInput!) { join(member: $member) }";
      const { data, errors } = await graphql({ schema, source, rootValue, variableValues: { member } });
      if (!errors?.[0]) return { status: 200, said: String(data?.join) };
      const { http, violations } = errors[0].extensions as { http?: { status: number }; violations?: WireViolation[] };
      return { status: http?.status ?? (violations ? 400 : 500), said: violations ?? errors[0].message };
    },
    close() {},
  };
};

import { makeExecutableSchema } from "@graphql-tools/schema";
import { defineConstraint } from "@proviso/core";
import { constraintDirective } from "../index.js";

const ACCOUNTS = `
  input Tag { label: String! @constraint(minLength: 2) }
  input User { name: String! @constraint(available: true), age: Int @constraint(min: 18), tags: [Tag!] }
  interface Wallet { withdraw(amount: Int! @constraint(min: 1)): Int }
  type Account implements Wallet { withdraw(amount: Int!): Int, statement(days: Int @constraint(max: 90)): Int }
  type Query { accounts: [Account] }
  type Mutation { account: Account, wallet: Wallet, register(user: User!): Int }`;

const SETTINGS = `
  type Feed { page(size: Int @constraint(max: 9)): Int }
  type Query { echo(n: Int @constraint(min: 1)): Int }
  type Mutation { setN(n: Int! @constraint(min: 1)): Int, reset: Int }
  type Subscription { s(n: Int @constraint(min: 1)): Int, r(n: Int! @constraint(min: 1)): Int, feed: Feed }`;

/** The two modules of an API, not yet transformed, with what their resolvers saw and the names that were looked up. */
export function bank(options) {
  const saw = [];
  const lookups = [];
  const available = defineConstraint({
    name: "available",
    message: "is taken",
    mode: "async",
    validatedBy: { string: () => async (name) => !!lookups.push(name) && name !== "taken" },
  });
  const { typeDefs, transform } = constraintDirective({ constraints: [available], ...options });
  const record = (name) => (_, args) => saw.push(`${name} ${JSON.stringify(args)}`) && 1;
  const stream = (name, event) => ({
    subscribe(_, args) {
      record(name)(_, args);
      return (async function* () {
        yield event;
      })();
    },
    resolve: (value) => value,
  });
  const accounts = makeExecutableSchema({
    typeDefs: [typeDefs, ACCOUNTS],
    resolvers: {
      Wallet: { __resolveType: () => "Account" },
      Account: { withdraw: record("withdraw"), statement: record("statement") },
      Query: { accounts: () => [{}, {}] },
      Mutation: {
        account: () => ({}),
        wallet: () => ({}),
        register: (_, { user }) => record("register")(_, user),
      },
    },
  });
  const settings = makeExecutableSchema({
    typeDefs: [typeDefs, SETTINGS],
    resolvers: {
      Feed: { page: record("page") },
      Query: { echo: record("echo") },
      Mutation: { setN: record("setN"), reset: record("reset") },
      Subscription: { s: stream("s", 1), r: stream("r", 1), feed: stream("feed", {}) },
    },
  });
  return { modules: [accounts, settings], transform, saw, lookups };
}

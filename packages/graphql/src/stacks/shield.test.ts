import { mergeSchemas } from "@graphql-tools/schema";
import { MapperKind, mapSchema } from "@graphql-tools/utils";
import { GraphQLError, graphql, parse, subscribe } from "graphql";
import { describe, expect, it } from "vitest";
import { bank } from "../testing/bank.js";
import { build, couponLookup, sent, violationsIn } from "../testing/harness.js";
import { isGraphql16 } from "../testing/servers.js";

async function shielded(schema, rulesOf) {
  const [{ applyMiddleware }, { rule, shield }] = await Promise.all([
    import("graphql-middleware"),
    import("graphql-shield"),
  ]);
  const isStaff = rule()((_, __, context) => context.isStaff);
  return applyMiddleware(schema, shield(rulesOf(isStaff), { allowExternalErrors: true }));
}

const protect = (schema) => shielded(schema, (isStaff) => ({ Mutation: { register: isStaff } }));

async function api(options, combine = (schema, transform) => protect(transform(schema))) {
  const { modules, transform, saw, lookups } = bank(options);
  const schema = await combine(mergeSchemas({ schemas: modules }), transform);
  const ask = async (source, name, isStaff = false) =>
    sent(await graphql({ schema, source, variableValues: { user: { name } }, contextValue: { isStaff } }));
  return { ask, saw, lookups };
}

const ALONE = "mutation ($user: User!) { register(user: $user) }";
const AFTER = "mutation ($user: User!) { reset, register(user: $user) }";
const BEFORE = "mutation ($user: User!) { register(user: $user), reset }";

describe.runIf(isGraphql16)("graphql-shield after transform, without allOrNothing", () => {
  it.each([
    [ALONE, []],
    [AFTER, ["reset {}", "reset {}"]],
    [BEFORE, ["reset {}", "reset {}"]],
  ])("starts no look-up for a denied caller, who learns nothing from %s", async (source, ran) => {
    const { ask, saw, lookups } = await api({ allOrNothing: false });
    const [taken, free] = [await ask(source, "taken"), await ask(source, "free")];
    expect(taken).toEqual(free);
    expect(taken.errors.map(({ message }) => message)).toEqual(["Not Authorised!"]);
    expect({ saw, lookups }).toEqual({ saw: ran, lookups: [] });
  });

  it("gives an allowed caller the violations", async () => {
    const { ask, saw } = await api({ allOrNothing: false });
    expect(violationsIn(await ask(AFTER, "taken", true))).toEqual(["user.name available"]);
    expect((await ask(ALONE, "ann", true)).data).toEqual({ register: 1 });
    expect(saw).toEqual(["reset {}", 'register {"name":"ann"}']);
  });
});

describe.runIf(isGraphql16)("the set-ups with graphql-shield that the manual warns of", () => {
  it("look up for a denied caller beside an allowed field, under allOrNothing", async () => {
    const { ask, lookups } = await api();
    await ask(AFTER, "taken");
    expect(lookups).toEqual(["taken"]);
  });

  it("look up for a denied caller if the shield is applied first", async () => {
    const { ask, lookups } = await api({}, async (schema, transform) => transform(await protect(schema)));
    await ask(ALONE, "taken");
    expect(lookups).toEqual(["taken"]);
  });
});

describe.runIf(isGraphql16)("a subscription that graphql-shield denies", () => {
  async function open(guard, isStaff) {
    const { knownCoupon, lookups } = couponLookup();
    const uses = {
      async *subscribe() {
        yield { uses: 1 };
      },
    };
    const { schema: transformed } = build(
      "type Subscription { uses(code: String @constraint(knownCoupon: true)): Int }",
      {
        constraints: [knownCoupon],
        resolvers: { Subscription: { uses } },
      },
    );
    const schema = await shielded(guard(transformed), (rule) => ({ Subscription: { uses: rule } }));
    const document = parse('subscription { uses(code: "X") }');
    const { errors } = await subscribe({ schema, document, contextValue: { isStaff } });
    return [errors[0].message, lookups];
  }

  const guardStreams = (schema) =>
    mapSchema(schema, {
      [MapperKind.SUBSCRIPTION_ROOT_FIELD]: (field) => ({
        ...field,
        subscribe(source, args, context, info) {
          if (!context.isStaff) throw new GraphQLError("Not Authorised!");
          return field.subscribe(source, args, context, info);
        },
      }),
    });

  it("is still checked, since the shield guards only its events", async () => {
    expect(await open((schema) => schema, false)).toEqual(["code: is not a current coupon", [["X"]]]);
  });

  it("starts no look-up behind a guard on subscribe", async () => {
    expect(await open(guardStreams, false)).toEqual(["Not Authorised!", []]);
    expect(await open(guardStreams, true)).toEqual(["code: is not a current coupon", [["X"]]]);
  });
});

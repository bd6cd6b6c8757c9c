import {
  constrained,
  createValidator,
  integer,
  min,
  notBlank,
  object,
  string,
  ValidationError,
  validate,
  violation,
} from "@proviso/core";
import de from "@proviso/core/locales/de";
import { buildSchema, graphql } from "graphql";
import { describe, expect, it } from "vitest";
import { constraintDirective } from "../index.js";
import { sent } from "../testing/harness.js";

const schema = buildSchema("type Query { f: Int }");
const validator = createValidator({ bundles: [de] });

async function errorOf(resolver, language, options) {
  const { withViolations } = constraintDirective({ validator, locale: (context) => context.language, ...options });
  const rootValue = { f: withViolations(resolver) };
  return sent(await graphql({ schema, source: "{ f }", rootValue, contextValue: { language } })).errors[0];
}

const refuse = () => {
  throw new ValidationError([violation(min(1, { payload: { status: 409 } }), ["seats"])]);
};

describe("withViolations", () => {
  it("words a violation() in the request's language, and keeps its code and status", async () => {
    expect(await errorOf(refuse, "de")).toMatchObject({
      message: "seats: muss mindestens 1 sein",
      extensions: {
        http: { status: 409 },
        violations: [{ code: "min", path: ["seats"], message: "muss mindestens 1 sein", severity: "error" }],
      },
    });
    expect((await errorOf(refuse, undefined)).message).toBe("seats: must be at least 1");
  });

  it("words those of a constrained function too, in an async resolver", async () => {
    const reserve = constrained((seats) => seats, { parameters: object({ seats: integer(min(1)) }) });
    expect((await errorOf(async () => reserve(0), "de")).message).toBe("seats: muss mindestens 1 sein");
  });

  it("leaves other violations as they were worded", async () => {
    const resolver = () => {
      throw new ValidationError(validate(object({ name: string(notBlank()) }), { name: "" }).violations);
    };
    expect((await errorOf(resolver, "de")).message).toBe("name: must not be blank");
  });

  it.each(["locale", "formatError"])("hides what %s throws", async (option) => {
    const { message } = await errorOf(refuse, "de", { [option]: () => JSON.parse("hunter2") });
    expect(message).toBe("Validation could not be completed");
  });
});

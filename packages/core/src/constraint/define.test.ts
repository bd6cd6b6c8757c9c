import { describe, expect, test, vi } from "vitest";
import * as p from "../index.js";
import { codes, messages, thrownBy } from "../testing/harness.js";

const passing = { validatedBy: { any: () => () => true } };
const onString = (validator) =>
  p.string(p.defineConstraint({ name: "rule", message: "default {n}", validatedBy: { string: () => validator } })());

describe("choosing the validator", () => {
  const tells = (kind) => () => (_, context) => {
    context.addMessageParameter("kind", kind);
    return false;
  };
  const kinded = p.defineConstraint({
    name: "kinded",
    message: "{kind}",
    validatedBy: { number: tells("number"), array: tells("array"), any: tells("any") },
  });

  test("goes by the declared kind, with any as the fallback", () => {
    expect(
      messages(p.tuple([p.integer(kinded()), p.enumOf([1], kinded()), p.string(kinded())], kinded()), [1, 1, ""]),
    ).toEqual(["number", "number", "any", "array"]);
  });

  test("goes by the value's kind on unknown and union, where no match is one type violation", () => {
    expect([1, [], ""].flatMap((value) => messages(p.unknown(kinded()), value))).toEqual(["number", "array", "any"]);
    expect(codes(p.union([p.string(), p.number()], p.min(1), p.max(2)), "a")).toEqual(["type"]);
    expect(codes(p.union([p.string(), p.number()], p.min(1)), true)).toEqual(["type"]);
    expect(codes(p.unknown(p.min(1)), Number.NaN)).toEqual(["type"]);
  });

  test("shows null to the validator of the declared kind", () => {
    const rule = p.defineConstraint({
      name: "rule",
      checksNull: true,
      validatedBy: { string: () => () => true, array: () => () => false },
    });
    expect([p.string(rule()), p.array(p.string(), rule())].map((schema) => codes(schema.nullable(), null))).toEqual([
      [],
      ["rule"],
    ]);
  });

  test("initialises once per use", () => {
    const initialise = vi.fn(() => () => true);
    const use = p.defineConstraint({ name: "once", validatedBy: { any: initialise } })();
    const schema = p.object({ a: p.string(use).optional(), b: p.array(p.integer(use)) });
    for (const coerce of [true, false]) p.validate(schema.partial(), { a: "", b: [1, 2] }, { coerce });
    expect(initialise).toHaveBeenCalledTimes(1);
  });
});

describe("the context", () => {
  test("tells where the value is, and about the run", () => {
    let seen: unknown;
    const look = p.check((_, { path, parent, root, locale, timeZone, now, services, signal }) => {
      seen = { path, parent, root, locale, timeZone, now: now(), services, signal };
      return true;
    });
    const root = { items: [{ sku: "a", extra: 1 }] };
    const { signal } = new AbortController();
    const options = { locale: "de", timeZone: "Asia/Seoul", services: { a: 1 }, signal };
    p.validate(p.object({ items: p.array(p.object({ sku: p.string(look) })) }), root, {
      ...options,
      clock: () => new Date(5),
    });
    expect(seen).toEqual({
      ...options,
      path: ["items", 0, "sku"],
      parent: { sku: "a", extra: 1 },
      root,
      now: new Date(5),
    });
  });

  test("reaches a validator however its parameters are written", () => {
    const validators = [
      (value, ...rest) => value === rest[0].locale,
      (value, { locale } = {}) => value === locale,
      (...args) => args[0] === args[1].locale,
    ];
    expect(codes(p.string(...validators.map((validator) => p.check(validator))), "en")).toEqual([]);
  });

  test("reads the clock once per run", () => {
    const clock = vi.fn(() => new Date(0));
    p.validate(p.array(p.integer(p.check((_, { now }) => now().setTime(9) === 9 && +now() === 0))), [1, 2], { clock });
    expect(clock).toHaveBeenCalledTimes(1);
  });

  test("added violations follow the default one, below the value's path", () => {
    const schema = onString((_, { addViolation, addMessageParameter }) => {
      addViolation({ message: "{n} and {m}", path: ["x", 1], parameters: { m: "{n}" }, code: "other" });
      addViolation({ path: "y" });
      addMessageParameter("n", 7);
      return false;
    });
    expect(p.toWire(p.validate(p.object({ a: schema }), { a: "" }).violations)).toEqual([
      { code: "rule", path: ["a"], message: "default 7", severity: "error" },
      { code: "other", path: ["a", "x", 1], message: "7 and {n}", severity: "error" },
      { code: "rule", path: ["a", "y"], message: "default 7", severity: "error" },
    ]);
  });

  test("the default can be disabled, and failFast keeps all that one constraint added", () => {
    const schema = onString((_, context) => {
      context.disableDefaultViolation();
      for (const message of ["one", "two"]) context.addViolation({ message });
      return false;
    });
    expect(messages(schema, "", { failFast: true })).toEqual(["one", "two"]);
  });

  test("a parameter does not leak into the next value's message", () => {
    const schema = onString((value, context) => {
      if (value) context.addMessageParameter("n", value);
      return false;
    });
    expect(messages(p.array(schema), ["", "a", "", "b", ""])).toEqual([
      "default {n}",
      "default a",
      "default {n}",
      "default b",
      "default {n}",
    ]);
  });
});

describe("a validator's fault", () => {
  test("an exception becomes the cause of a ValidatorError that does not repeat it", () => {
    const cause = new Error("password=hunter2");
    const error = thrownBy(() =>
      p.validate(
        p.array(
          onString(() => {
            throw cause;
          }),
        ),
        [""],
      ),
    );
    expect(error).toBeInstanceOf(p.ValidatorError);
    expect([error.message, error.cause]).toEqual(["The validator of rule at [0] threw an error", cause]);
  });

  test.each([
    ["must return true or false", () => 1],
    ["must return true or false", () => undefined],
    ['returned a promise: use mode "async" or checkAsync', () => Promise.reject(new Error("unheard"))],
    ["returned true after addViolation", (_, context) => context.addViolation({ message: "" }) ?? true],
    ["disabled its violation and added none", (_, context) => context.disableDefaultViolation() ?? false],
  ])("%s", (problem, validator) => {
    expect(thrownBy(() => p.validate(onString(validator), ""))).toMatchObject({
      name: "ValidatorError",
      message: `The validator of rule ${problem}`,
    });
  });
});

describe("a wrong declaration says what to change", () => {
  const naming = p.defineConstraint({ name: "naming", attributes: { fields: p.array(p.fieldName()) }, ...passing });

  test.each([
    [() => p.string(p.min(1)), "min cannot check a value of kind string: use it on number or bigint"],
    [() => p.string(p.notBlank), "Call the constraint: notBlank()"],
    [() => p.object({ a: p.string }), "The field a must be a schema"],
    [() => p.object({ a: p.string() }, naming({ fields: ["b"] })), "naming names the field b: use one of a"],
    [() => naming({ fields: "a" }), "Constraint naming: mend its attributes (fields: must be a list)"],
    [() => naming({ fields: [], feilds: [] }), "feilds: is not allowed"],
    [() => p.min(), "Constraint min: mend its attributes (value: is required)"],
    [() => p.notNull("needed"), "pass its options as an object"],
    [() => p.notNull({ payload: { severity: "info" } }), "payload.severity is error or warning"],
    [() => p.notNull({ payload: { status: 200 } }), "payload.status is from 400 to 599"],
    [() => p.defineConstraint({ name: "x" }), "Constraint x: give it validatedBy or composedOf"],
    [
      () => p.defineConstraint({ name: "x", validatedBy: { integer: () => () => true } }),
      "the keys of validatedBy are string, number",
    ],
    [
      () => p.defineConstraint({ name: "x", attributes: { message: p.string() }, ...passing }),
      "rename the attribute message",
    ],
    [
      () => p.string(p.defineConstraint({ name: "x", validatedBy: { string: () => true } })()),
      "write validatedBy.string as () => (value) => …",
    ],
    [
      () => p.string(p.defineConstraint({ name: "x", validatedBy: { string: () => new RegExp("(".trim()) } })()),
      "x could not be initialised",
    ],
    [() => p.record(p.boolean(), p.string()), "A record's key must be string()"],
    [() => p.enumOf([]), "take one or more"],
    [() => p.object({ a: p.string() }).pick(["b"]), "take a list of the object's fields: a"],
    [() => p.validate({}, 1), "The first argument must be a schema"],
    [() => p.createValidator({ limits: { depth: 0 } }), "limits.depth"],
    [() => p.createValidator({ timeZone: "Mars/Base" }), "Mars/Base is not a time zone"],
  ])("%#", (declare, advice) => {
    const error = thrownBy(declare);
    expect(error).toBeInstanceOf(p.DefinitionError);
    expect(error.message).toContain(advice);
  });
});

test("a factory exposes its definition", () => {
  expect(p.defineConstraint({ name: "x", ...passing }).definition).toMatchObject({
    name: "x",
    message: "{x.message}",
    mode: "sync",
  });
});

import { getEventListeners } from "node:events";
import { setImmediate as tick } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import * as p from "../../index.js";
import { codes, codesAsync } from "../../testing/harness.js";

const Lookups = p.group("Lookups", { extends: [] });
const CheapFirst = p.sequence("CheapFirst", [p.Default, Lookups]);

async function ticks(count) {
  for (let left = count; left > 0; left--) await tick();
}

function spied(options, verdict = async () => false) {
  const lookUp = vi.fn(verdict);
  return [p.checkAsync(lookUp, options), () => lookUp.mock.calls.map(([value]) => value)];
}

function batched(answer = (values) => values.map((value) => value !== "bad")) {
  const calls = [];
  const factory = p.defineConstraint({
    name: "known",
    mode: "batch",
    validatedBy: { any: () => async (values) => calls.push([...values]) && answer(values) },
  });
  return [factory, calls];
}

test("validate refuses an active async constraint, whatever the data", () => {
  const schema = p.array(p.string(p.checkAsync(async () => true, { code: "free", groups: [Lookups] })));
  expect(() => p.validate(schema, [], { groups: [CheapFirst] })).toThrow(
    new p.DefinitionError("free is async: use validateAsync or assertValidAsync"),
  );
  expect([codes(schema, ["a"]), p.isAsync(schema), p.isAsync(schema, { groups: [Lookups] })]).toEqual([
    [],
    false,
    true,
  ]);
});

describe("an async validator runs only on what passed the sync rules", () => {
  test("not on a wrong type or a broken value, wherever it is declared; but beside a broken sibling", async () => {
    const [lookUp, asked] = spied();
    expect(await codesAsync(p.array(p.integer(lookUp, p.min(1))), ["abc", 0, 1])).toEqual([
      "[0] type",
      "[1] min",
      "[2] check",
    ]);
    expect(asked()).toEqual([1]);
  });

  test("not on an object with a broken field, unless it does not read that field", async () => {
    const shape = { a: p.integer(p.min(1)), b: p.integer() };
    const schema = p.object(
      shape,
      spied({ code: "all" })[0],
      spied({ code: "a", reads: ["a"] })[0],
      spied({ code: "b", reads: ["b"] })[0],
    );
    expect(await codesAsync(schema, { a: 0, b: 0 })).toEqual(["a min", "b"]);
  });

  test("not inside a collection of the wrong size", async () => {
    const [lookUp, asked] = spied();
    const schema = p.array(p.array(p.object({ id: p.integer(lookUp) }), p.size({ max: 1 })));
    expect(await codesAsync(schema, [[{ id: 1 }, { id: 2 }], [{ id: 3 }]])).toEqual(["[0] size", "[1][0].id check"]);
    expect(asked()).toEqual([3]);
  });

  test("a warning does not stop it", async () => {
    expect(await codesAsync(p.integer(p.min(1, { payload: { severity: "warning" } }), spied()[0]), 0)).toEqual([
      "min",
      "check",
    ]);
  });
});

test("violations keep their declared order however the answers arrive", async () => {
  const slow = p.checkAsync((delay) => ticks(delay).then(() => false));
  const schema = p.object({ a: p.integer(slow), b: p.integer(p.min(1)), c: p.integer(slow) });
  expect(await codesAsync(schema, { a: 5, b: 0, c: 1 })).toEqual(["a check", "b min", "c check"]);
  expect(await codesAsync(schema, { a: 5, b: 1, c: 1 }, { failFast: true })).toEqual(["a check"]);
});

test.each([
  [undefined, 16],
  [{ concurrency: 3 }, 3],
])("with limits %j, %i run at a time", async (limits, expected) => {
  let [running, most] = [0, 0];
  const busy = p.checkAsync(async () => {
    most = Math.max(most, ++running);
    await tick();
    return --running >= 0;
  });
  expect((await p.createValidator({ limits }).validateAsync(p.array(p.integer(busy)), Array(50).fill(1))).valid).toBe(
    true,
  );
  expect(most).toBe(expected);
});

test("look-ups stop once their results could not be reported", async () => {
  const [lookUp, asked] = spied();
  const found = await codesAsync(p.array(p.integer(lookUp)), Array(5000).fill(1));
  expect([found.length, found.at(-1)]).toEqual([101, "limit"]);
  expect(asked().length).toBeLessThanOrEqual(101 + 16);
});

test("the steps of a sequence are awaited in turn", async () => {
  const [second, asked] = spied({ groups: [Lookups] });
  const schema = p.object({ a: p.string(second), b: p.boolean(p.checkAsync((pass) => tick(pass))) });
  expect([await codesAsync(schema, { a: "", b: false }, { groups: [CheapFirst] }), asked()]).toEqual([["b check"], []]);
  expect(await codesAsync(schema, { a: "", b: true }, { groups: [CheapFirst] })).toEqual(["a check"]);
});

describe("a batch validator", () => {
  test("is called once with the distinct values of the whole input", async () => {
    const [known, calls] = batched();
    const schema = p.array(p.object({ id: p.string(known()).optional() }));
    expect(await codesAsync(schema, Array(50).fill({ id: "same" }))).toEqual([]);
    expect(await codesAsync(schema, [{ id: "bad" }, {}, { id: "ok" }, { id: "bad" }])).toEqual([
      "[0].id known",
      "[3].id known",
    ]);
    expect(await codesAsync(schema, [{}])).toEqual([]);
    expect(calls).toEqual([["same"], ["bad", "ok"]]);
  });

  test("is called once per use, and takes equal dates as one value", async () => {
    const [known, calls] = batched();
    await codesAsync(p.tuple([p.array(p.date(known())), p.string(known())]), [[new Date(0), new Date(0)], "a"]);
    expect(calls).toEqual([[new Date(0)], ["a"]]);
  });

  test("is called once when each element has its own sequence", async () => {
    const [known, calls] = batched();
    const line = p
      .string(p.notBlank(), known({ groups: [Lookups] }))
      .convertGroups([{ from: p.Default, to: CheapFirst }]);
    expect(await codesAsync(p.array(line), ["a", " ", "bad"])).toEqual(["[1] notBlank", "[2] known"]);
    expect(calls).toEqual([["a", "bad"]]);
  });

  test("may sort its values in place", async () => {
    const [known] = batched((values) => values.sort().map((value) => value !== "bad"));
    expect(await codesAsync(p.array(p.string(known())), ["ok", "bad"])).toEqual(["[1] known"]);
  });

  test.each([[[true]], [[true, 1]], [Array(2)], [true]])(
    "that answers %j for two values is at fault",
    async (answer) => {
      const schema = p.array(p.string(batched(() => answer)[0]()));
      await expect(p.validateAsync(schema, ["a", "b"])).rejects.toThrow(
        new p.ValidatorError("The validator of known must return one boolean for each value"),
      );
    },
  );
});

describe("runs", () => {
  test("1,000 interleaved runs each get their own services, language and result", async () => {
    const seats = p.checkAsync(
      async (wanted, context) => {
        await ticks(context.services.tenant % 7);
        context.addMessageParameter("who", `${context.services.tenant} ${context.locale}`);
        return wanted <= context.services.tenant % 10;
      },
      { message: "{full} {who}" },
    );
    const validator = p.createValidator({
      bundles: [
        { locale: "de", messages: { full: "voll" } },
        { locale: "ja", messages: { full: "満席" } },
      ],
    });
    const schema = p.object({ seats: p.integer(seats) });
    const options = {};
    const tenants = Array.from({ length: 1000 }, (_, tenant) => tenant);
    const results = await Promise.all(
      tenants.map((tenant) =>
        validator.validateAsync(
          schema,
          { seats: 8 },
          Object.assign(options, { services: { tenant }, locale: tenant % 2 ? "de" : "ja" }),
        ),
      ),
    );
    expect(results.map(({ violations }) => violations.map(({ path, message }) => `${path}: ${message}`))).toEqual(
      tenants.map((tenant) =>
        tenant % 10 >= 8 ? [] : [tenant % 2 ? `seats: voll ${tenant} de` : `seats: 満席 ${tenant} ja`],
      ),
    );
  });

  test("a rejection is a ValidatorError; later ones are handled, and no further call is made", async () => {
    const cause = new Error("the database is down");
    const [lookUp, asked] = spied({}, (delay) => ticks(delay).then(() => Promise.reject(cause)));
    const error = await p
      .validateAsync(p.array(p.integer(lookUp)), [1, ...Array(99).fill(3)])
      .catch((thrown) => thrown);
    expect(error).toMatchObject({
      name: "ValidatorError",
      message: "The validator of check at [0] threw an error",
      cause,
    });
    await ticks(10);
    expect(asked()).toHaveLength(16);
  });

  test("a signal reaches validators, and ends the run even if they ignore it", async () => {
    const controller = new AbortController();
    let seen: unknown;
    const hanging = p.checkAsync(
      (_, { signal }) =>
        new Promise(() => {
          seen = signal;
        }),
    );
    const running = p.validateAsync(p.string(hanging), "", { signal: controller.signal });
    controller.abort("gone");
    await expect(running).rejects.toBe("gone");
    expect(seen).toBe(controller.signal);
    await expect(p.validateAsync(p.string(), "", { signal: controller.signal })).rejects.toBe("gone");
  });

  test("a finished run leaves no listener on its signal", async () => {
    const { signal } = new AbortController();
    await p.validateAsync(p.string(spied()[0]), "", { signal });
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});

test("inherited options reach the work after the walk", async () => {
  const Later = p.group("Later", { extends: [] });
  const options = Object.create({ groups: [p.sequence("InTurn", [p.Default, Later])], services: { banned: "x" } });
  const allowed = (value, { services }) => value !== services.banned;
  const waiting = async (value, context) => allowed(value, context);
  expect(codes(p.string(p.check(allowed, { groups: [Later] })), "x", options)).toEqual(["check"]);
  expect(await codesAsync(p.string(p.checkAsync(waiting, { groups: [Later] })), "x", options)).toEqual(["check"]);
});

test("an async Standard Schema works where the global Promise has been replaced", async () => {
  vi.stubGlobal("Promise", class extends Promise {});
  try {
    expect(await p.string(p.checkAsync(async () => true))["~standard"].validate("a")).toEqual({ value: "a" });
  } finally {
    vi.unstubAllGlobals();
  }
});

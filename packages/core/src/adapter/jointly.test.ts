import { expect, test, vi } from "vitest";
import * as p from "../index.js";
import { codes, codesAsync, messages } from "../testing/harness.js";
import { asRoot, jointly } from "./index.js";

const Later = p.group("Later", { extends: [] });
const InTurn = p.sequence("InTurn", [p.Default, Later]);

test("each part has its own value, groups, paths and output", () => {
  const Count = p.object({ n: p.integer(p.min(1), p.max(5, { groups: [Later] })) });
  const Both = jointly([{ schema: Count }, { schema: Count.transform(({ n }) => n), groups: [Later] }]);
  expect(p.validate(Both, [{ n: 9 }, { n: 0 }]).value).toEqual([{ n: 9 }, 0]);
  expect(codes(Both, [{ n: 0 }, { n: 9 }])).toEqual(["n min", "n max"]);
  expect(() => p.validate(Both, [], { groups: [Later] })).toThrow("jointly takes its groups from its parts");
});

test("a step waits for every part, and a transform runs once", () => {
  const change = vi.fn((n) => n);
  const Both = jointly([
    { schema: p.integer(p.max(5, { groups: [Later] })).transform(change), groups: [InTurn] },
    { schema: p.integer(p.min(1)) },
  ]);
  expect(codes(Both, [9, 0])).toEqual(["min"]);
  expect(codes(Both, [9, 1])).toEqual(["max"]);
  expect(change).toHaveBeenCalledTimes(2);
});

test("a value that one part refuses is not looked up by another", async () => {
  const lookUp = vi.fn(async () => false);
  const Both = jointly([
    { schema: p.object({ a: p.string(p.checkAsync(lookUp)), b: p.string(p.checkAsync(lookUp)) }) },
    { schema: p.object({ a: p.string(p.email()) }) },
  ]);
  const input = { a: "x", b: "y" };
  expect(await codesAsync(Both, [input, input])).toEqual(["b check", "a email"]);
  expect(lookUp).toHaveBeenCalledTimes(1);
});

test("a refusal holds back another part's look-ups in the whole top-level field, and not its own", async () => {
  const asked = [];
  const lookUp = p.checkAsync(async (value) => !asked.push(value));
  const Both = jointly([
    { schema: p.object({ a: p.object({ y: p.string(p.email()), z: p.string(lookUp) }) }) },
    { schema: p.object({ a: p.object({ x: p.string(lookUp) }) }) },
  ]);
  const input = { a: { x: "x", y: "y", z: "z" } };
  expect([await codesAsync(Both, [input, input]), asked]).toEqual([["a.y email", "a.z check"], ["z"]]);
});

test("a violation tells its part, also if it is found after the walk", async () => {
  const Part = {
    schema: p.integer(
      p.checkAsync(async () => false),
      p.min(1, { payload: { severity: "warning" } }),
    ),
  };
  const { violations } = await p.validateAsync(jointly([Part, Part]), [0, 0]);
  expect(violations.map((one) => one[Symbol.for("proviso.part")])).toEqual([0, 0, 1, 1]);
});

test("the limit on values holds for each part", () => {
  const List = { schema: p.array(p.integer()) };
  const { validate } = p.createValidator({ limits: { values: 5 } });
  const isValid = (length) => validate(jointly([List, List]), [[1, 2, 3], Array(length).fill(1)]).valid;
  expect([isValid(3), isValid(6)]).toEqual([true, false]);
});

test("asRoot gives its rules its own value as the root, whenever they run", async () => {
  const roots = [];
  const note = (_, { root }) => roots.push(root) > 0;
  const Inner = p.object({
    n: p.integer(
      p.check(note),
      p.check(note, { groups: [Later] }),
      p.checkAsync(async (...args) => note(...args)),
    ),
  });
  const Outer = p.object({ list: p.array(asRoot(p.lazy(() => Inner))), last: p.integer(p.check(note)) });
  const input = { list: [{ n: 1 }, { n: 2 }], last: 3 };
  await p.validateAsync(jointly([{ schema: Outer, groups: [InTurn] }]), [input]);
  expect(roots).toEqual([...input.list, input, ...input.list, ...input.list]);
});

test("labels are found below a part and below a root", () => {
  const Inner = p.object({ n: p.integer(p.min(1, { message: "{label}" })).meta({ title: "Count" }) });
  expect(messages(jointly([{ schema: p.object({ inner: asRoot(Inner) }) }]), [{ inner: { n: 0 } }])).toEqual(["Count"]);
});

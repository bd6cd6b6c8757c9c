import { expect, it } from "vitest";
import { build } from "../testing/harness.js";

const petsBy = (path) =>
  build(`input Owner { id: Int, age: Int @constraint(min: 0) } input Pet { owner: Owner, tags: [Owner] }
    type Query { f(pets: [Pet!] @constraint(uniqueElements: { by: "${path}" })): Int }`);

it("follows a dotted path in uniqueElements", async () => {
  const source = (id) => `{ f(pets: [{ owner: { id: 1 } }, { owner: { id: ${id} } }]) }`;
  const { violations } = petsBy("owner.id");
  expect(await violations(source(2))).toEqual([]);
  expect(await violations(source(1))).toEqual(["pets uniqueElements"]);
});

it.each([
  ["owner.di", "uniqueElements names the field owner.di: use one of id, age"],
  ["owner.id.x", "Int has no fields: shorten the path"],
  ["tags.id", "[Owner] has no fields: shorten the path"],
])("refuses the path %s at start-up", (path, message) => {
  expect(() => petsBy(path)).toThrow(message);
});

it("holds each element of a list of enums to oneOf", async () => {
  const { violations } = build("enum E { A B } type Query { f(all: [E!] @constraint(oneOf: [A])): Boolean }");
  expect(await violations("{ f(all: [A, A]) }")).toEqual([]);
  expect(await violations("{ f(all: [A, B]) }")).toEqual(["all[1] oneOf"]);
});

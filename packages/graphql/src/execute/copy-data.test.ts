import { expect, it } from "vitest";
import { copyData } from "./copy-data.js";

it("copies collections and shares other instances", () => {
  const [item, file] = [{ n: 1 }, new File([], "a")];
  const copy = copyData({ set: new Set([item]), map: new Map([["k", item]]), file });
  item.n = 2;
  expect([[...copy.set], [...copy.map]]).toEqual([[{ n: 1 }], [["k", { n: 1 }]]]);
  expect(copy.file).toBe(file);
});

it("copies a cycle, a very deep value and a key named __proto__", () => {
  const data = JSON.parse(`{ "__proto__": { "admin": true }, "deep": ${"[".repeat(20_000)}${"]".repeat(20_000)} }`);
  data.self = data;
  const copy = copyData(data);
  expect([Object.keys(copy), copy.admin]).toEqual([["__proto__", "deep", "self"], undefined]);
  expect([copy.self === copy, copy.deep[0] === data.deep[0]]).toEqual([true, false]);
});

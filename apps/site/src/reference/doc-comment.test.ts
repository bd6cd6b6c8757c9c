import { expect, test } from "vitest";
import { toMarkdown } from "./doc-comment.js";

test("tags become Markdown, and a decorator in an example stays code", () => {
  const comment = `/**
   * Gives a List<T>, or \`Set<T>\`. See {@link field}.
   *
   * @param size - How many.
   * @throws If it is wrong.
   * @example
   * @rules(one)
   * class A {}
   */`;
  expect(toMarkdown(comment).split("\n\n")).toEqual([
    "Gives a List&lt;T>, or `Set<T>`. See `field`.",
    "- `size`: How many.",
    "**Throws** If it is wrong.",
    "**Example**",
    "```ts\n@rules(one)\nclass A {}\n```",
  ]);
});

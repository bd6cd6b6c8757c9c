import { deepStrictEqual, ok, rejects } from "node:assert";
import { plugin } from "@proviso/graphql/codegen";
import { buildSchema } from "graphql";

const generate = (sdl: string) => plugin(buildSchema(sdl, { assumeValidSDL: true }), [], {});

export async function use() {
  const { prepend, content } = await generate("input Person { age: Int! = 18 @constraint(min: 18) }");
  deepStrictEqual(prepend, ['import { integer, min, object } from "@proviso/core";']);
  ok(content.includes("export const PersonSchema = object({\n  age: integer(min(18)).default(18),\n});"));
  await rejects(generate("input Person { age: Int @constraint(human: true) }"), /Person\.age: /);
}

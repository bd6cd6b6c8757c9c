import { deepStrictEqual, ok, throws } from "node:assert";
import { assertValid, DefinitionError, email, integer, min, object, string, trim, validate } from "@proviso/core";
import { schemaOfClass } from "@proviso/core/adapter";
import { classOf, field, schemaOf } from "@proviso/core/classes";

export class Person extends classOf(object({ age: integer(min(18)) })) {}

export class Member extends Person {
  declare email: string;
}

// Called as `experimentalDecorators` would, since not every runtime that this runs in reads decorators.
field(string(trim(), email()))(Member.prototype, "email");

export const MemberSchema = schemaOf(Member);

export function use() {
  const member = assertValid(MemberSchema, { age: 36, email: " ada@example.com" });
  ok(member instanceof Member);
  deepStrictEqual({ ...member }, { age: 36, email: "ada@example.com" });
  ok(!validate(MemberSchema, { age: 17, email: "ada@example.com" }).valid);
  // The subpaths and the main entry share one copy of core.
  ok(schemaOfClass(Member) === MemberSchema);
  throws(() => schemaOf(class {}), DefinitionError);
}

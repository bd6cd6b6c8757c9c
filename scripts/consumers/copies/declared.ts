// An application's rules and services. They are loaded with one copy of core, and the adapters with another.
import * as p from "@proviso/core";
import { field, schemaOf } from "@proviso/core/classes";
import german from "@proviso/core/locales/de";

export { createValidator } from "@proviso/core";
export const de = german;

export const Guest = p.group("Guest", { extends: [p.Default] });

export class Member {
  @field(p.string(p.trim(), p.email())) email!: string;
  @field(p.integer(p.max(5, { groups: [Guest] }))) seats!: number;
}

export const MemberSchema = schemaOf(Member);

const free = p.check(() => false, { message: "is taken", payload: { status: 409 } });

export function join(member: Member): string {
  if (member.email === "taken@example.com") throw new p.ValidationError([p.violation(free, ["email"])]);
  return `${member instanceof Member ? "member" : "stranger"} ${member.email}`;
}

import { expectTypeOf } from "vitest";
import * as p from "../index.js";

const Address = p.object({ city: p.string(), since: p.dateInput() });
const Way = p.variant("by", [p.object({ by: p.literal("post"), to: p.string() }), p.object({ by: p.literal("hand") })]);
const Edit = p
  .object({ home: Address.nullable(), others: p.array(Address), way: Way })
  .partial({ deep: true, keepEmpty: true });
type Edit = p.Output<typeof Edit>;

expectTypeOf<Edit["home"]>().toEqualTypeOf<
  { city?: string | undefined; since?: Date | undefined } | null | undefined
>();
expectTypeOf<Edit["others"]>().toEqualTypeOf<{ city: string; since: Date }[] | undefined>();
expectTypeOf<Edit["way"]>().toEqualTypeOf<p.Output<typeof Way> | undefined>();

const Shallow = p.object({ home: Address }).typeMessage("Give an address").partial({ keepEmpty: true });
expectTypeOf<p.Output<typeof Shallow>["home"]>().toEqualTypeOf<{ city: string; since: Date } | undefined>();

const Nested = p.variant("by", [Way, p.object({ by: p.literal("drone") })]);
expectTypeOf<p.Output<typeof Nested>["by"]>().toEqualTypeOf<"post" | "hand" | "drone">();

import { checkAsync, group, integer, max, object } from "@proviso/core";
import { expect, test } from "vitest";
import { validateInput } from "./index.js";
import { echo, failure, found, serve, t } from "./testing/serve.js";

const [Member, Admin] = [group("Member", { extends: [] }), group("Admin", { extends: [] })];
const audited = checkAsync(async (seats) => seats < 100, { code: "audited", groups: [Admin] });
const Order = object({ seats: integer(max(5, { groups: [Member] }), audited) });

function groupsOf(role) {
  if (role === "broken") throw new Error("secret");
  return role === "admin" ? [Admin] : undefined;
}

test("groupsFor chooses each call's rules, async ones too", async () => {
  const checked = validateInput(Order, { groups: [Member], groupsFor: (ctx) => groupsOf(ctx.role) });
  const { connect } = await serve({ order: t.procedure.concat(checked).mutation(echo) });
  const order = (role, seats) => connect({ role }).order.mutate({ seats });
  expect(await order("admin", 9)).toEqual({ seats: 9 });
  expect(await found(order("admin", 100))).toEqual([["seats", "audited"]]);
  expect(await found(order("member", 9))).toEqual([["seats", "max"]]);
  expect((await failure(order("broken", 1))).message).toBe("Internal server error");
});

import { checkAsync, group, integer, max, object } from "@proviso/core";
import { json } from "@proviso/testing/http";
import { expect, test } from "vitest";
import { validateRequest } from "./index.js";
import { echo, serve, versions } from "./testing/serve.js";

const [Member, Admin] = [group("Member", { extends: [] }), group("Admin", { extends: [] })];
const audited = checkAsync(async (seats) => seats < 100, { code: "audited", groups: [Admin] });
const Order = object({ seats: integer(max(5, { groups: [Member] }), audited) });

function groupsOf(role) {
  if (role === "broken") throw new Error("secret");
  return role === "admin" ? [Admin] : undefined;
}

test.each(versions)(
  "groupsFor chooses each request's rules, async ones too, on Express $version",
  async ({ express }) => {
    const options = { groups: [Member], groupsFor: (req) => groupsOf(req.query.role) };
    const send = await serve(express, (app) => app.post("/", validateRequest({ body: Order }, options), echo));
    expect((await send("/?role=admin", json({ seats: 9 }))).status).toBe(200);
    expect((await send("/?role=admin", json({ seats: 100 }))).found).toEqual([["body", "seats", "audited"]]);
    expect((await send("/", json({ seats: 9 }))).found).toEqual([["body", "seats", "max"]]);
    const { status, text } = await send("/?role=broken", json({ seats: 1 }));
    expect([status, text.includes("secret")]).toEqual([500, false]);
  },
);

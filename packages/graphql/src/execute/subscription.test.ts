import { EventEmitter, on } from "node:events";
import { date, object } from "@proviso/core";
import { createSourceEventStream, parse, subscribe } from "graphql";
import { describe, expect, it } from "vitest";
import { build, counter, sent, violationsIn } from "../testing/harness.js";
import { isGraphql16 } from "../testing/servers.js";

function api() {
  const { counted, seen } = counter();
  const events = new EventEmitter();
  const resolved = [];
  const tick = {
    subscribe: () => on(events, "tick"),
    resolve(event, args, _, info) {
      resolved.push({ event, args, rootValue: info.rootValue });
      return event[0];
    },
  };
  const built = build(
    `input Window { from: String! }
    type Subscription { tick(room: String @constraint(counted: true), window: Window): Int @constraint(min: 1) }`,
    { resolvers: { Subscription: { tick } }, constraints: [counted], inputs: { Window: object({ from: date() }) } },
  );
  const document = parse("subscription ($room: String, $window: Window) { tick(room: $room, window: $window) }");
  const open = (variableValues) => subscribe({ schema: built.schema, document, variableValues });
  return { ...built, seen, events, resolved, open };
}

it("refuses a bad argument before the stream opens", async () => {
  const { open, events } = api();
  expect(violationsIn(await open({ room: "bad" }))).toEqual(["room counted"]);
  expect(events.listenerCount("tick")).toBe(0);
});

it("checks the arguments once, and the value of every event", async () => {
  const { open, events, seen } = api();
  const stream = await open({ room: "a" });
  const results = [];
  for (const value of [1, 0, 2]) {
    events.emit("tick", value);
    results.push(sent((await stream.next()).value));
  }
  expect(results.map(({ data }) => data.tick)).toEqual([1, null, 2]);
  expect(seen).toEqual(["a"]);
});

it("gives each subscriber's resolver the event and its own converted arguments", async () => {
  const { open, events, resolved } = api();
  const streams = [
    await open({ window: { from: "2030-01-01T00:00:00Z" } }),
    await open({ window: { from: "2031-01-01T00:00:00Z" } }),
  ];
  events.emit("tick", 7);
  await Promise.all(streams.map((stream) => stream.next()));
  expect(resolved).toEqual([
    { event: [7], rootValue: [7], args: { window: { from: new Date("2030-01-01") } } },
    { event: [7], rootValue: [7], args: { window: { from: new Date("2031-01-01") } } },
  ]);
});

it("closes the source while it waits for an event", async () => {
  const { open, events } = api();
  const stream = await open({});
  const waiting = stream.next();
  await stream.return();
  expect([events.listenerCount("tick"), (await waiting).done]).toEqual([0, true]);
});

it("checks the arguments when a server executes a subscription like a query", async () => {
  const { violations, resolved } = api();
  expect(await violations('subscription { tick(room: "bad") }')).toEqual(["room counted"]);
  expect(resolved).toEqual([]);
});

it("works with a root value in place of resolvers", async () => {
  const { schema } = build("type Subscription { count(to: Int @constraint(min: 1)): Int }");
  const rootValue = {
    async *count({ to }) {
      yield { count: to };
    },
  };
  const open = (to) => subscribe({ schema, rootValue, document: parse(`subscription { count(to: ${to}) }`) });
  expect(violationsIn(await open(0))).toEqual(["to min"]);
  expect(sent((await (await open(3)).next()).value)).toEqual({ data: { count: 3 } });
});

/** The stream of a subscription whose source has only the given methods beside `next`. */
function streamOver(methods) {
  const source = { next: async () => ({ done: false, value: 1 }), ...methods };
  const tick = { subscribe: () => ({ [Symbol.asyncIterator]: () => source }), resolve: (event) => event };
  const { schema } = build("type Subscription { tick(n: Int @constraint(min: 1)): Int }", {
    resolvers: { Subscription: { tick } },
  });
  return createSourceEventStream({ schema, document: parse("subscription { tick(n: 1) }") });
}

describe.runIf(isGraphql16)("a stream", () => {
  it("ends even if its source cannot be closed", async () => {
    const stream = await streamOver({});
    expect(await stream.return("bye")).toEqual({ done: true, value: "bye" });
    await expect(stream.throw(new Error("lost"))).rejects.toThrow("lost");
  });

  it("hands an error to its source", async () => {
    const stream = await streamOver({ throw: async ({ message }) => ({ done: true, value: message }) });
    expect(await stream.throw(new Error("lost"))).toEqual({ done: true, value: "lost" });
  });

  it("closes a source that takes no errors", async () => {
    let closed = 0;
    const stream = await streamOver({ return: async () => ({ done: true, value: ++closed }) });
    await expect(stream.throw(new Error("lost"))).rejects.toThrow("lost");
    expect(closed).toBe(1);
  });
});

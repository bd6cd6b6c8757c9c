import { once } from "node:events";
import { Controller, ValidationPipe } from "@nestjs/common";
import { ClientProxyFactory, Ctx, EventPattern, MessagePattern, Payload, Transport } from "@nestjs/microservices";
import { WsAdapter } from "@nestjs/platform-ws";
import { MessageBody, SubscribeMessage, WebSocketGateway } from "@nestjs/websockets";
import { check, createValidator, integer, min, notBlank, string, ValidationError, violation } from "@proviso/core";
import de from "@proviso/core/locales/de";
import { firstValueFrom } from "rxjs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { Groups, validatePipe, Warnings } from "./index.js";
import { Account, ann, OnUpdate } from "./testing/models.js";
import { serve, shared, startUpError } from "./testing/serve.js";

const events = [];

@Controller()
class Consumer {
  @MessagePattern("greet")
  greet(@Payload() account: Account, @Ctx() context, @Warnings() warnings) {
    return [account.greeting(), context.getPattern(), warnings.length];
  }

  @MessagePattern("bare")
  bare(account: Account) {
    return account.greeting();
  }

  @MessagePattern("update")
  @Groups(OnUpdate)
  update(@Payload("account") _account: Account, @Payload("id", validatePipe(integer(min(1)))) _id: number) {}

  @MessagePattern("thrown")
  thrown() {
    throw new ValidationError([violation(notBlank(), ["name"])]);
  }

  @MessagePattern("crash")
  crash(@Payload(validatePipe(string(check(() => JSON.parse("secret"))))) _text: string) {}

  @EventPattern("joined")
  joined(@Payload() account: Account) {
    events.push(account.greeting());
  }
}

@WebSocketGateway()
class Gateway {
  @SubscribeMessage("greet")
  greet(@MessageBody() account: Account) {
    return { event: "greeting", data: account.greeting() };
  }

  @SubscribeMessage("bare")
  bare(client: object, account: Account) {
    return { event: "greeting", data: [account.greeting(), typeof client.send] };
  }
}

const foundIn = ({ violations }) => violations.map(({ path, code }) => [path.join("."), code]);

/** Opens a WebSocket until the test ends, and gives a function that sends an event and awaits the answer. */
async function connect(origin) {
  const socket = new WebSocket(origin.replace("http", "ws"));
  onTestFinished(() => socket.close());
  await once(socket, "open");
  return async (event, data) => {
    socket.send(JSON.stringify({ event, data }));
    return JSON.parse((await once(socket, "message"))[0]);
  };
}

describe.each([false, true])("in a hybrid application, with inheritAppConfig %s", (inheritAppConfig) => {
  let microservice: { unwrap(): { address(): { port: number } } };
  let client: ReturnType<typeof ClientProxyFactory.create>;
  const served = shared({
    controllers: [Consumer],
    providers: [Gateway],
    options: {
      validator: createValidator({ bundles: [de] }),
      locale: (context) => (context.getPattern?.() === "thrown" ? "de" : null),
    },
    async prepare(app) {
      app.useWebSocketAdapter(new WsAdapter(app));
      app.useGlobalPipes(new ValidationPipe({ whitelist: true }));
      microservice = app.connectMicroservice(
        { transport: Transport.TCP, options: { host: "127.0.0.1", port: 0 } },
        { inheritAppConfig },
      );
      await app.startAllMicroservices();
    },
  });
  beforeAll(() => {
    const { port } = microservice.unwrap().address();
    client = ClientProxyFactory.create({ transport: Transport.TCP, options: { host: "127.0.0.1", port } });
  });
  afterAll(() => client.close());
  const ask = (pattern, data) => firstValueFrom(client.send(pattern, data)).catch((error) => error);

  test("a message handler gets an instance, or the sender the violations", async () => {
    expect(await ask("greet", { ...ann, email: "a.very.long.name@example.com" })).toEqual(["Hello, Ann", "greet", 1]);
    expect(await ask("greet", { ...ann, email: "secret" })).toEqual({
      status: "error",
      message: "email: must be a valid email address",
      violations: [{ code: "email", path: ["email"], message: "must be a valid email address", severity: "error" }],
    });
  });

  test("a payload without a decorator is checked too", async () => {
    expect(await ask("bare", ann)).toBe("Hello, Ann");
    expect(foundIn(await ask("bare", { name: "Ann" }))).toEqual([["email", "required"]]);
  });

  test("fields of a payload are checked together, under the handler's groups", async () => {
    expect(foundIn(await ask("update", { account: ann, id: "1" }))).toEqual([
      ["account.version", "notNull"],
      ["id", "type"],
    ]);
  });

  test("what a handler throws is worded by the locale option, and a fault is hidden", async () => {
    expect((await ask("thrown", {})).message).toBe("name: muss ausgefüllt werden");
    expect(await ask("crash", "a")).toEqual({ status: "error", message: "Internal server error" });
  });

  test("a refused event is logged, and never handled", async () => {
    events.length = 0;
    for (const data of [{ name: "Bo" }, ann]) await firstValueFrom(client.emit("joined", data), { defaultValue: 0 });
    await vi.waitFor(() => expect(events).toEqual(["Hello, Ann"]), 5000);
    expect(served.logged).toContain("Consumer.joined refused an event: email: is required");
  });

  test("a gateway's client gets an exception event", async () => {
    const say = await connect(served.origin);
    expect(await say("greet", ann)).toEqual({ event: "greeting", data: "Hello, Ann" });
    expect((await say("bare", ann)).data).toEqual(["Hello, Ann", "function"]);
    for (const event of ["greet", "bare"]) {
      expect(await say(event, { name: "Ann" })).toMatchObject({
        event: "exception",
        data: { message: "email: is required" },
      });
    }
  });
});

test("a gateway answers although the locale option fails", async () => {
  @WebSocketGateway()
  class Throwing {
    @SubscribeMessage("thrown")
    thrown() {
      throw new ValidationError([violation(notBlank(), ["name"])]);
    }
  }
  const prepare = (app) => app.useWebSocketAdapter(new WsAdapter(app));
  const { origin, logged } = await serve({
    providers: [Throwing],
    options: { locale: ({ query }) => query.lang },
    prepare,
  });
  expect((await (await connect(origin))("thrown")).data.message).toBe("name: must not be blank");
  expect(logged).toEqual([expect.any(TypeError)]);
});

test("an erased payload stops the application", async () => {
  @Controller()
  class Batches {
    @MessagePattern("all") all(_accounts: Account[]) {}
  }
  expect(await startUpError({ controllers: [Batches] })).toMatch(/^Batches\.all: parameter 1 has no class at run time/);
});

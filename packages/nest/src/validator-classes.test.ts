import { once } from "node:events";
import { Body, Controller, Inject, Injectable, Module, Post, Scope } from "@nestjs/common";
import { REQUEST } from "@nestjs/core";
import { WsAdapter } from "@nestjs/platform-ws";
import { Test } from "@nestjs/testing";
import { MessageBody, SubscribeMessage, WebSocketGateway } from "@nestjs/websockets";
import { createValidator, defineConstraint, string } from "@proviso/core";
import { annotation, field, fromClass } from "@proviso/core/classes";
import de from "@proviso/core/locales/de";
import { json } from "@proviso/testing/http";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { ProvisoModule } from "./index.js";
import { listening, serve, startUpError } from "./testing/serve.js";

@Injectable()
class Coupons {
  async exists(shop, code) {
    return shop === "eu" && code === "SAVE";
  }
}

@Injectable()
class CouponValidator {
  constructor(private coupons: Coupons) {}

  isValid(code, _context, { shop }) {
    return this.coupons.exists(shop, code);
  }
}

const ValidCoupon = annotation(
  defineConstraint({
    name: "validCoupon",
    mode: "async",
    attributes: { shop: string() },
    validatedBy: { string: fromClass(CouponValidator) },
  }),
);

class Checkout {
  @ValidCoupon({ shop: "eu" }) @field(string()) coupon: string;
}

@Controller()
class Checkouts {
  @Post() pay(@Body() _checkout: Checkout) {}
}

@Module({ providers: [Coupons, CouponValidator] })
class CouponsModule {}

const controllers = [Checkouts];
const statusesFrom = (send, ...coupons) =>
  Promise.all(coupons.map(async (coupon) => (await send("/", json({ coupon }))).status));

test("a validator class is a provider of any module, exported or not, and the validator keeps its bundles", async () => {
  const options = { validator: createValidator({ bundles: [de] }) };
  const send = await serve({ controllers, imports: [CouponsModule], options });
  expect((await send("/", json({ coupon: "SAVE" }))).status).toBe(201);
  expect((await send("/", json({ coupon: "FREE" }))).found).toEqual([["body", "coupon", "validCoupon"]]);
  expect((await send("/", json({}, { "accept-language": "de" }))).headers.get("content-language")).toBe("de");
});

test("it serves a gateway too", async () => {
  @WebSocketGateway()
  class Gateway {
    @SubscribeMessage("pay") pay(@MessageBody() _checkout: Checkout) {}
  }
  const prepare = (app) => app.useWebSocketAdapter(new WsAdapter(app));
  const { origin } = await serve({ providers: [Gateway], imports: [CouponsModule], prepare });
  const socket = new WebSocket(origin.replace("http", "ws"));
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  socket.send(JSON.stringify({ event: "pay", data: { coupon: "FREE" } }));
  expect(JSON.parse((await once(socket, "message"))[0]).data.violations).toMatchObject([{ code: "validCoupon" }]);
});

test("a test's override reaches it, and not another application", async () => {
  const real = await serve({ controllers, imports: [CouponsModule] });
  const module = await Test.createTestingModule({ controllers, imports: [CouponsModule, ProvisoModule.forRoot()] })
    .overrideProvider(Coupons)
    .useValue({ exists: async (_shop, code) => code === "FREE" })
    .compile();
  const send = await listening({ app: module.createNestApplication({ forceCloseConnections: true }) });
  onTestFinished(() => send.app.close());
  expect(await statusesFrom(send, "SAVE", "FREE")).toEqual([400, 201]);
  expect(await statusesFrom(real, "SAVE", "FREE")).toEqual([201, 400]);
});

test("a validator's own resolve takes the container's place", async () => {
  const validator = createValidator({ resolve: () => new CouponValidator(new Coupons()) });
  expect(await statusesFrom(await serve({ controllers, options: { validator } }), "SAVE", "FREE")).toEqual([201, 400]);
});

@Injectable()
class CouponsOfRequest {
  constructor(@Inject(REQUEST) _request) {}
}
const inScope = (scope) => [Coupons, { provide: CouponValidator, useClass: CouponValidator, scope }];

test.each([
  ["missing", [], "which no module provides. Add it to a module's providers."],
  ["request-scoped", inScope(Scope.REQUEST), "which is request-scoped"],
  [
    "request-scoped by what it injects",
    [CouponValidator, { provide: Coupons, useClass: CouponsOfRequest }],
    "which is request-scoped",
  ],
  ["transient", inScope(Scope.TRANSIENT), "which is transient"],
])("one that is %s stops the application", async (_, providers, problem) => {
  expect(await startUpError({ controllers, providers })).toContain(
    `POST / (Checkouts.pay) uses the validator class CouponValidator, ${problem}`,
  );
});

// Serves the order through NestJS on Express: unchecked, with Proviso, and with ValidationPipe and class-validator.
import type { RequestListener } from "node:http";
import { Body, Controller, HttpCode, type ModuleMetadata, Post, ValidationPipe } from "@nestjs/common";
import { APP_PIPE, NestFactory } from "@nestjs/core";
import { ProvisoModule } from "@proviso/nest";
import { Order as ClassValidatorOrder } from "../libraries/class-validator.js";
import { ExperimentalOrder } from "../libraries/proviso-classes.js";
import { byPath, serve } from "../serve.js";

/** Applies Nest's decorators as `experimentalDecorators` and `emitDecoratorMetadata` do. */
async function application(path: string, Order: unknown, metadata: ModuleMetadata = {}): Promise<RequestListener> {
  class Orders {
    place(order: { items: unknown[] }) {
      return order.items.length;
    }
  }
  Reflect.defineMetadata("design:paramtypes", [Order], Orders.prototype, "place");
  Body()(Orders.prototype, "place", 0);
  Reflect.decorate(
    [Post(path), HttpCode(200)],
    Orders.prototype,
    "place",
    Object.getOwnPropertyDescriptor(Orders.prototype, "place"),
  );
  Controller()(Orders);

  const app = await NestFactory.create({ module: class App {}, controllers: [Orders], ...metadata }, { logger: false });
  await app.init();
  return app.getHttpAdapter().getInstance();
}

// With these options it does the same work: the handler gets instances, without undeclared keys.
const pipe = { provide: APP_PIPE, useValue: new ValidationPipe({ transform: true, whitelist: true }) };

serve(
  byPath({
    "/bare": await application("/bare", Object),
    "/control": await application("/control", Object),
    "/checked": await application("/checked", ExperimentalOrder, { imports: [ProvisoModule.forRoot()] }),
    "/rival": await application("/rival", ClassValidatorOrder, { providers: [pipe] }),
  }),
);

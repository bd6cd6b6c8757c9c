import type { IncomingMessage } from "node:http";
import { Body, Controller, type PipeTransform, Post } from "@nestjs/common";
import { createValidator, Default, integer } from "@proviso/core";
import { expectTypeOf } from "vitest";
import { Groups, ProvisoModule, type RequestViolation, Unchecked, validatePipe, Warnings } from "./index.js";

expectTypeOf(validatePipe(integer().optional())).toEqualTypeOf<PipeTransform<unknown, number | undefined>>();

// @ts-expect-error a class is no schema
validatePipe(class {});

// @ts-expect-error no group would mean no rule
Groups();

@Controller()
@Groups(Default)
@Unchecked()
export class Hooks {
  @Post()
  @Groups(Default)
  @Unchecked()
  receive(@Unchecked() @Body() _event: unknown, @Warnings() _warnings: RequestViolation[]) {}
}

ProvisoModule.forRoot({ validator: createValidator({ services: { users: new Set<string>() } }) });

// One annotation types the request for all the options.
ProvisoModule.forRoot({
  locale: (request: IncomingMessage & { language: string }) => request.language,
  groupsFor: (request, groups) => (request.method === "PUT" ? [...(groups ?? []), Default] : undefined),
});

ProvisoModule.forRootAsync({
  inject: [Set],
  useFactory: async (names: Set<string>) => ({ services: () => ({ names }) }),
});

// @ts-expect-error a status is a number
ProvisoModule.forRootAsync({ useFactory: () => ({ status: "422" }) });

// The moved shop compiles, with no cast.
export type * as catalogue from "./testing/shop/after/catalogue.dto.js";
export type * as orders from "./testing/shop/after/orders.dto.js";
export type * as users from "./testing/shop/after/users.dto.js";

import { Body, Controller, HttpCode, Module, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { type Problem, ProvisoModule } from "@proviso/nest";
import type { Open } from "./door.js";
import { doorOf } from "./http.js";

export const open: Open = async (application, options) => {
  // A class, and no schema, is what the adapter finds on the parameter.
  class Applicant extends application.Member {}

  @Controller()
  class Members {
    @Post("join")
    @HttpCode(200)
    join(@Body() member: Applicant) {
      return { joined: application.join(member) };
    }
  }

  @Module({ imports: [ProvisoModule.forRoot(options)], controllers: [Members] })
  class AppModule {}

  const app = await NestFactory.create(AppModule, { logger: false, abortOnError: false });
  await app.init();
  return doorOf(app.getHttpServer(), (body: Problem & { joined?: string }) => body.joined ?? body.violations);
};

import { NestFactory } from "@nestjs/core";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { assertValid, integer, object, range } from "@proviso/core";
import { AppModule } from "./app.module.js";

const Environment = object({ PORT: integer(range({ min: 0, max: 65_535 })).default(3000) });

async function main(): Promise<void> {
  const { PORT } = assertValid(Environment, process.env, { coerce: true });
  const app = await NestFactory.create(AppModule, { logger: ["warn", "error"] });
  const description = new DocumentBuilder().setTitle("Proviso in NestJS").build();
  SwaggerModule.setup("docs", app, SwaggerModule.createDocument(app, description));
  await app.listen(PORT, "127.0.0.1");
  console.log(`Proviso in NestJS: ${await app.getUrl()}/docs`);
}

main().catch((error: Error) => {
  console.error(`The demo cannot start. ${error.message}`);
  process.exitCode = 1;
});

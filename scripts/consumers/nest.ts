import { deepStrictEqual } from "node:assert";
import { Body, Controller, Injectable, Module, Param, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { checkAsync, createValidator, integer, min, string, trim, type ValidatorContext } from "@proviso/core";
import { field } from "@proviso/core/classes";
import { type Problem, ProvisoModule, validatePipe } from "@proviso/nest";

@Injectable()
export class Users {
  async has(name: string) {
    return name === "ann";
  }
}

@Module({ providers: [Users], exports: [Users] })
class UsersModule {}

const available = checkAsync(
  async (name: string, { services }: ValidatorContext<{ users: Users }>) => !(await services.users.has(name)),
  { message: "is taken" },
);

class Member {
  @field(string(trim(), available)) name!: string;

  badge(team: number) {
    return { badge: `${this.name} of ${team + 1}` };
  }
}

@Controller("teams")
class Teams {
  @Post(":id")
  join(@Param("id", validatePipe(integer(min(1)))) id: number, @Body() member: Member) {
    return member.badge(id);
  }
}

@Module({
  imports: [
    ProvisoModule.forRootAsync({
      imports: [UsersModule],
      inject: [Users],
      useFactory: (users: Users) => ({ validator: createValidator({ services: { users } }) }),
    }),
  ],
  controllers: [Teams],
})
export class AppModule {}

export async function use() {
  const app = await NestFactory.create(AppModule, { logger: false, abortOnError: false, forceCloseConnections: true });
  await app.listen(0, "127.0.0.1");

  async function answerTo(path: string, body: string) {
    const headers = { "content-type": "application/json" };
    const response = await fetch(`${await app.getUrl()}${path}`, { method: "POST", headers, body });
    // Under Jest, `response.json()` gives objects of another realm, which no literal equals.
    const answer = JSON.parse(await response.text());
    return [response.status, response.ok ? answer : (answer as Problem).detail];
  }

  try {
    deepStrictEqual(await answerTo("/teams/1", '{"name":" bo "}'), [201, { badge: "bo of 2" }]);
    deepStrictEqual(await answerTo("/teams/1", '{"name":"ann"}'), [400, "name: is taken"]);
    deepStrictEqual(await answerTo("/teams/0", '{"name":"ann"}'), [400, "params.id: must be at least 1"]);
    deepStrictEqual(await answerTo("/teams/1", '{"name": secret}'), [400, "The request body is not valid JSON"]);
  } finally {
    await app.close();
  }
}

import { Body, Controller, Param, Post } from "@nestjs/common";
import { checkAsync, integer, min, object, string } from "@proviso/core";
import { boundForms } from "@proviso/testing/forms";
import { json, urlencoded } from "@proviso/testing/http";
import { describe, expect, test } from "vitest";
import { validatePipe } from "./index.js";
import { platforms, serve } from "./testing/serve.js";

describe.each(platforms)("on %s", (platform) => {
  test("any value binds back from a form, in any style of names", async () => {
    const forms = boundForms(60);
    const controllers = forms.map(({ schema }, at) => {
      @Controller(`${at}`)
      class Forms {
        @Post()
        submit(@Body(validatePipe(schema)) body) {
          return body;
        }
      }
      return Forms;
    });
    const send = await serve({ platform, controllers });
    for (const [at, { fields, value }] of forms.entries()) {
      const form = `${new URLSearchParams(fields)}`;
      expect((await send(`/${at}`, urlencoded(form))).body, form).toEqual(value);
    }
  });

  test("look-ups wait for all of the path's parameters", async () => {
    const asked = [];
    const User = object({ name: string(checkAsync(async (name) => asked.push(name) > 0)) });
    @Controller()
    class Users {
      @Post(":id")
      update(
        @Body(validatePipe(User)) user,
        @Body("name", validatePipe(User.shape.name)) _name,
        @Param("id", validatePipe(integer())) _id,
        @Param(validatePipe(object({ id: integer(min(1)) }))) _all,
      ) {
        return user;
      }
    }
    const send = await serve({ platform, controllers: [Users] });
    expect((await send("/0", json({ name: "a" }))).found).toEqual([["params", "id", "min"]]);
    expect(asked).toEqual([]);
    expect([(await send("/1", json({ name: "a" }))).body, asked]).toEqual([{ name: "a" }, ["a", "a"]]);
  });
});

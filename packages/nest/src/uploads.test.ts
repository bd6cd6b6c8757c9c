import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Body, Controller, Post, Query, UploadedFile, UseInterceptors } from "@nestjs/common";
import * as onExpress from "@nestjs/platform-express";
import { file, integer, min, notBlank, ValidationError, violation } from "@proviso/core";
import { field } from "@proviso/core/classes";
import { fileSize } from "@proviso/core/files";
import { json, multipart } from "@proviso/testing/http";
import { afterAll, describe, expect, test } from "vitest";
import { validatePipe } from "./index.js";
import { Page } from "./testing/models.js";
import { shared, version } from "./testing/serve.js";

class Application {
  @field(integer(min(18))) age: number;
  @field(file(fileSize({ max: 10 })).optional()) cv?: File;
}

const cv = (size) => ["cv", new File(["x".repeat(size)], "cv.txt")];

// Nest 11 has no upload interceptors for Fastify.
const interceptors = [["Express", onExpress]];
if (version >= 12) interceptors.push(["Fastify", await import("@nestjs/platform-fastify")]);

describe.each(interceptors)("uploads on %s", (platform, { FileInterceptor }) => {
  const folder = mkdtempSync(join(tmpdir(), "proviso-uploads-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  @Controller()
  class Routes {
    @Post("memory")
    @UseInterceptors(FileInterceptor("cv", { limits: { fileSize: 100 } }))
    async memory(@Query() _page: Page, @Body() form: Application, @UploadedFile() record) {
      return [form.age, await form.cv?.text(), record?.originalname];
    }

    @Post("disk")
    @UseInterceptors(FileInterceptor("cv", { dest: folder }))
    async disk(@Body("cv", validatePipe(file(fileSize({ max: 10 })))) upload: File) {
      if (upload.size === 1) throw new ValidationError([violation(notBlank(), ["cv"])]);
      return [await upload.text()];
    }

    @Post("unparsed")
    unparsed(@Body() _form: Application) {}
  }

  const send = shared({ platform, controllers: [Routes] });

  test("a file joins the body, whose other fields are read as text", async () => {
    expect((await send("/memory", multipart(["age", "20"], cv(3)))).body).toEqual([20, "xxx", "cv.txt"]);
    expect((await send("/memory", multipart(["age", "20"]))).body).toEqual([20, null, null]);
    expect((await send("/memory", json({ age: 20 }))).body).toEqual([20, null, null]);
  });

  test("a file's violations are in the one answer", async () => {
    const { found } = await send("/memory?page=0", multipart(["age", "3"], cv(11)));
    expect(found).toEqual([
      ["query", "page", "min"],
      ["body", "age", "min"],
      ["body", "cv", "fileSize"],
    ]);
  });

  test("the parser's own limits are answered with problem details", async () => {
    const large = await send("/memory", multipart(cv(101)));
    expect(large.body).toMatchObject({ status: 413, detail: expect.stringMatching(/^A file is too large/) });
    const stray = await send("/memory", multipart(["photo", new File(["x"], "a.png")]));
    expect(stray.body).toMatchObject({ status: 400, detail: 'A file was not expected (field "photo")' });
  });

  test("a refused request's file is deleted, and an accepted one's is kept", async () => {
    expect((await send("/disk", multipart(cv(11)))).found).toEqual([["body", "cv", "fileSize"]]);
    expect((await send("/disk", multipart(cv(1)))).status).toBe(400);
    expect(readdirSync(folder)).toEqual([]);
    expect((await send("/disk", multipart(cv(2)))).body).toEqual(["xx"]);
    expect(readdirSync(folder)).toHaveLength(1);
  });

  test("a form that no interceptor read is refused", async () => {
    expect((await send("/unparsed", multipart(["age", "20"], cv(3)))).status).toBe(415);
  });
});

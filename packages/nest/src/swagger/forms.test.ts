import { Body, Controller, Post, UseInterceptors } from "@nestjs/common";
import { AnyFilesInterceptor } from "@nestjs/platform-express";
import { ApiBody, ApiConsumes, ApiHideProperty, DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { array, file, integer, object, string } from "@proviso/core";
import { field } from "@proviso/core/classes";
import { objectionsTo } from "@proviso/testing/openapi";
import SwaggerClient from "swagger-client";
import { expect, test } from "vitest";
import { serve, version } from "../testing/serve.js";

const URLENCODED = "application/x-www-form-urlencoded";

class Album {
  @field(array(string())) tags: string[];
  @field(object({ min: integer() })) price: { min: number };
}

class Upload extends Album {
  @field(file()) cover: File;
}

@Controller()
class Albums {
  @Post("upload")
  @UseInterceptors(AnyFilesInterceptor())
  upload(@Body() { cover, ...album }: Upload) {
    return { ...album, cover: cover.name };
  }

  @Post("json")
  json(@Body() _album: Album) {}

  @Post("own")
  @ApiBody({ encoding: { cover: { contentType: "image/png" } } })
  own(@Body() _album: Upload) {}
}

class Draft extends Upload {
  @ApiHideProperty() @field(array(string())) flags: string[];
}

@Controller()
@ApiConsumes(URLENCODED)
class Forms {
  @Post("form")
  form(@Body() album: Album) {
    return album;
  }

  @Post("draft")
  draft(@Body() _draft: Draft) {}
}

async function serveApi() {
  const { app, origin } = await serve({ controllers: [Albums, Forms] });
  const document = SwaggerModule.createDocument(app, new DocumentBuilder().addServer(origin).build());
  const spec = JSON.parse(JSON.stringify(document));
  expect(await objectionsTo(spec)).toBeUndefined();
  return spec;
}

test("Swagger UI's client sends a form's lists and objects as the server reads them", async () => {
  const { spec } = await SwaggerClient.resolve({ spec: await serveApi() });
  const call = async (operationId, requestBody) =>
    (await SwaggerClient.execute({ spec, operationId, requestBody })).body;
  const album = { tags: ["x,y", "z"], price: { min: 1 } };
  const cover = new File(["a"], "a.png");
  expect(await call("Albums_upload", { ...album, cover })).toEqual({ ...album, cover: "a.png" });
  expect(await call("Forms_form", album)).toEqual(album);
});

test("a JSON body has no encoding, and a route's own joins that of its fields", async () => {
  const { paths } = await serveApi();
  expect(Object.keys(paths["/json"].post.requestBody.content["application/json"])).toEqual(["schema"]);
  expect(paths["/own"].post.requestBody.content["multipart/form-data"].encoding).toEqual({
    tags: { style: "form", explode: true },
    price: { style: "deepObject", explode: true },
    cover: { contentType: "image/png" },
  });
});

// In 11, `@ApiHideProperty` leaves no mark.
test.runIf(version >= 12)("the encoding does not name a hidden field", async () => {
  const { paths } = await serveApi();
  expect(Object.keys(paths["/draft"].post.requestBody.content["multipart/form-data"].encoding)).toEqual([
    "tags",
    "price",
  ]);
});

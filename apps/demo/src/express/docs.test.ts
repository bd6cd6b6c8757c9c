import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { objectionsTo, typesFor } from "@proviso/testing/openapi";
import { expect, onTestFinished, test } from "vitest";
import { fetchJson } from "../testing/protocols.js";
import { serve } from "../testing/serve.js";

const MODULES = fileURLToPath(new URL("../../node_modules", import.meta.url));

const documentOf = async ({ url }) => (await fetch(`${url}/openapi.json`)).json();

test("an independent validator accepts the document", async () => {
  const document = await documentOf(await serve());
  expect(await objectionsTo(document)).toBeUndefined();
  expect(Object.keys(document.paths["/api/users"].post.responses)).toEqual(["201", "400", "409"]);
  expect(Object.keys(document.paths["/api/documents"].post.requestBody.content)).toEqual(["multipart/form-data"]);
});

test.each([
  ["/api/fridge/food", "FridgeFood"],
  ["/api/guests", "VipGuest"],
  ["/api/stays", "Dates"],
])("%s accepts the document's examples, and answers with the documented fields", async (path, name) => {
  const demo = await serve();
  const { paths, components } = await documentOf(demo);
  const fields = Object.entries(components.schemas[name].properties);
  const { status, body } = await fetchJson(
    demo.url + path,
    Object.fromEntries(fields.map(([key, { examples }]) => [key, examples?.[0]])),
  );
  const answer = paths[path].post.responses[status].content["application/json"].schema.$ref.split("/").at(-1);
  expect(Object.keys(body).sort()).toEqual(components.schemas[answer].required.sort());
});

test("a client that openapi-typescript has typed compiles, and calls the demo", async () => {
  const demo = await serve();
  // In there it finds openapi-fetch.
  const folder = mkdtempSync(join(MODULES, ".client-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [] };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module" }));
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["client.ts"] }));
  writeFileSync(join(folder, "api-types.ts"), await typesFor(await documentOf(demo)));
  cpSync(new URL("../testing/typed-client.ts", import.meta.url), join(folder, "client.ts"));

  const { status, stdout } = spawnSync(join(MODULES, ".bin/tsc"), ["-p", folder], { encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
  const { useApi } = await import(join(folder, "client.js"));
  expect(await useApi(demo.url)).toEqual({
    refrigerated: false,
    refusal: [["foodCategory", "category"]],
    names: ["beans"],
    employee: "Ada",
  });
});

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { afterAll, expect, it } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "proviso-identifiers-"));
afterAll(() => rmSync(folder, { recursive: true }));

const quotedPath = (path) => JSON.stringify(fileURLToPath(new URL(path, import.meta.url)));

async function bundle(source, options) {
  const input = join(folder, "entry.js");
  writeFileSync(input, source);
  const { output } = await build({ input, output: { file: join(folder, "bundle.cjs"), format: "cjs" }, ...options });
  return output[0];
}

it.each([
  ["bic, countryCode, currencyCode, ean, isbn, luhn", []],
  ["creditCard", ["credit-card-type"]],
  ["iban", ["ibantools"]],
  ["phone", ["libphonenumber-js"]],
  ["postalCode", ["postal-code-checker"]],
])("a bundle of %s holds only the packages %j", async (names, packages) => {
  const { moduleIds } = await bundle(`export { ${names} } from ${quotedPath("./index.ts")};`);
  expect([...new Set(moduleIds.flatMap((id) => /.*node_modules.([\w-]+)/.exec(id)?.[1] ?? []))]).toEqual(packages);
});

it("nationalId loads without stdnum, and says what to install when it is used", async () => {
  const source = `
    import { nationalId } from ${quotedPath("./national-id/index.ts")};
    try {
      nationalId({ country: "BR", type: "cpf" });
    } catch (error) {
      console.log(String(error));
    }`;
  await bundle(source, { external: ["stdnum"] });
  // The test runner's NODE_PATH would lead to the workspace's stdnum.
  const printed = execFileSync(process.execPath, [join(folder, "bundle.cjs")], { encoding: "utf8", env: {} });
  expect(printed).toBe(
    "DefinitionError: Constraint nationalId: it needs the package stdnum, which is not installed: run npm install stdnum\n",
  );
});

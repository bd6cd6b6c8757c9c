import { strictEqual, throws } from "node:assert";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createValidator, DefinitionError, integer, min } from "@proviso/core";
import { loadBundles } from "@proviso/core/node";

export function use() {
  const folder = mkdtempSync("messages-");
  // The subpath and the main entry share one copy of core.
  throws(() => loadBundles(folder), DefinitionError);

  writeFileSync(join(folder, "ValidationMessages_de.properties"), "min.message = nicht \\u00fcber \\\n  {value}\n");
  writeFileSync(join(folder, "ValidationMessages_fr.json"), '{ "min.message": "au moins {value}" }');
  const validator = createValidator({ bundles: loadBundles(folder) });
  const messageIn = (locale: string) => validator.validate(integer(min(18)), 3, { locale }).violations[0]?.message;
  strictEqual(messageIn("de"), "nicht über 18");
  strictEqual(messageIn("fr"), "au moins 18");
}

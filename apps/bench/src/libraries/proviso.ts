import type { AnySchema, Result } from "@proviso/core";
import { type Contender, failed, passed, type Variants } from "../contender.js";
import type { Rules } from "../loads/flat.js";
import { type LoadName, loads } from "../loads/index.js";
import type { Core, Load } from "../loads/load.js";
import { userDefined, withContext, withRegExp } from "./proviso-rules.js";

const count = (result: Result<unknown>) => (result.valid ? passed(result.value) : failed(result.violations));

type Variant = (p: Core, name: LoadName) => Contender | undefined;

/** The load's own schema, under the given `validate`. */
const through =
  (validateOf: (p: Core) => Core["validate"]): Variant =>
  (p, name) => {
    const load: Load = loads[name];
    const [validate, schema, options] = [validateOf(p), load.proviso(p), load.provisoOptions];
    return options ? (input) => count(validate(schema, input, options)) : (input) => count(validate(schema, input));
  };

const takesRules = (name: LoadName) => name === "flat" || name === "order";

const withRules =
  (rulesOf: (p: Core) => Rules): Variant =>
  (p, name) => {
    if (!takesRules(name)) return undefined;
    const { validate } = p;
    const schema: AnySchema = loads[name].proviso(p, rulesOf(p));
    return (input) => count(validate(schema, input));
  };

const grouped =
  (rulesOf: (p: Core) => Rules): Variant =>
  (p, name) => {
    if (!takesRules(name)) return undefined;
    const { validate } = p;
    const Checkout = p.group("Checkout", { extends: [p.Default] });
    const schema: AnySchema = loads[name].proviso(p, rulesOf(p), { groups: [Checkout] });
    // The options and their array are made for each call, as callers write them.
    return (input) => count(validate(schema, input, { groups: [Checkout] }));
  };

const ways: Record<string, Variant> = {
  Proviso: through((p) => p.validate),
  "Proviso, user-defined": withRules(userDefined),
  "Proviso, own RegExp": withRules(withRegExp),
  "Proviso, reading the context": withRules(withContext),
  "Proviso, grouped": grouped((p) => p),
  "Proviso, user-defined and grouped": grouped(userDefined),
  "Proviso, without limits": through((p) => p.createValidator({ limits: { values: Infinity } }).validate),
  "Proviso, codegen: false": through((p) => p.createValidator({ codegen: false }).validate),
};

export const variants: Variants = Object.fromEntries(
  Object.entries(ways).map(([title, way]) => [title, async (name, core) => way(await import(core), name)]),
);

import bundles from "virtual:bundles";
import * as core from "@proviso/core";
import * as classes from "@proviso/core/classes";
import * as files from "@proviso/core/files";
import * as identifiers from "@proviso/core/identifiers";

const MODULES = new Map<string, object>([
  ["@proviso/core", core],
  ["@proviso/core/classes", classes],
  ["@proviso/core/files", files],
  ["@proviso/core/identifiers", identifiers],
]);

function require(specifier: string): object {
  const bundle = bundles.find(({ locale }) => specifier === `@proviso/core/locales/${locale}`);
  const module = bundle ? { __esModule: true, default: bundle } : MODULES.get(specifier);
  if (!module) throw new Error(`"${specifier}" is not in the playground, which has ${[...MODULES.keys()].join(", ")}`);
  // Nothing has checked the types, and a mistyped name would be reported as "(0, core_1.name) is not a function".
  return new Proxy(module, {
    get(target, name) {
      if (name in target || name === "__esModule") return Reflect.get(target, name);
      throw new Error(`"${specifier}" has no export named ${String(name)}`);
    },
  });
}

type CallOptions = Pick<core.AdapterOptions<unknown>, "groups" | "failFast" | "expose">;

/** What every adapter is given. */
type Options = CallOptions & { readonly validator: core.Validator };

export interface Rules {
  readonly schema: core.Schema<unknown>;
  readonly options: Options;
}

export function optionsOf(given: CallOptions & core.ValidatorOptions = {}): Options {
  const { groups, failFast, expose, ...rest } = given;
  const validator = core.createValidator({ ...rest, bundles: [...bundles, ...(rest.bundles ?? [])] });
  return { validator, ...(groups && { groups }), ...(failFast && { failFast }), ...(expose && { expose }) };
}

/** Runs the visitor's module, which has been compiled to CommonJS. */
export async function loadRules(compiled: string): Promise<Rules> {
  const exports: { default?: core.Schema<unknown>; options?: CallOptions & core.ValidatorOptions } = {};
  await new Function("require", "exports", `return (async () => {${compiled}\n})()`)(require, exports);
  const schema = exports.default;
  if (!schema?.["~standard"]) throw new Error("Export the schema to check: export default object({ … })");
  return { schema, options: optionsOf(exports.options) };
}

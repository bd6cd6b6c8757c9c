import { resolve } from "node:path";
import { type AnyConstraintFactory, Default, DefinitionError, type Group, type Sequence } from "@proviso/core";
import { refuse } from "../definition-error.js";
import type { Options } from "../options.js";
import type { Untyped } from "../read/rule.js";
import { RESERVED_NAMES } from "../sdl/reserved-names.js";
import { isFactory, vocabularyOf } from "../sdl/vocabulary.js";
import { isIdentifier } from "./code.js";

/** What the module that `importFrom` names has for the SDL, by the names of its exports. */
export interface UserModule {
  readonly specifier: string;
  readonly constraints: ReadonlyMap<string, AnyConstraintFactory>;
  readonly groups: ReadonlyMap<string, Group | Sequence>;
  readonly schemas: ReadonlyMap<string, Untyped>;
}

/** The options that a server with this module's rules has. Generated code is what checks the services' types. */
export const optionsOf = ({ constraints, groups }: Pick<UserModule, "constraints" | "groups">) =>
  ({ constraints: [...constraints.values()], knownGroups: [...groups.values()] }) as Options;

/** The module may also export constraints that no server could list, for use in TypeScript. */
function isOwnArgument(value: unknown): value is AnyConstraintFactory {
  if (!isFactory(value) || RESERVED_NAMES.includes(value.definition.name)) return false;
  try {
    vocabularyOf(optionsOf({ constraints: new Map([["", value]]), groups: new Map() }));
    return true;
  } catch (error) {
    if (error instanceof DefinitionError) return false;
    throw error;
  }
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

const isGroup = (value: unknown): value is Group | Sequence =>
  isObject(value) && value !== Default && "kind" in value && (value.kind === "group" || value.kind === "sequence");

const isSchema = (value: unknown): value is Untyped => isObject(value) && "~def" in value;

async function exportsOf(specifier: string, importer: string): Promise<object> {
  const { createJiti } = await import("jiti");
  // Without caches, so that a watching generator sees each change.
  const options = { moduleCache: false, fsCache: false, interopDefault: false, tsconfigPaths: true };
  try {
    return await createJiti(resolve(importer), options).import<object>(specifier);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new DefinitionError(`importFrom: ${importer} cannot import ${specifier}: ${reason}`, { cause });
  }
}

/** Runs the module, which may be TypeScript, as the generated file would import it. */
export async function loadUserModule(specifier: unknown, outputFile: string): Promise<UserModule> {
  if (specifier === undefined) return { specifier: "", constraints: new Map(), groups: new Map(), schemas: new Map() };
  if (typeof specifier !== "string" || !specifier) refuse('importFrom takes one module, such as "./rules.js"');
  const named = Object.entries(await exportsOf(specifier, outputFile)).filter(
    ([name]) => isIdentifier(name) && name !== "default",
  );
  const those = <T>(test: (value: unknown) => value is T) =>
    new Map(named.flatMap(([name, value]) => (test(value) ? [[name, value] as const] : [])));
  return { specifier, constraints: those(isOwnArgument), groups: those(isGroup), schemas: those(isSchema) };
}

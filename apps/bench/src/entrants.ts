import { type LoadName, loadNames, loads } from "./loads/index.js";

/** A variant from a file of libraries/, and the loads that it runs. */
export interface Entrant {
  readonly variant: string;
  readonly file: string;
  readonly loads: readonly LoadName[];
}

const MAIN: LoadName[] = ["flat", "order"];
/** The loads that every library runs. */
export const COMMON: readonly LoadName[] = ["flat", "varied", "order", "formats"];

const entrant = (variant: string, file: string, loads: readonly LoadName[]): Entrant => ({ variant, file, loads });

export const entrants: readonly Entrant[] = [
  entrant("By hand", "by-hand", MAIN),
  entrant("Proviso", "proviso", loadNames),
  entrant("Proviso, user-defined", "proviso", MAIN),
  entrant("Proviso, own RegExp", "proviso", MAIN),
  entrant("Proviso, reading the context", "proviso", MAIN),
  entrant("Proviso, grouped", "proviso", MAIN),
  entrant("Proviso, user-defined and grouped", "proviso", MAIN),
  entrant("Proviso, codegen: false", "proviso", COMMON),
  entrant("Proviso, standard decorators", "proviso-classes", MAIN),
  entrant("Proviso, experimentalDecorators", "proviso-classes", MAIN),
  entrant(
    "Ajv",
    "ajv",
    loadNames.filter((name) => "ajv" in loads[name]),
  ),
  entrant("Zod, compiled", "zod", loadNames),
  entrant("Zod", "zod", COMMON),
  entrant("ArkType", "arktype", COMMON),
  entrant("ArkType, deleting undeclared keys", "arktype", MAIN),
  entrant("TypeBox", "typebox", COMMON),
  entrant("Valibot", "valibot", COMMON),
  entrant("class-validator", "class-validator", COMMON),
];

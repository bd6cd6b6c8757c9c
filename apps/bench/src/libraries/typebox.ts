import { Compile } from "typebox/compile";
import { type Contenders, failed, passed } from "../loads.js";
import { jsonSchemas } from "./ajv.js";

// TypeBox's types are JSON Schema, so its compiler takes the same documents as Ajv's.
export const variants = {
  TypeBox: (): Contenders =>
    Object.fromEntries(
      Object.entries(jsonSchemas).map(([load, schema]) => {
        const compiled = Compile(schema);
        return [load, (input: unknown) => (compiled.Check(input) ? passed(input) : failed(compiled.Errors(input)))];
      }),
    ),
};

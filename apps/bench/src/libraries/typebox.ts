import { Compile } from "typebox/compile";
import { failed, passed, type Variants } from "../contender.js";
import { loads } from "../loads/index.js";

// TypeBox's types are JSON Schema, so its compiler takes the same documents as Ajv's.
export const variants: Variants = {
  TypeBox(name) {
    const compiled = Compile(loads[name].ajv?.schema as object);
    return (input) => (compiled.Check(input) ? passed(input) : failed(compiled.Errors(input)));
  },
};

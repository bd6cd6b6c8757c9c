import { Ajv } from "ajv";
import ajvFormats from "ajv-formats";
import { failed, passed, type Variants } from "../contender.js";
import { loads } from "../loads/index.js";
import type { Load } from "../loads/load.js";

export const variants: Variants = {
  Ajv(name) {
    const { ajv }: Load = loads[name];
    if (!ajv) return undefined;
    const check = ajvFormats.default(new Ajv({ allErrors: true, ...ajv.options })).compile(ajv.schema);
    return (input) => (check(input) ? passed(input) : failed(check.errors ?? []));
  },
};

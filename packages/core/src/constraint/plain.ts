import { checkOf, plainValidator } from "../plan/check.js";
import type { Kind } from "../value/kind.js";
import { type BoundValidator, type Mechanics, type Use, validatorFor } from "./constraint.js";
import type { DefineSync } from "./define-types.js";
import { definitionOf, factoryOf } from "./factory.js";

const skips = ({ definition }: Use, kind: Kind | "null") => kind === "null" && !definition.checksNull;

const plain: Mechanics = {
  initialise: ({ definition, attributes }, kind) =>
    plainValidator(definition.validatedBy?.[kind]?.(attributes) as BoundValidator["test"]),
  checksOf(use, kind, { node }) {
    if (skips(use, kind)) return [];
    const validator = validatorFor(use, kind === "null" ? (node.kind ?? kind) : kind);
    return validator && [checkOf(use, kind, validator)];
  },
  keywordsOf: (use, kind) =>
    skips(use, kind) ? {} : !!validatorFor(use, kind) && use.definition.jsonSchema?.(use.attributes, kind),
};

/**
 * `defineConstraint` for a built-in whose validators take only the value and return a boolean, and which names no
 * field. It runs no faster, but brings less of the engine into a bundle.
 */
export const definePlain: DefineSync = (given) => factoryOf(definitionOf(given), plain);

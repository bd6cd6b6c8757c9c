// Writes constraint.graphql, from which linters, editors and composers read the directives. Run it after tsc.
import { writeFileSync } from "node:fs";
import { constraintDirective } from "./dist/index.js";

writeFileSync(new URL("constraint.graphql", import.meta.url), constraintDirective().typeDefs);

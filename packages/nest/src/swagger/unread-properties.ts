import type { Type } from "@nestjs/common";
import { classesIn, schemaOfClass } from "@proviso/core/adapter";
import type { Handler } from "../handler/read-handler.js";
import type { Finding } from "../handler/start-up-report.js";
import { otherPropertiesOf } from "./declared-class.js";

function unreadIn(Class: Type): Finding[] {
  if (schemaOfClass(Class)?.["~def"].unknownKeys === "keep") return [];
  return otherPropertiesOf(Class)
    .filter(([name, { readOnly }]) => !readOnly && !(name in Class.prototype))
    .map(([name]) => ({
      problem: `${Class.name}.${name} is in the Swagger document but has no @field, so no handler gets it.`,
      mend: "Give it a @field or, if only responses have it, @ApiProperty({ readOnly: true }).",
      isWarning: true,
    }));
}

/** Warns of each property that the document asks a route's clients for, and that the check then drops. */
export function unreadPropertiesOf({ kinds, parameters }: Handler): Finding[] {
  if (!kinds.includes("route")) return [];
  return parameters.flatMap(({ schema }) => (schema ? classesIn(schema).data.flatMap(unreadIn) : []));
}

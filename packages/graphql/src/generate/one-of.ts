import type { ConstraintDescription, Description } from "@proviso/core";

/** Whether an object always asks what `@oneOf` does: exactly one of its fields, none of which is required or filled in. */
export function isOneOf({ fields = {}, constraints }: Description): boolean {
  const names = Object.keys(fields);
  const coversAll = ({ code, attributes: { fields: named }, groups, payload }: ConstraintDescription) =>
    code === "exactlyOneOf" &&
    groups.includes("Default") &&
    payload.severity !== "warning" &&
    Array.isArray(named) &&
    names.every((name) => named.includes(name));
  const isOptional = (field: Description) => field.optional && !("default" in field) && !field.computedDefault;
  return constraints.some(coversAll) && Object.values(fields).every(isOptional);
}

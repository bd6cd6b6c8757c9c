// What class-validator knows of a class, read from the register that it keeps on the global object.

interface Entry {
  readonly type: string;
  readonly propertyName: string;
}

interface Register {
  getTargetValidationMetadatas(Class: unknown, schema: undefined, always: boolean, strictGroups: boolean): Entry[];
}

function entriesOf(type: unknown): Entry[] {
  const register: Register | undefined = Reflect.get(globalThis, "classValidatorMetadataStorage");
  return register && typeof type === "function"
    ? register.getTargetValidationMetadatas(type, undefined, true, false)
    : [];
}

/** The fields of a class, its parents' included, that have decorators of class-validator's. */
export const classValidatorFields = (type: unknown): string[] => [
  ...new Set(entriesOf(type).map(({ propertyName }) => propertyName)),
];

/** Whether it has more than `@IsOptional` and `@ValidateIf`, which `PartialType` adds to any class. */
export const hasClassValidatorRules = (type: unknown): boolean =>
  entriesOf(type).some((entry) => entry.type !== "conditionalValidation");

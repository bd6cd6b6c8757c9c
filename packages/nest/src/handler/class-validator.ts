// What class-validator knows of a class, read from the register that it keeps on the global object.

interface Register {
  getTargetValidationMetadatas(
    Class: unknown,
    schema: undefined,
    always: boolean,
    strictGroups: boolean,
  ): { readonly propertyName: string }[];
}

/** The fields of a class, its parents' included, that have decorators of class-validator's. */
export function classValidatorFields(type: unknown): string[] {
  const register: Register | undefined = Reflect.get(globalThis, "classValidatorMetadataStorage");
  if (!register || typeof type !== "function") return [];
  const rules = register.getTargetValidationMetadatas(type, undefined, true, false);
  return [...new Set(rules.map(({ propertyName }) => propertyName))];
}

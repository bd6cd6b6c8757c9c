import { createParamDecorator, SetMetadata } from "@nestjs/common";
import { DefinitionError, type Group, type Sequence } from "@proviso/core";

export const GROUPS = "proviso:groups";
export const WARNINGS = "proviso:warnings";
export const UNCHECKED = "proviso:unchecked";

/** The key under which a method notes that one of its parameters is `@Unchecked()`. */
export const uncheckedAt = (index: number): string => `${UNCHECKED}:${index}`;

/**
 * The groups and sequences to run in a handler, or in each handler of a class that names none of its own.
 *
 * @example
 * ```ts
 * import { Body, Put } from "@nestjs/common";
 * const OnUpdate = group("OnUpdate", { extends: [Default] });
 * class User {@field(integer(notNull({ groups: [OnUpdate] })).optional()) id?: number}
 * class Users {@Put()@Groups(OnUpdate) update(@Body() user: User) {}}
 * ```
 */
export function Groups(...groups: [Group | Sequence, ...(Group | Sequence)[]]): ClassDecorator & MethodDecorator {
  if (groups.length === 0) throw new DefinitionError("@Groups takes at least one group");
  return SetMetadata(GROUPS, groups);
}

/**
 * Makes Proviso disregard the type of a parameter, or of each one in a method or class: a class is not checked, and an
 * erased one does not stop the application. A schema that a parameter is given still applies. It does not reach
 * the methods that a subclass declares.
 *
 * @example
 * ```ts
 * import { Body, Post } from "@nestjs/common";
 * class Hooks {@Post() receive(@Unchecked()@Body() event: unknown) {}}
 * ```
 */
export function Unchecked(): ClassDecorator & MethodDecorator & ParameterDecorator {
  return (target: object, method?: string | symbol, index?: unknown): undefined => {
    if (method === undefined) Reflect.defineMetadata(UNCHECKED, true, target);
    else Reflect.defineMetadata(typeof index === "number" ? uncheckedAt(index) : UNCHECKED, true, target, method);
  };
}

/** Stands for the warnings until the module takes its place. Without the module, nothing has been checked. */
const warnings = /* @__PURE__ */ createParamDecorator((): readonly never[] => []);

/**
 * Gives a handler the warnings that the check of its parameters found.
 *
 * @example
 * ```ts
 * import { Body, Post } from "@nestjs/common";
 * class Food {@field(integer(max(900, { payload: { severity: "warning" } }))) calories!: number}
 * class Foods {@Post() add(@Body() food: Food,@Warnings() warnings: RequestViolation[]) {}}
 * ```
 */
export function Warnings(): ParameterDecorator {
  return warnings(WARNINGS);
}

import type { Type } from "@nestjs/common";
import type { AnySchema } from "@proviso/core";

export const isClass = (type: unknown): type is Type => typeof type === "function" && type.prototype !== undefined;

/** A class and its parents, the nearest first. Empty for what is no class. */
export const lineageOf = (type: unknown): Type[] =>
  isClass(type) ? [type, ...lineageOf(Object.getPrototypeOf(type))] : [];

/** The names of an object schema's fields, a class's inherited ones too. Empty for any other schema. */
export const fieldsOf = (schema: AnySchema | undefined): string[] =>
  schema && "shape" in schema ? Object.keys(schema.shape as object) : [];

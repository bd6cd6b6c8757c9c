import type { Type } from "@nestjs/common";
import { schemaOfClass } from "@proviso/core/adapter";
import { hasClassValidatorRules } from "./class-validator.js";
import { lineageOf } from "./classes.js";

// `PartialType` and its like, from @nestjs/mapped-types, @nestjs/swagger and @nestjs/graphql. They copy no `@field`.

const MAPPED_NAME = /^(?:(?:Deep)?Partial|Pick|Omit|Intersection)(?:[A-Z]|$)/;

/** An application's own mapped types have other names, but are built with the same function. */
const isMapped = (Class: Type): boolean =>
  MAPPED_NAME.test(Class.name) || Function.prototype.toString.call(Class).includes("inheritPropertyInitializers");

/**
 * The classes that a mapped type was made from, at any depth. It keeps no reference to them, but its constructor makes
 * one of each and lists its properties. So `Object.getOwnPropertyNames` is watched for that one synchronous call.
 */
function sourcesOf(Mapped: Type): unknown[] {
  const sources: unknown[] = [];
  const { getOwnPropertyNames } = Object;
  Reflect.set(Object, "getOwnPropertyNames", (instance: object) => {
    sources.push(instance.constructor);
    return getOwnPropertyNames(instance);
  });
  try {
    new Mapped();
  } catch {
    // Its sources stay unknown.
  } finally {
    Reflect.set(Object, "getOwnPropertyNames", getOwnPropertyNames);
  }
  return sources;
}

/** Whether a class is or extends a mapped type of a class with `@field`s. If that cannot be told, one without rules counts. */
export function dropsFields(type: unknown): boolean {
  return lineageOf(type).some((Class) => {
    if (!isMapped(Class) || schemaOfClass(Class)) return false;
    const sources = sourcesOf(Class);
    if (sources.length > 0) return sources.some(schemaOfClass);
    return Class !== type && !hasClassValidatorRules(Class);
  });
}

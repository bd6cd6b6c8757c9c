import { RequestMethod } from "@nestjs/common";
import { type AnySchema, DefinitionError } from "@proviso/core";
import { type RequestPart, schemaOfClass } from "@proviso/core/adapter";
import type { RequestedGroups } from "../options.js";
import { lineageOf } from "./classes.js";
import { GROUPS, UNCHECKED, uncheckedAt, WARNINGS } from "./decorators.js";
import {
  type HandlerKind,
  kindsOf,
  type Method,
  metadataOf,
  pipesOf,
  type RouteParameter,
  slotsOf,
  typesOf,
} from "./nest-metadata.js";
import { schemaIn } from "./validate-pipe.js";

export interface Parameter {
  readonly slot: RouteParameter;
  /** Where the client's data comes from. A message's payload and a resolver's arguments count as a body. */
  readonly part: RequestPart | undefined;
  /** The one field of its part that it takes. */
  readonly field: string | undefined;
  /** Its type at run time. */
  readonly type: unknown;
  /** What Proviso checks it with. */
  readonly schema: AnySchema | undefined;
  /** Its schema is that of its class. */
  readonly byClass: boolean;
  /** Where it is marked `@Unchecked()`. A mark in a parent of the class that declares the method exempts nothing. */
  readonly unchecked: "here" | "in a parent" | undefined;
}

/** A method that Nest calls with a client's data. */
export interface Handler extends Method {
  /** Empty if it belongs to a package that Proviso does not know. */
  readonly kinds: readonly HandlerKind[];
  readonly groups: RequestedGroups;
  readonly parameters: readonly Parameter[];
}

/** By Nest's numbers for the sources of parameters. Outside HTTP, only 3 is the client's. */
const PARTS: Readonly<Record<string, RequestPart>> = { 3: "body", 4: "query", 5: "params", 6: "headers" };
const UPLOADS = ["8", "9"];

/** Such as `PUT /users/:id (UsersController.update)`. */
export function titleOf(method: Method): string {
  const place = `${method.Class.name}.${method.name}`;
  if (!kindsOf(method).includes("route")) return place;
  const steps = [Reflect.getMetadata("path", method.Class), metadataOf("path", method)].map((one) => [one].flat()[0]);
  const path = steps.join("/").split("/").filter(Boolean).join("/");
  return `${RequestMethod[metadataOf("method", method)]} /${path} (${place})`;
}

export const placeOf = (method: Method, { index }: RouteParameter): string =>
  `${titleOf(method)}: parameter ${index + 1}`;

function refuseParameter(method: Method, slot: RouteParameter, problem: string): never {
  throw new DefinitionError(`${placeOf(method, slot)} ${problem}`);
}

export const takesWarnings = ({ slot }: Parameter): boolean => slot.data === WARNINGS;

/** From among its pipes, or from Nest 12's `{ schema }`. */
function schemaGivenTo(method: Method, slot: RouteParameter): AnySchema | undefined {
  const [first, ...later] = (slot.pipes ?? []).map(schemaIn);
  if (later.some(Boolean) || (first && slot.schema)) {
    const mend =
      "Proviso checks what was sent, so put it first. A default, a conversion or a further rule goes in its schema.";
    refuseParameter(method, slot, `has a pipe or schema before validatePipe. ${mend}`);
  }
  return first ?? schemaIn(slot.schema);
}

function uncheckedWhere({ Class, name }: Method, { index }: RouteParameter): Parameter["unchecked"] {
  const lineage = lineageOf(Class);
  const declaredAt = lineage.findIndex(({ prototype }) => Object.hasOwn(prototype, name));
  const markedAt = lineage.findIndex(
    (one) =>
      Reflect.hasOwnMetadata(UNCHECKED, one) ||
      [UNCHECKED, uncheckedAt(index)].some((mark) => Reflect.hasOwnMetadata(mark, one.prototype, name)),
  );
  if (markedAt < 0) return undefined;
  return markedAt <= declaredAt ? "here" : "in a parent";
}

function readParameter(method: Method, kinds: readonly HandlerKind[], key: string, slot: RouteParameter): Parameter {
  const [source = ""] = key.split(":");
  const part = kinds.includes("route") || (kinds.length > 0 && source === "3") ? PARTS[source] : undefined;
  const field = part && typeof slot.data === "string" && slot.data ? slot.data : undefined;
  const type = typesOf(method)?.[slot.index];
  const unchecked = uncheckedWhere(method, slot);

  const given = schemaGivenTo(method, slot);
  if (given && kinds.includes("route") && UPLOADS.includes(source)) {
    refuseParameter(method, slot, 'is an upload. Files join the body: write @Body("name", validatePipe(file(…))).');
  }
  if (given && !part && (!slot.factory || kinds.length === 0)) {
    refuseParameter(method, slot, "comes from where Proviso cannot check it. Call assertValid in the handler.");
  }
  let schema = given ?? (part && unchecked !== "here" ? schemaOfClass(type) : undefined);
  const byClass = schema !== given;
  // GraphQL has seen to it that an argument which is required is there.
  if (schema && byClass && field && kinds.includes("resolver")) schema = (schema as Nullable).nullish();
  return { slot, part, field, type, schema, byClass, unchecked };
}

/** Every schema has this method, which `AnySchema` leaves out. */
type Nullable = AnySchema & { nullish(): AnySchema };

/** Undefined for a method that is no handler. */
export function readHandler(method: Method): Handler | undefined {
  const kinds = kindsOf(method);
  const slots = Object.entries(slotsOf(method));
  if (kinds.length === 0 && slots.length === 0) return undefined;
  if (pipesOf(method).some(schemaIn)) {
    throw new DefinitionError(`${titleOf(method)}: validatePipe is in @UsePipes. Put it on the parameter it is for.`);
  }
  return {
    ...method,
    kinds,
    groups: metadataOf(GROUPS, method) ?? Reflect.getMetadata(GROUPS, method.Class),
    parameters: slots
      .map(([key, slot]) => readParameter(method, kinds, key, slot))
      .sort((one, other) => one.slot.index - other.slot.index),
  };
}

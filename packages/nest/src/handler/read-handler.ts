import { RequestMethod } from "@nestjs/common";
import { type AnySchema, DefinitionError } from "@proviso/core";
import { type RequestPart, schemaOfClass } from "@proviso/core/adapter";
import type { RequestedGroups } from "../options.js";
import { GROUPS, noWarnings, UNCHECKED, uncheckedAt } from "./decorators.js";
import { type HandlerKind, kindsOf, type Method, metadataOf, type Slot, slotsOf, typesOf } from "./nest-metadata.js";
import { SchemaPipe } from "./validate-pipe.js";

export interface Parameter {
  readonly slot: Slot;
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
  /** It is `@Unchecked()`. */
  readonly exempt: boolean;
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

export function refuseParameter(method: Method, { index }: Slot, problem: string): never {
  throw new DefinitionError(`${titleOf(method)}: parameter ${index + 1} ${problem}`);
}

export const takesWarnings = ({ slot }: Parameter): boolean => slot.factory === noWarnings;

/** From `validatePipe`, or from Nest 12's `{ schema }`. */
function schemaGivenTo(method: Method, slot: Slot): AnySchema | undefined {
  const [first, ...later] = slot.pipes ?? [];
  if (later.some((pipe) => pipe instanceof SchemaPipe) || (first instanceof SchemaPipe && slot.schema)) {
    const mend =
      "Proviso checks what was sent, so put it first. A default, a conversion or a further rule goes in its schema.";
    refuseParameter(method, slot, `has a pipe or schema before validatePipe. ${mend}`);
  }
  if (first instanceof SchemaPipe) return first.schema;
  // One that only has Proviso's name, as `validator.bind` gives, is refused by the start-up check.
  return slot.schema?.["~standard"]?.vendor === "proviso" ? (slot.schema as AnySchema) : undefined;
}

function readParameter(method: Method, kinds: readonly HandlerKind[], key: string, slot: Slot): Parameter {
  const { Class, name } = method;
  const [source = ""] = key.split(":");
  const part = kinds.includes("route") || (kinds.length > 0 && source === "3") ? PARTS[source] : undefined;
  const field = part && typeof slot.data === "string" && slot.data ? slot.data : undefined;
  const type = typesOf(method)?.[slot.index];
  const exempt =
    Reflect.hasMetadata(UNCHECKED, Class) ||
    [UNCHECKED, uncheckedAt(slot.index)].some((mark) => Reflect.hasMetadata(mark, Class.prototype, name));

  const given = schemaGivenTo(method, slot);
  if (given && kinds.includes("route") && UPLOADS.includes(source)) {
    refuseParameter(method, slot, 'is an upload. Files join the body: write @Body("name", validatePipe(file(…))).');
  }
  if (given && !part && (!slot.factory || kinds.length === 0)) {
    refuseParameter(method, slot, "comes from where Proviso cannot check it. Call assertValid in the handler.");
  }
  let schema = given ?? (part && !exempt ? schemaOfClass(type) : undefined);
  const byClass = schema !== given;
  // GraphQL has seen to it that an argument which is required is there.
  if (schema && byClass && field && kinds.includes("resolver")) schema = (schema as Nullable).nullish();
  return { slot, part, field, type, schema, byClass, exempt };
}

/** Every schema has this method, which `AnySchema` leaves out. */
type Nullable = AnySchema & { nullish(): AnySchema };

/** Undefined for a method that is no handler. */
export function readHandler(method: Method): Handler | undefined {
  const kinds = kindsOf(method);
  const slots = Object.entries(slotsOf(method));
  if (kinds.length === 0 && slots.length === 0) return undefined;
  const pipes: unknown[] = [metadataOf("__pipes__", method), Reflect.getMetadata("__pipes__", method.Class)].flat();
  if (pipes.some((pipe) => pipe instanceof SchemaPipe)) {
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

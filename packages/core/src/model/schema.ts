import { invalidDefinition } from "../errors.js";
import type { Key } from "../result/path.js";
import type { Parent } from "./container.js";
import type { RequestedGroups } from "./group.js";
import type { Node, Plan } from "./node.js";
import type { TitleAt } from "./run.js";
import { ofThisVersion, refuseEarlierDeclaration } from "./version.js";

/** A schema's plan for one kind of request, with its walkers. */
export interface Program {
  readonly version: string;
  readonly groups: RequestedGroups;
  /** Builds that check no version look for `coerce`, and so take no program of this one for theirs. */
  readonly bindsText: boolean;
  readonly codegen: boolean;
  readonly root: Plan;
  readonly titleAt: TitleAt;
}

/** Where a value is, when only a part of the input is validated. */
export interface Origin {
  readonly root: unknown;
  readonly titleAt: TitleAt;
  readonly parent: Parent;
  readonly key: Key;
}

/** Any schema, whatever its types and services. */
export interface AnySchema {
  readonly "~def": Node;
  /** They are kept here, not in a WeakMap, because the look-up is part of every call. */
  readonly "~programs": Program[];
  /** Exists only for the type checker. */
  readonly "~types"?: { readonly input: unknown; readonly output: unknown; readonly needs: (services: never) => void };
}

export function nodeOf(schema: AnySchema, role: string): Node {
  const node = schema?.["~def"];
  if (node) return ofThisVersion(node);
  refuseEarlierDeclaration(schema);
  return invalidDefinition(`${role} must be a schema, such as string() or fromStandard(…)`);
}

type Types<S extends AnySchema> = NonNullable<S["~types"]>;

/**
 * What a schema accepts.
 *
 * @example
 * const Page = integer().default(1);
 * const sent: Input<typeof Page> = undefined;
 */
export type Input<S extends AnySchema> = Types<S>["input"];

/**
 * What a schema gives back: dates converted, defaults filled in, unknown keys left out.
 *
 * @example
 * const User = object({ name: string(), born: date() });
 * type User = Output<typeof User>; // { name: string; born: Date }
 */
export type Output<S extends AnySchema> = Types<S>["output"];

/** The services that a schema's validators need; `unknown` if they need none. */
export type ServicesOf<S extends AnySchema> = [S] extends [never]
  ? unknown
  : [Types<S>["needs"]] extends [(services: infer Services) => void]
    ? [Services] extends [never]
      ? unknown
      : Services
    : never;

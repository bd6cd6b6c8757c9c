import { createRequire } from "node:module";
import type { Type } from "@nestjs/common";
import { lineageOf } from "./classes.js";

// What class-transformer knows of a class. Its register is not global, so it is loaded as `ValidationPipe` would load it.

type ByField<Entry> = ReadonlyMap<Type, ReadonlyMap<string, Entry>>;

interface TypeEntry {
  readonly typeFunction?: () => unknown;
  readonly options?: { readonly discriminator?: { readonly subTypes: readonly { readonly value: unknown }[] } };
}

interface Directed {
  readonly options?: { readonly name?: string; readonly toPlainOnly?: boolean; readonly toClassOnly?: boolean };
}

interface Register {
  readonly _transformMetadatas?: ByField<readonly Directed[]>;
  readonly _exposeMetadatas?: ByField<Directed>;
  readonly _excludeMetadatas?: ByField<Directed>;
  readonly _typeMetadatas?: ByField<TypeEntry>;
}

function load(): Register {
  try {
    const fromNest = createRequire(createRequire(import.meta.url).resolve("@nestjs/common"));
    return fromNest("class-transformer/cjs/storage").defaultMetadataStorage;
  } catch {
    // It is not installed.
    return {};
  }
}

let loaded: Register | undefined;

function register(): Register {
  loaded ??= load();
  return loaded;
}

/** By field. A subclass's entry replaces its parent's. */
const entriesOf = <Entry>(type: unknown, all: ByField<Entry> | undefined): Map<string, Entry> =>
  new Map(
    lineageOf(type)
      .reverse()
      .flatMap((Class) => [...(all?.get(Class) ?? [])]),
  );

function namedBy({ typeFunction, options }: TypeEntry): unknown[] {
  const subTypes = options?.discriminator?.subTypes.map(({ value }) => value) ?? [];
  try {
    return [typeFunction?.(), ...subTypes];
  } catch {
    // It chooses a class by the data.
    return subTypes;
  }
}

/** The classes that the `@Type`s of a class's fields name. */
export const typesNamedIn = (type: unknown): unknown[] =>
  [...entriesOf(type, register()._typeMetadatas).values()].flatMap(namedBy);

const isForInput = ({ options }: Directed) => !options?.toPlainOnly || !!options.toClassOnly;

/** The decorators with which class-transformer would change a class's input. */
export function inputDecoratorsOf(type: unknown): { field: string; decorator: string }[] {
  const { _transformMetadatas, _exposeMetadatas, _excludeMetadatas } = register();
  const where = <Entry>(
    decorator: string,
    all: ByField<Entry> | undefined,
    test: (entry: Entry, field: string) => boolean,
  ) => [...entriesOf(type, all)].flatMap(([field, entry]) => (test(entry, field) ? { field, decorator } : []));
  return [
    ...where("@Transform", _transformMetadatas, (entries) => entries.some(isForInput)),
    ...where(
      "@Expose({ name })",
      _exposeMetadatas,
      (one, field) => isForInput(one) && (one.options?.name ?? field) !== field,
    ),
    ...where("@Exclude", _excludeMetadatas, isForInput),
  ];
}

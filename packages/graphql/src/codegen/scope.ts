import { refuse } from "../definition-error.js";
import { braces, quoted, render } from "./code.js";

const CORE = "@proviso/core";

/** The names at the top level of the generated file, and its imports. */
export class Scope {
  readonly #taken: Set<string>;
  /** The coordinate that each promised name belongs to. */
  readonly #owners = new Map<string, string>();
  /** By module: each export, as `name` or `type Name`, with its name here. */
  readonly #imports = new Map<string, Map<string, string>>([[CORE, new Map()]]);

  /** `foreign` are the names that other plugins may declare in the same file. */
  constructor(foreign: Iterable<string>) {
    this.#taken = new Set(foreign);
  }

  /** Takes a name that the manual promises. Call it before any name is made up. */
  promise(name: string, coordinate: string): void {
    const owner = this.#owners.get(name);
    if (owner) refuse(`its schema would be named ${name}, as that of ${owner} is: rename one of them`);
    this.#owners.set(name, coordinate);
    this.#taken.add(name);
  }

  /** Takes this name or, if it is in use, one like it. */
  unique(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name); count++) name = `${wanted}${count}`;
    this.#taken.add(name);
    return name;
  }

  /** What the file calls an export, which is imported from now on. Ask for a type as `type Name`. */
  imported(exported: string, from = CORE): string {
    const names = this.#imports.get(from) ?? new Map<string, string>();
    const name = names.get(exported) ?? this.unique(bare(exported));
    this.#imports.set(from, names.set(exported, name));
    return name;
  }

  importStatements(): string[] {
    return [...this.#imports].flatMap(([from, names]) => {
      const specifiers = [...names]
        .sort(([a], [b]) => bare(a).localeCompare(bare(b), "en"))
        .map(([exported, name]) => (name === bare(exported) ? exported : `${exported} as ${name}`));
      return names.size > 0 ? render(["import ", braces(specifiers), ` from ${quoted(from)};`]) : [];
    });
  }
}

const bare = (exported: string) => exported.replace(/^type /, "");

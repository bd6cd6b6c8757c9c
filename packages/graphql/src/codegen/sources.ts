import type { ASTNode, DefinitionNode, DocumentNode, GraphQLSchema } from "graphql";
import type { Mistakes } from "../definition-error.js";

/** A file or an address, as the generator's loader notes it on the schema. */
interface Source {
  readonly location?: string;
  readonly document?: DocumentNode;
}

const isExtension = ({ kind }: DefinitionNode) => kind.endsWith("Extension");

const usesIn = (node: ASTNode): number =>
  (("directives" in node && node.directives) || []).filter(({ name }) => name.value === "constraint").length;

/** Knows what the generator's loader does to SDL before a plugin sees it: it sorts, and it merges. */
export class Sources {
  readonly #schema: GraphQLSchema;
  readonly #sources: readonly Source[];
  /** Each time that a type or one of its parts is declared, by coordinate. */
  readonly #nodes = new Map<string, ASTNode[]>();
  readonly #ranks = new Map<string, number>();

  constructor(schema: GraphQLSchema) {
    this.#schema = schema;
    const { extendedSources } = schema.extensions;
    this.#sources = Array.isArray(extendedSources) ? extendedSources : [];
    const definitions = this.#sources.flatMap(({ document }) => document?.definitions ?? []);
    for (const type of definitions.toSorted((a, b) => +isExtension(a) - +isExtension(b))) {
      if (!("name" in type) || !type.name) continue;
      this.#note(type.name.value, type);
      for (const part of ("fields" in type && type.fields) || ("values" in type && type.values) || []) {
        const coordinate = `${type.name.value}.${part.name.value}`;
        this.#note(coordinate, part);
        for (const arg of ("arguments" in part && part.arguments) || [])
          this.#note(`${coordinate}(${arg.name.value}:)`, arg);
      }
    }
  }

  #note(coordinate: string, node: ASTNode): void {
    if (this.#nodes.get(coordinate)?.push(node)) return;
    this.#nodes.set(coordinate, [node]);
    this.#ranks.set(coordinate, this.#ranks.size);
  }

  /** Puts parts back in the order of the SDL, which is the order of the server's violations. */
  asWritten<Part extends { readonly coordinate: string }>(parts: readonly Part[]): Part[] {
    const rank = ({ coordinate }: Part) => this.#ranks.get(coordinate) ?? this.#ranks.size;
    return parts.toSorted((a, b) => rank(a) - rank(b));
  }

  /** Whether the schema may have come from introspection. If that is all it came from, the loader notes no source. */
  get mayBeIntrospected(): boolean {
    const root = this.#schema.getQueryType();
    return (!!root && !root.astNode) || this.#sources.some(({ location = "" }) => /^https?:|\.json$/.test(location));
  }

  /** Unless it knows that `@constraint` is repeatable, the loader makes one of all those on what is declared twice. */
  noteMerged(mistakes: Mistakes): void {
    if (this.#schema.getDirective("constraint")?.isRepeatable) return;
    for (const [coordinate, nodes] of this.#nodes) {
      if (nodes.length < 2 || nodes.reduce((sum, node) => sum + usesIn(node), 0) < 2) continue;
      const mend = 'add node_modules/@proviso/graphql/constraint.graphql to its "schema"';
      mistakes.note(
        coordinate,
        `it is declared in several places, and the generator has merged its directives: ${mend}`,
      );
    }
  }
}

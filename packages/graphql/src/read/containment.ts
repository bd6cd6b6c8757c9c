import { type GraphQLNamedType, getNamedType } from "graphql";
import { type InputDeclaration, type InputDeclarations, rulesIn } from "./declarations.js";

/** Knows which input types contain which. */
export class Containment {
  readonly #inputs: InputDeclarations;
  readonly #containers = new Map<GraphQLNamedType, GraphQLNamedType[]>();

  constructor(inputs: InputDeclarations) {
    this.#inputs = inputs;
    for (const [type, { values }] of inputs) {
      for (const { definition } of values) {
        const inner = getNamedType(definition.type);
        if (!this.#containers.get(inner)?.push(type)) this.#containers.set(inner, [type]);
      }
    }
  }

  /** The input types that pass the test, or contain one that does at any depth. */
  reaching(test: (declaration: InputDeclaration, type: GraphQLNamedType) => boolean): Set<GraphQLNamedType> {
    const found = new Set<GraphQLNamedType>();
    for (const [type, declaration] of this.#inputs) if (test(declaration, type)) found.add(type);
    for (const type of found) for (const container of this.#containers.get(type) ?? []) found.add(container);
    return found;
  }

  /** The input types that have a rule, or contain one that has. */
  constrained(): Set<GraphQLNamedType> {
    return this.reaching((input) => rulesIn(input).length > 0);
  }
}

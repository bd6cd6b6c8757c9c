import { type AnySchema, type Description, describe, lazy, object } from "@proviso/core";
import { type GraphQLInputObjectType, type GraphQLNamedType, type GraphQLSchema, isInputObjectType } from "graphql";
import { at, refuse } from "../definition-error.js";
import type { InputDeclaration, InputDeclarations, Slot } from "./declarations.js";
import { reaching } from "./input-schemas.js";
import { assertMatches } from "./match.js";
import { type Untyped, untyped, valueSchema } from "./value-schema.js";

/** Leads from arguments to the schemas of the `inputs` option, keeping everything else on the way. */
export class HeldSchemas {
  readonly descriptions = new Map<GraphQLNamedType, Description>();
  readonly #declarations: InputDeclarations;
  readonly #schemas = new Map<GraphQLNamedType, Untyped>();

  constructor(
    schema: GraphQLSchema,
    declarations: InputDeclarations,
    inputs: Readonly<Record<string, AnySchema>> = {},
  ) {
    this.#declarations = declarations;
    for (const [name, held] of Object.entries(inputs)) {
      const type = schema.getType(name);
      if (!isInputObjectType(type)) refuse(`${name}: "inputs" names it, but the schema has no such input type`);
      this.descriptions.set(
        type,
        at(name, () => describe(held)),
      );
      this.#schemas.set(type, untyped(held));
    }
    const holding = reaching(declarations, this.descriptions.keys());
    for (const type of this.descriptions.keys()) assertMatches(type, this.descriptions, holding);
    for (const type of holding) {
      if (!this.#schemas.has(type))
        this.#schemas.set(
          type,
          lazy(() => this.#ofContainer(type)),
        );
    }
  }

  ofSlot({ definition }: Slot): Untyped | undefined {
    return valueSchema(definition.type, [], { objectSchema: (type) => this.#schemas.get(type) });
  }

  /** An object of those slots that hold something. */
  ofSlots(slots: readonly Slot[]) {
    const fields = slots.flatMap((slot) => {
      const schema = this.ofSlot(slot);
      return schema ? [[slot.definition.name, schema] as const] : [];
    });
    return object(Object.fromEntries(fields));
  }

  #ofContainer(type: GraphQLNamedType): Untyped {
    const { slots } = this.#declarations.get(type as GraphQLInputObjectType) as InputDeclaration;
    return untyped(this.ofSlots(slots).unknownKeys("keep"));
  }
}

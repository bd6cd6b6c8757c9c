import { type AnySchema, type Description, lazy, object } from "@proviso/core";
import { asRoot } from "@proviso/core/adapter";
import { type GraphQLNamedType, type GraphQLSchema, getNamedType, isInputObjectType } from "graphql";
import type { Mistakes } from "../definition-error.js";
import { DescribedInputs } from "../described.js";
import type { Containment } from "../read/containment.js";
import type { InputDeclarations, InputValue } from "../read/declarations.js";
import { type Untyped, untyped } from "../read/rule.js";
import { matchInputs } from "./match.js";
import { valueSchema } from "./value-schema.js";

/** Leads from arguments to the schemas of the `inputs` option, keeping everything else on the way. */
export class HeldSchemas {
  readonly descriptions = new Map<GraphQLNamedType, Description>();
  /** Of the types that are held, and of those that contain one. */
  readonly #ofTypes = new Map<GraphQLNamedType, Untyped>();
  /** Values of one type share a schema, which core then plans once. */
  readonly #ofValues = new Map<string, Untyped | undefined>();

  constructor(
    schema: GraphQLSchema,
    inputs: Readonly<Record<string, AnySchema>>,
    declarations: InputDeclarations,
    containment: Containment,
    mistakes: Mistakes,
  ) {
    const described = new DescribedInputs(inputs, mistakes);
    for (const [name, held] of Object.entries(inputs)) {
      const [type, description] = [schema.getType(name), described.byName.get(name)];
      if (!isInputObjectType(type)) mistakes.note(name, '"inputs" names it, but the schema has no such input type');
      else if (description) {
        this.descriptions.set(type, description);
        this.#ofTypes.set(type, untyped(asRoot(held)));
      }
    }
    const holding = containment.reaching((_, type) => this.descriptions.has(type));
    matchInputs(described, this.descriptions, holding, mistakes);
    for (const [type, { values }] of declarations) {
      if (!holding.has(type) || this.#ofTypes.has(type)) continue;
      const container = lazy(() => this.ofValues(values).unknownKeys("keep"));
      this.#ofTypes.set(type, untyped(container));
    }
  }

  /** Whether the value, or anything in it, is held to a schema. */
  reaches({ definition }: InputValue): boolean {
    return this.#ofTypes.size > 0 && this.#ofTypes.has(getNamedType(definition.type));
  }

  ofValue(value: InputValue): Untyped | undefined {
    if (!this.reaches(value)) return undefined;
    const { type } = value.definition;
    const schema =
      this.#ofValues.get(`${type}`) ?? valueSchema(type, [], { objectSchema: (named) => this.#ofTypes.get(named) });
    this.#ofValues.set(`${type}`, schema);
    return schema;
  }

  /** An object of those values that hold something. */
  ofValues(values: readonly InputValue[]) {
    const fields = values.flatMap((value) => {
      const schema = this.ofValue(value);
      return schema ? [[value.definition.name, schema] as const] : [];
    });
    return object(Object.fromEntries(fields));
  }
}

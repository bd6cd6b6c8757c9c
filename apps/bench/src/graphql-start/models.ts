import { drawFrom, oneOf } from "../application/outlines.js";
import { listOf } from "../loads/load.js";

/** A column, with the bounds of its length or of its value if it has any. */
interface Column {
  readonly name: string;
  readonly type: "String" | "Int" | "Float" | "Boolean";
  readonly bounds: { readonly min: number; readonly max: number } | undefined;
}

export interface Model {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly relations: readonly { readonly name: string; readonly model: string; readonly isMany: boolean }[];
}

/** Database models that all reach each other. Each has a `title` of at least two characters. */
export function modelsOf(count: number, seed: number): Model[] {
  const draw = drawFrom(seed);
  const column = (index: number): Column => {
    const type = oneOf(draw, ["String", "String", "Int", "Float", "Boolean"] as const);
    const isBounded = type !== "Boolean" && draw(0, 2) > 0;
    return { name: `column${index}`, type, bounds: isBounded ? { min: draw(0, 3), max: draw(20, 500) } : undefined };
  };
  return listOf(count, (index) => ({
    name: `Model${index}`,
    columns: [
      { name: "title", type: "String", bounds: { min: 2, max: draw(20, 200) } },
      ...listOf(draw(4, 11), column),
    ],
    // The first relations form a ring.
    relations: listOf(draw(2, 5), (at) => ({
      name: `relation${at}`,
      model: `Model${at === 0 ? (index + 1) % count : draw(0, count - 1)}`,
      isMany: draw(0, 1) === 1,
    })),
  }));
}

function ruleOf({ type, bounds }: Column): string {
  if (!bounds) return "";
  const suffix = type === "String" ? "Length" : "";
  return `@constraint(min${suffix}: ${bounds.min}, max${suffix}: ${bounds.max})`;
}

const lines = <T>(items: readonly T[], line: (item: T) => string) => items.map(line).join("\n");

const listArguments = (model: string) =>
  `where: ${model}WhereInput, orderBy: [${model}OrderByInput!], cursor: ${model}WhereUniqueInput,
  take: Int @constraint(max: 100), skip: Int @constraint(min: 0)`;

const FILTERS = `
  enum SortOrder { asc desc }
  input StringFilter {
    equals: String @constraint(maxLength: 200), contains: String @constraint(maxLength: 200), in: [String!], not: StringFilter
  }
  input BooleanFilter { equals: Boolean, not: BooleanFilter }
  ${lines(["Int", "Float"], (type) => `input ${type}Filter { equals: ${type}, lt: ${type}, gt: ${type}, not: ${type}Filter }`)}`;

const typesOf = ({ name: own, columns, relations }: Model) => `
  type ${own} {
    id: ID!
    ${lines(columns, ({ name, type }) => `${name}: ${type}`)}
    ${lines(relations, ({ name, model, isMany }) => (isMany ? `${name}(${listArguments(model)}): [${model}!]` : `${name}: ${model}`))}
  }
  input ${own}WhereInput {
    AND: [${own}WhereInput!], OR: [${own}WhereInput!], NOT: [${own}WhereInput!]
    ${lines(columns, ({ name, type }) => `${name}: ${type}Filter`)}
    ${lines(relations, ({ name, model, isMany }) => `${name}: ${model}${isMany ? "ListFilter" : "WhereInput"}`)}
  }
  input ${own}ListFilter { every: ${own}WhereInput, some: ${own}WhereInput, none: ${own}WhereInput }
  input ${own}WhereUniqueInput { id: ID! }
  input ${own}OrderByInput { ${lines(columns, ({ name }) => `${name}: SortOrder`)} }
  ${lines(
    ["Create", "Update"],
    (action) => `input ${own}${action}Input {
      ${lines(columns, (column) => `${column.name}: ${column.type} ${ruleOf(column)}`)}
      ${lines(relations, ({ name, model }) => `${name}: ${model}Nested${action}Input`)}
    }`,
  )}
  input ${own}NestedCreateInput { create: [${own}CreateInput!], connect: [${own}WhereUniqueInput!] }
  input ${own}NestedUpdateInput { create: [${own}CreateInput!], update: ${own}UpdateInput, deleteMany: ${own}WhereInput }`;

/** An API in the manner of Prisma's generators: filters, orders and nested writes for each model. */
export const prismaStyleSdl = (models: readonly Model[]): string => `${FILTERS}
  ${lines(models, typesOf)}
  type Query {
    ${lines(models, ({ name }) => `findMany${name}(${listArguments(name)}): [${name}!], find${name}(where: ${name}WhereUniqueInput!): ${name}`)}
  }
  type Mutation {
    ${lines(
      models,
      ({ name }) => `create${name}(data: ${name}CreateInput!): ${name}
      update${name}(where: ${name}WhereUniqueInput!, data: ${name}UpdateInput!): ${name}
      deleteMany${name}(where: ${name}WhereInput): Int`,
    )}
  }`;

/** The operations that take the linked input types. */
export const linkedOperationsSdl = (models: readonly Model[]): string => `type Query { ready: Boolean }
  type Mutation { ${lines(models, ({ name }) => `create${name}(data: ${name}Input!): Boolean`)} }`;

/** One input type for each model, which has those of its relations as fields. */
export const linkedInputsSdl = (models: readonly Model[]): string =>
  lines(
    models,
    ({ name, columns, relations }) => `input ${name}Input {
      ${lines(columns, (column) => `${column.name}: ${column.type} ${ruleOf(column)}`)}
      ${lines(relations, ({ name, model, isMany }) => `${name}: ${isMany ? `[${model}Input!]` : `${model}Input`}`)}
    }`,
  );

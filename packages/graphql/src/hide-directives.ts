import {
  type ASTNode,
  defaultFieldResolver,
  type GraphQLSchema,
  getNamedType,
  isInputObjectType,
  isObjectType,
  isTypeDefinitionNode,
  Kind,
  parse,
  print,
  visit,
} from "graphql";
import { type Change, copySchema } from "./copy-schema.js";
import { andThen } from "./execute/maybe-promise.js";
import type { Element } from "./read/directive-reader.js";

const DIRECTIVES = ["constraint", "validated"];

/** The types that the schema's own declarations of the directives need, whichever version wrote those. */
export function helperTypesOf(schema: GraphQLSchema): string[] {
  const args = DIRECTIVES.flatMap((name) => schema.getDirective(name)?.args ?? []);
  const types = new Set(args.map(({ type }) => getNamedType(type)));
  for (const type of types) {
    if (isInputObjectType(type))
      for (const field of Object.values(type.getFields())) types.add(getNamedType(field.type));
  }
  return [...types].map(({ name }) => name).filter((name) => name.startsWith("Constraint"));
}

/** It is the same node if nothing had to go. */
const withoutDirectives = <Node extends ASTNode>(root: Node, types: readonly string[] = []): Node =>
  visit(root, {
    enter(node) {
      if (isTypeDefinitionNode(node) && types.includes(node.name.value)) return null;
      if (node.kind !== Kind.DIRECTIVE && node.kind !== Kind.DIRECTIVE_DEFINITION) return undefined;
      // A subgraph cannot ask Apollo's composer to keep a directive that it no longer has.
      const isComposed =
        node.name.value.endsWith("composeDirective") && DIRECTIVES.some((name) => print(node).includes(`"@${name}"`));
      return isComposed || DIRECTIVES.includes(node.name.value) ? null : false;
    },
  });

/** The `directives` of a code-first part's extensions, in either form, without ours. Undefined if ours are not there. */
function otherDirectives(directives: unknown): unknown {
  if (typeof directives !== "object" || !directives) return undefined;
  const entries = Object.entries(directives);
  const others = entries.filter(([key, one]) => !DIRECTIVES.includes(Array.isArray(directives) ? one?.name : key));
  if (others.length === entries.length) return undefined;
  return Array.isArray(directives) ? others.map(([, one]) => one) : Object.fromEntries(others);
}

/** Tools print, merge and stitch a schema from what its parts keep of their SDL, where an undeclared directive is an error. */
function strip<Config extends Element>(config: Config): Config {
  const nodes = [config.astNode, ...(config.extensionASTNodes ?? [])];
  // `Element` names only what is read of a node.
  const stripped = nodes.map((node) => node && withoutDirectives(node as ASTNode));
  const directives = otherDirectives(config.extensions?.directives);
  if (!directives && stripped.every((node, index) => node === nodes[index])) return config;
  const [astNode, ...extensionASTNodes] = stripped;
  const extensions = directives ? { ...config.extensions, directives } : config.extensions;
  return { ...config, astNode, extensions, ...(config.extensionASTNodes && { extensionASTNodes }) };
}

/** A subgraph tells the composer its SDL through `_service { sdl }`, which is text from before `transform`. */
function hideInServiceSdl(schema: GraphQLSchema, helpers: readonly string[]): void {
  const service = schema.getType("_Service");
  const field = isObjectType(service) ? service.getFields().sdl : undefined;
  if (!field) return;
  const resolve = field.resolve ?? defaultFieldResolver;
  const gone = helpers.filter((name) => !schema.getType(name));
  let last: { readonly given: string; readonly hidden: string } | undefined;
  field.resolve = (...parameters) =>
    andThen(resolve(...parameters), (given) => {
      if (typeof given !== "string") return given;
      if (last?.given !== given) last = { given, hidden: print(withoutDirectives(parse(given), gone)) };
      return last.hidden;
    });
}

/** Like `copySchema`, but the copy shows no trace of the directives. */
export function copyWithoutDirectives(schema: GraphQLSchema, changes: ReadonlyMap<string, Change>): GraphQLSchema {
  const helpers = helperTypesOf(schema);
  const names = new Set([...DIRECTIVES.map((name) => `@${name}`), ...helpers]);
  const copy = copySchema(schema, changes, { names, strip });
  hideInServiceSdl(copy, helpers);
  return copy;
}

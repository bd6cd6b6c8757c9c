import { array, unknown } from "@proviso/core";
import {
  type GraphQLNamedType,
  type GraphQLType,
  getNullableType,
  isLeafType,
  isListType,
  isNonNullType,
} from "graphql";
import { leafSchema } from "../read/placement.js";
import { attach, type Rule, type Untyped, untyped } from "../read/rule.js";

interface ValueOptions {
  /** The schema of a named type that is not a scalar or enum. `whole` says that a rule looks at its fields. */
  readonly objectSchema: (type: GraphQLNamedType, whole: boolean) => Untyped | undefined;
  /** A rule further out looks at this value, so none of it may be left out of the output. */
  readonly whole?: boolean;
  /** Admits null everywhere, where it is GraphQL's own job to refuse it. */
  readonly admitsNull?: boolean;
  /** Leaves out the rules on lists themselves. */
  readonly elementsOnly?: boolean;
}

/** The schema of a value of a GraphQL type under its rules, or undefined if nothing in it has to be checked. */
export function valueSchema(type: GraphQLType, rules: readonly Rule[], options: ValueOptions): Untyped | undefined {
  const on = (target: Rule["target"]) => rules.filter((rule) => rule.target === target);

  function elementSchema(named: GraphQLNamedType, isNullable: boolean): Untyped | undefined {
    const [own, ofScalar] = [on("element"), on("scalar")];
    if (isLeafType(named)) {
      if (own.length + ofScalar.length === 0) return undefined;
      const leaf = attach(leafSchema(named, [...ofScalar, ...own]), ofScalar);
      // Null stops in front of the pipe, so a scalar's `notBlank` does not make every use of it required.
      return attach(isNullable && ofScalar.length > 0 ? unknown().pipe(leaf) : leaf, own);
    }
    // A rule on an object that reads none of its fields may still count them.
    const whole = !!options.whole || own.length > 0 || rules.some(({ shallow }) => !shallow);
    const schema = options.objectSchema(named, whole);
    return own.length > 0 ? attach(schema ?? unknown(), own) : schema;
  }

  function build(current: GraphQLType): Untyped | undefined {
    const bare = getNullableType(current);
    const isNullable = !isNonNullType(current) || !!options.admitsNull;
    let schema: Untyped | undefined;
    if (isListType(bare)) {
      const item = build(bare.ofType);
      const isInnermost = !isListType(getNullableType(bare.ofType));
      const here = [...(current === type ? on("list") : []), ...(isInnermost ? on("innermostLists") : [])];
      const own = options.elementsOnly ? [] : here;
      // Without rules for its items a list is not walked.
      if (item || own.length > 0) schema = attach(item ? untyped(array(item)) : unknown(), own);
    } else schema = elementSchema(bare, isNullable);
    return isNullable ? schema?.nullish() : schema;
  }

  return build(type);
}

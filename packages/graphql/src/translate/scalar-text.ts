import { boolean, date, object, string } from "@proviso/core";
import {
  type GraphQLInputObjectType,
  type GraphQLNamedType,
  type GraphQLScalarType,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isListType,
  isScalarType,
  isSpecifiedScalarType,
} from "graphql";
import type { Containment } from "../read/containment.js";
import type { InputDeclarations, InputValue } from "../read/declarations.js";
import { fits, type Rule } from "../read/rule.js";

// A custom scalar such as `URL` or `Date` parses text into an object, but rules on it are written about the text.

/** Puts text in place of such objects. It returns the value itself if that holds none. */
export type TextView = (value: unknown) => unknown;

const isCustomScalar = (type: GraphQLNamedType): type is GraphQLScalarType =>
  isScalarType(type) && !isSpecifiedScalarType(type);

/** Whether a rule on a value of this type is about a custom scalar's text. */
export function judgesText(rule: Rule, type: GraphQLType | undefined): boolean {
  if (!type || !isCustomScalar(getNamedType(type)) || rule.checks === "lists") return false;
  // Two instances are never equal, whatever their text.
  if (rule.written.uniqueElements !== undefined) return true;
  // One that takes a boolean too, such as `notNull`, takes whatever it is given.
  if (!fits(rule, string()) || fits(rule, boolean())) return false;
  return !(rule.isOwn && (fits(rule, date()) || fits(rule, object({}))));
}

const isInstance = (value: unknown): value is object =>
  typeof value === "object" &&
  value !== null &&
  ![Object.prototype, null].includes(Object.getPrototypeOf(value)) &&
  !(Symbol.iterator in value);

function textOf(value: object, scalar: GraphQLScalarType): string | undefined {
  try {
    // `DateTime` leaves its last step to `JSON.stringify`.
    const sent = scalar.serialize(value) as { toJSON?: () => unknown } | null | undefined;
    const text = typeof sent?.toJSON === "function" ? sent.toJSON() : sent;
    return typeof text === "string" ? text : undefined;
  } catch {
    // The rules then get the object, and a rule for text refuses it.
    return undefined;
  }
}

const CALENDAR_DATE = /^\d{4}-\d\d-\d\d$/;

function throughLists(wrapped: GraphQLType, view: TextView): TextView {
  const type = getNullableType(wrapped);
  if (!isListType(type)) return view;
  const viewItem = throughLists(type.ofType, view);
  return (value) => {
    if (!Array.isArray(value)) return value;
    const items = value.map((item) => viewItem(item));
    return items.some((item, index) => !Object.is(item, value[index])) ? items : value;
  };
}

/** The view of a custom scalar, or of lists of one, if any of these rules is about its text. */
export function scalarView(type: GraphQLType, rules: readonly Rule[]): TextView | undefined {
  const textual = rules.filter((rule) => judgesText(rule, type));
  if (textual.length === 0) return undefined;
  // `past` can judge a `Date` in whatever format the scalar writes it. Only a calendar date means more as text.
  const takesDates = textual.every((rule) => fits(rule, date()));
  return throughLists(type, (value) => {
    const text = isInstance(value) ? textOf(value, getNamedType(type) as GraphQLScalarType) : undefined;
    return text === undefined || (takesDates && value instanceof Date && !CALENDAR_DATE.test(text)) ? value : text;
  });
}

/** Leads from arguments to the custom scalars whose text is judged. */
export class TextViews {
  readonly #declarations: InputDeclarations;
  readonly #holding: ReadonlySet<GraphQLNamedType>;
  readonly #views = new Map<GraphQLNamedType, TextView | undefined>();

  constructor(declarations: InputDeclarations, containment: Containment) {
    this.#declarations = declarations;
    const hasView = ({ definition, rules }: InputValue) => rules.some((rule) => judgesText(rule, definition.type));
    this.#holding = containment.reaching(({ values }) => values.some(hasView));
  }

  /** The view of an object that has these values, if any of them needs one. */
  ofValues(values: readonly InputValue[]): TextView | undefined {
    const views = values.flatMap((input) => {
      const view = this.#ofValue(input);
      return view ? [[input.definition.name, view] as const] : [];
    });
    if (views.length === 0) return undefined;
    return (value) => {
      if (typeof value !== "object" || !value) return value;
      let result = value as Readonly<Record<string, unknown>>;
      for (const [name, view] of views) {
        const seen = view(result[name]);
        if (!Object.is(seen, result[name])) result = { ...result, [name]: seen };
      }
      return result;
    };
  }

  #ofValue({ definition: { type }, rules }: InputValue): TextView | undefined {
    const named = getNamedType(type);
    if (!this.#holding.has(named)) return scalarView(type, rules);
    // Made on first use, since an input type can contain itself.
    return throughLists(type, (value) => {
      if (!this.#views.has(named)) {
        this.#views.set(named, this.ofValues(this.#declarations.get(named as GraphQLInputObjectType)?.values ?? []));
      }
      return this.#views.get(named)?.(value) ?? value;
    });
  }
}

import type { Bundle } from "../../message/bundle.js";

/** What one of Java's annotations is among the built-ins. */
export interface Counterpart {
  /** The keys of the messages that its entry overrides. */
  readonly keys: readonly string[];
  /** Java's attributes, in the alphabetical order in which Spring numbers them from `{1}`. */
  readonly attributes?: readonly string[];
  /** Templates for the attributes that the built-in lacks or names otherwise. */
  readonly substitutes?: Readonly<Record<string, string>>;
  /** Set where the annotation stands for only some uses of the built-in. */
  readonly appliesTo?: Bundle["~appliesTo"];
}

const builtIn = (name: string, ...attributes: string[]): Counterpart => ({ keys: [`${name}.message`], attributes });

const length: Counterpart = { ...builtIn("size", "max", "min"), appliesTo: ({ kind }) => kind === "string" };

const nationalId = (country: string, type: string): Counterpart => ({
  ...builtIn("nationalId"),
  appliesTo: ({ attributes }) => `${attributes.country} ${attributes.type}`.toUpperCase() === `${country} ${type}`,
});

const JAKARTA: Record<string, Counterpart> = {
  AssertFalse: builtIn("assertFalse"),
  AssertTrue: builtIn("assertTrue"),
  DecimalMax: builtIn("decimalMax", "inclusive", "value"),
  DecimalMin: builtIn("decimalMin", "inclusive", "value"),
  Digits: builtIn("digits", "fraction", "integer"),
  Email: { ...builtIn("email", "flags", "regexp"), substitutes: { flags: "[]", regexp: ".*" } },
  Future: builtIn("future"),
  FutureOrPresent: builtIn("futureOrPresent"),
  Max: builtIn("max", "value"),
  Min: builtIn("min", "value"),
  Negative: builtIn("negative"),
  NegativeOrZero: builtIn("negativeOrZero"),
  NotBlank: builtIn("notBlank"),
  NotEmpty: builtIn("notEmpty"),
  // A field that is not optional needs no `notNull()`, and is what most uses of @NotNull become.
  NotNull: { keys: ["notNull.message", "required.message", "required.null"] },
  Null: builtIn("isNull"),
  Past: builtIn("past"),
  PastOrPresent: builtIn("pastOrPresent"),
  Pattern: { ...builtIn("pattern", "flags", "regexp"), substitutes: { flags: "[]" } },
  Positive: builtIn("positive"),
  PositiveOrZero: builtIn("positiveOrZero"),
  Size: builtIn("size", "max", "min"),
};

const HIBERNATE: Record<string, Counterpart> = {
  CodePointLength: length,
  CreditCardNumber: { keys: ["creditCard.message", "luhn.message"] },
  EAN: { ...builtIn("ean", "type"), substitutes: { type: "EAN" } },
  Email: JAKARTA.Email as Counterpart,
  ISBN: { ...builtIn("isbn", "type"), substitutes: { type: "ISBN" } },
  Length: length,
  LuhnCheck: builtIn("luhn"),
  NotBlank: builtIn("notBlank"),
  NotEmpty: builtIn("notEmpty"),
  Range: builtIn("range", "max", "min"),
  URL: builtIn("url"),
  UUID: builtIn("uuid"),
  UniqueElements: builtIn("uniqueElements"),
  "br.CNPJ": nationalId("BR", "CNPJ"),
  "br.CPF": nationalId("BR", "CPF"),
  "kor.KorRRN": nationalId("KR", "RRN"),
  "pl.NIP": nationalId("PL", "NIP"),
  "pl.PESEL": nationalId("PL", "PESEL"),
  "pl.REGON": nationalId("PL", "REGON"),
  "ru.INN": nationalId("RU", "INN"),
};

/** By standard key. Where a file has two entries for one built-in, the one that is later here wins. */
export const counterparts: ReadonlyMap<string, Counterpart> = new Map(
  Object.entries({
    "org.hibernate.validator": HIBERNATE,
    "javax.validation": JAKARTA,
    "jakarta.validation": JAKARTA,
  }).flatMap(([prefix, annotations]) =>
    Object.entries(annotations).map(
      ([name, counterpart]) => [`${prefix}.constraints.${name}.message`, counterpart] as const,
    ),
  ),
);

/** Also true for an annotation without a counterpart, whose entry a constraint's `message` may still name. */
export const isStandardKey = (key: string): boolean =>
  /^(?:(?:jakarta|javax)\.validation|org\.hibernate\.validator)\.constraints\./.test(key);

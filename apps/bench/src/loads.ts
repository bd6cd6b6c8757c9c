// The rules that every library is given, and the inputs that it is timed on.

export const USERNAME = /^[a-z][a-z0-9_]{2,19}$/;
export const ZIP = /^[0-9]{5}$/;
export const SKU = /^[A-Z]{3}-[0-9]{4}$/;
export const ROLES = ["admin", "editor", "viewer"] as const;

/**
 * flat: username (pattern), zip (pattern), name (2 to 40 characters), age (integer, 18 to 120), role (enum), active.
 * order: a flat customer and 20 items of sku (pattern), quantity (integer, 1 to 99), price (at least 0), gift.
 * formats: two emails, a calendar date and a date-time, as strings.
 */
export type Rules = "flat" | "order" | "formats";

/** varied: the flat rules, where the invalid inputs break any three fields and not always the same ones. */
export type Load = Rules | "varied";

/** Validates an input and returns the number of violations. It hands its output, or each message, to `sink`. */
export type Contender = (input: unknown) => number;

export type Contenders = Partial<Record<Rules, Contender>>;

/** Results go here so that the optimiser cannot drop the work of making them. */
export const sink = { output: undefined as unknown, characters: 0 };

export function passed(output: unknown): 0 {
  sink.output = output;
  return 0;
}

export function failed(problems: readonly { readonly message?: string }[]): number {
  for (const { message } of problems) sink.characters += message?.length ?? 0;
  return problems.length;
}

const flat = (n: number) => ({
  username: `user_${n * 7919}`,
  zip: `${10_000 + n * 37}`,
  name: `Customer number ${n}`,
  age: 18 + (n % 80),
  role: ROLES[n % 3] as string,
  active: n % 2 === 0,
});

export const item = (n: number) => ({
  sku: `ABC-${1000 + (n % 9000)}`,
  quantity: 1 + (n % 99),
  price: (n % 500) + 0.99,
  gift: n % 5 === 0,
});

export const order = (n: number) => ({
  customer: flat(n),
  items: Array.from({ length: 20 }, (_, at) => item(n * 20 + at)),
});

const formats = (n: number) => ({
  email: `first.last${n}@example.com`,
  backup: `u${n}@mail.example.org`,
  born: `19${50 + (n % 50)}-0${1 + (n % 9)}-1${n % 10}`,
  seen: `2026-1${n % 3}-2${n % 9}T0${n % 10}:30:00${n % 2 ? "Z" : "+01:00"}`,
});

const FAULTS = Object.entries<(n: number) => unknown>({
  username: (n) => `User ${n}`,
  zip: (n) => `${1000 + n}`,
  name: (n) => (n % 2 ? "x" : `Customer number ${n}, whose name goes on for too long`),
  age: (n) => 17 - (n % 10),
  role: () => "owner",
  active: () => "yes",
});

/** The twenty ways to break three of the six fields. What a fault costs differs by field and by library. */
const TRIPLES = FAULTS.flatMap((a, first) =>
  FAULTS.flatMap((b, second) => (second > first ? FAULTS.slice(second + 1).map((c) => [a, b, c]) : [])),
);

function brokenFlat(n: number) {
  const faults = TRIPLES[n % TRIPLES.length]?.map(([key, fault]) => [key, fault(Math.floor(n / TRIPLES.length))]);
  return { ...flat(n), ...Object.fromEntries(faults ?? []) };
}

const makers = {
  varied: [flat, brokenFlat],
  flat: [flat, (n: number) => ({ ...flat(n), username: `User ${n}`, name: "x", age: 17 - (n % 10) })],
  order: [
    order,
    (n: number) => {
      const { customer, items } = order(n);
      const spoiled = items.map((one, at) =>
        at === n % 10 ? { ...one, quantity: 0 } : at === 19 - (n % 10) ? { ...one, sku: "abc" } : one,
      );
      return { customer: { ...customer, zip: "1234" }, items: spoiled };
    },
  ],
  formats: [formats, (n: number) => ({ ...formats(n), email: `nobody${n}`, born: "1990-13-01", seen: "yesterday" })],
} as const;

export const POOL_SIZE = 256;

/** Different inputs, parsed from JSON as a server would get them. Each invalid one has three violations. */
export const poolOf = (load: Load, valid: boolean): unknown[] =>
  Array.from({ length: POOL_SIZE }, (_, n) => JSON.parse(JSON.stringify(makers[load][valid ? 0 : 1](n))));

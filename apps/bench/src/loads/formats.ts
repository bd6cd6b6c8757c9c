// Each library checks a format by its own idea of it.
import { jsonObject, type Load } from "./load.js";

const formatted = (format: string) => ({ type: "string", format });
const dateTime = (n: number) => `2026-1${n % 3}-2${n % 9}T0${n % 10}:30:00${n % 2 ? "Z" : "+01:00"}`;

const contact = (n: number) => ({
  email: `first.last${n}@example.com`,
  backup: `u${n}@mail.example.org`,
  born: `19${50 + (n % 50)}-0${1 + (n % 9)}-1${n % 10}`,
  seen: dateTime(n),
});

export const formats = {
  rules: "two emails, a date and a date-time",
  valid: contact,
  invalid: (n) => ({ ...contact(n), email: `nobody${n}`, born: "1990-13-01", seen: "yesterday" }),

  proviso: (p) =>
    p.object({
      email: p.string(p.email()),
      backup: p.string(p.email()),
      born: p.string(p.isoDate()),
      seen: p.string(p.isoDateTime()),
    }),
  zod: (z) =>
    z.object({ email: z.email(), backup: z.email(), born: z.iso.date(), seen: z.iso.datetime({ offset: true }) }),
  ajv: {
    schema: jsonObject({
      email: formatted("email"),
      backup: formatted("email"),
      born: formatted("date"),
      seen: formatted("date-time"),
    }),
  },
} satisfies Load;

const hex = (n: number, digits: number) => (n * 2_654_435_761).toString(16).padStart(digits, "0").slice(-digits);

const account = (n: number) => ({
  id: `${hex(n, 8)}-${hex(n + 1, 4)}-4${hex(n + 2, 3)}-a${hex(n + 3, 3)}-${hex(n + 4, 12)}`,
  email: `first.last${n}@example.com`,
  website: n % 2 ? `https://www.example.com/people/${n}?tab=profile` : `https://shop${n}.example.org/`,
  created: dateTime(n),
});

export const identifiers: Load = {
  rules: "a UUID, an email, a URL and a date-time",
  valid: account,
  invalid(n) {
    const faults = Object.entries({ id: `user-${n}`, email: `nobody${n}`, website: `my site ${n}`, created: "today" });
    return { ...account(n), ...Object.fromEntries(faults.toSpliced(n % 4, 1)) };
  },

  proviso: (p) =>
    p.object({
      id: p.string(p.uuid()),
      email: p.string(p.email()),
      website: p.string(p.url()),
      created: p.string(p.isoDateTime()),
    }),
  zod: (z) => z.object({ id: z.uuid(), email: z.email(), website: z.url(), created: z.iso.datetime({ offset: true }) }),
  ajv: {
    // ajv-formats deprecates its "url" in favour of "uri".
    schema: jsonObject({
      id: formatted("uuid"),
      email: formatted("email"),
      website: formatted("uri"),
      created: formatted("date-time"),
    }),
  },
};

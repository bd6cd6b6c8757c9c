import {
  defineConstraint,
  enumOf,
  integer,
  isoDate,
  type Output,
  object,
  ordered,
  pattern,
  string,
} from "@proviso/core";

/** A calendar date in the given year, `year(1989)`, or in the clock's, `year()`. */
export const year = defineConstraint({
  name: "year",
  attributes: { value: integer().optional() },
  composedOf: () => [isoDate()],
  validatedBy: {
    string:
      ({ value }) =>
      (date, { now, timeZone, addMessageParameter }) => {
        const wanted = value ?? now().toLocaleDateString("en", { timeZone, year: "numeric" });
        addMessageParameter("year", wanted);
        return date.startsWith(`${wanted}-`);
      },
  },
});

const ROLES = [
  { position: 0, name: "OWNER", value: 10, description: "Business owner" },
  { position: 1, name: "MANAGER", value: 20, description: "General manager" },
  { position: 2, name: "CLERK", value: 30, description: "Office clerk" },
];

/** One of the roles. Each use chooses what identifies it. */
export const role = defineConstraint({
  name: "role",
  attributes: { by: enumOf(["position", "name", "value", "description"]).default("name") },
  validatedBy: {
    any: ({ by }) => {
      const allowed = ROLES.map((one) => one[by]);
      return (value: string | number, context) => {
        context.addMessageParameter("allowed", allowed);
        return allowed.includes(value);
      };
    },
  },
});

export const Business = object(
  {
    code: string(pattern(/BC-\d{4}-[A-Z]{2}/, { message: "{business.code}" })),
    founded: string(year(1989)),
    lastAudit: string(year()).optional(),
    start: string(isoDate()),
    end: string(isoDate()),
    role: string(role()),
    rolePosition: integer(role({ by: "position" })).optional(),
    roleValue: integer(role({ by: "value" })).optional(),
    roleDescription: string(role({ by: "description" })).optional(),
  },
  ordered({ first: "start", second: "end" }),
);

export type Business = Output<typeof Business>;

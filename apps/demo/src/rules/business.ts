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
const year = defineConstraint({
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
const role = defineConstraint({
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
    code: string(pattern(/BC-\d{4}-[A-Z]{2}/, { message: "{business.code}" })).meta({ examples: ["BC-1234-XY"] }),
    founded: string(year(1989)).meta({ description: "A date in 1989.", examples: ["1989-11-09"] }),
    lastAudit: string(year()).optional().meta({ description: "A date in this year." }),
    start: string(isoDate()),
    end: string(isoDate()).meta({ description: "Not before `start`." }),
    role: string(role()).meta({ description: "OWNER, MANAGER or CLERK.", examples: ["OWNER"] }),
    rolePosition: integer(role({ by: "position" }))
      .optional()
      .meta({ description: "0, 1 or 2.", examples: [0] }),
    roleValue: integer(role({ by: "value" }))
      .optional()
      .meta({ description: "10, 20 or 30.", examples: [10] }),
    roleDescription: string(role({ by: "description" }))
      .optional()
      .meta({ examples: ["Business owner"] }),
  },
  ordered({ first: "start", second: "end" }),
).meta({ id: "Business" });

export type Business = Output<typeof Business>;

import {
  array,
  defineConstraint,
  email,
  fieldName,
  integer,
  isNull,
  isoDate,
  notBlank,
  notNull,
  number,
  type Output,
  object,
  pastOrPresent,
  pattern,
  positive,
  string,
  trim,
} from "@proviso/core";
import { OnCreate, OnUpdate } from "./groups.js";

/** The `fields` are needed with a hire date, and not allowed without one. */
const hiringDetails = defineConstraint({
  name: "hiringDetails",
  attributes: { fields: array(fieldName()) },
  reads: ["hireDate"],
  validatedBy: {
    object:
      ({ fields }) =>
      (employee, context) => {
        const given = fields.filter((field) => employee[field] !== undefined);
        if (employee.hireDate !== undefined) {
          const missing = fields.filter((field) => !given.includes(field));
          context.addMessageParameter("missing", missing);
          return missing.length === 0;
        }
        if (given.length === 0) return true;
        context.disableDefaultViolation();
        context.addViolation({ message: "{hiringDetails.unexpected}", parameters: { given } });
        return false;
      },
  },
});

export const Employee = object(
  {
    id: integer(isNull({ groups: [OnCreate] }), notNull({ groups: [OnUpdate] }))
      .optional()
      .meta({ description: "Left out on creation, and needed for an update." }),
    firstName: string(notBlank(), pattern(/[\p{L}\p{M} ]*/u, { message: "{employee.firstName}" })).meta({
      examples: ["Ada"],
    }),
    hireDate: string(isoDate(), pastOrPresent())
      .optional()
      .meta({ description: "Today or earlier.", examples: ["2020-03-01"] }),
    salary: number(positive())
      .optional()
      .meta({ examples: [52_000] }),
    email: string(trim(), email())
      .optional()
      .meta({ examples: ["ada@example.com"] }),
  },
  hiringDetails({ fields: ["salary", "email"] }),
).meta({
  id: "Employee",
  description: "With a hire date, the salary and the email are needed. Without one, they are refused.",
});

export type Employee = Output<typeof Employee>;

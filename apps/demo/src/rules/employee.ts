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
} from "@proviso/core";
import { OnCreate, OnUpdate } from "./groups.js";

/** The `fields` are needed with a hire date, and not allowed without one. */
export const hiringDetails = defineConstraint({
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
    id: integer(isNull({ groups: [OnCreate] }), notNull({ groups: [OnUpdate] })).optional(),
    firstName: string(notBlank(), pattern(/[\p{L}\p{M} ]*/u, { message: "{employee.firstName}" })),
    hireDate: string(isoDate(), pastOrPresent()).optional(),
    salary: number(positive()).optional(),
    email: string(email()).optional(),
  },
  hiringDetails({ fields: ["salary", "email"] }),
);

export type Employee = Output<typeof Employee>;

import { email, fieldsMatch, integer, min, notBlank, object, size, string, trim } from "@proviso/core";

export default object(
  {
    name: string(trim(), notBlank()),
    email: string(trim(), email()),
    age: integer(min(18)),
    password: string(size({ min: 8 })),
    confirm: string(),
  },
  fieldsMatch({ field: "password", match: "confirm" }),
);

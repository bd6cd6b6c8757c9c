import { defineConstraint, integer, notBlank, object, string, trim } from "@proviso/core";

export interface Guest {
  name: string;
  age: number;
  email: string;
  code: string;
}

/** One rule for the whole guest, which reports each broken part at its own field. */
export const vipGuest = defineConstraint({
  name: "vipGuest",
  attributes: { minAge: integer().default(35) },
  validatedBy: {
    object:
      ({ minAge }) =>
      (guest: Guest, context) => {
        const passes = {
          name: guest.name === guest.name.toUpperCase(),
          age: guest.age >= minAge,
          email: guest.email.toLowerCase().endsWith(".com"),
          code: guest.code.startsWith("VIP-"),
        };
        const broken = Object.entries(passes).filter(([, passed]) => !passed);
        context.disableDefaultViolation();
        for (const [field] of broken) context.addViolation({ path: field, message: `{vipGuest.${field}}` });
        return broken.length === 0;
      },
  },
});

export const VipGuest = object(
  {
    name: string(notBlank()).meta({ description: "In upper case.", examples: ["ADA"] }),
    age: integer().meta({ description: "35 or older.", examples: [36] }),
    email: string(trim()).meta({ description: "It ends in .com.", examples: ["ada@example.com"] }),
    code: string().meta({ description: "It starts with VIP-.", examples: ["VIP-7"] }),
  },
  vipGuest(),
).meta({ id: "VipGuest" });

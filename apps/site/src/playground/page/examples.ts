import booking from "../examples/booking.graphql?raw";
import classes from "../examples/classes.ts?raw";
import conditions from "../examples/conditions.ts?raw";
import groups from "../examples/groups.ts?raw";
import lookUp from "../examples/look-up.ts?raw";
import ownConstraint from "../examples/own-constraint.ts?raw";
import signUp from "../examples/sign-up.ts?raw";
import type { State } from "../messages.js";

const example = (title: string, rules: string, input: object, syntax: State["syntax"] = "typescript") => ({
  title,
  syntax,
  rules,
  input: JSON.stringify(input, null, 2),
});

export const examples = [
  example("Sign-up", signUp, { name: " Ada ", email: "ada@", age: 16, password: "difference", confirm: "engine" }),
  example("A constraint of your own", ownConstraint, { category: "Sweets", quantity: 12 }),
  example("Conditions and lists", conditions, { payment: "debit", lines: [{ sku: "A-1", quantity: 0 }] }),
  example("Groups", groups, { id: 7, name: "Grace" }),
  example("A look-up with a service", lookUp, { username: "Ada" }),
  example("Classes", classes, { name: "Analysts", members: [{ email: "ada" }] }),
  example("Rules in SDL", booking, { name: "Ada", email: "ada@example.com", from: 20, to: 19, tags: ["x"] }, "sdl"),
] as const;

import { array, defineConstraint, integer, notBlank, range, string, toLowerCase, trim } from "@proviso/core";
import { field } from "@proviso/core/classes";

const foodCategory = defineConstraint({
  name: "foodCategory",
  messages: { "foodCategory.message": "must be {allowed:or}" },
  attributes: { allowed: array(string()) },
  validatedBy: {
    string:
      ({ allowed }) =>
      (value) =>
        allowed.includes(value),
  },
  jsonSchema: ({ allowed }) => ({ enum: allowed }),
});

export class FridgeFood {
  @field(string(trim(), notBlank()))
  name!: string;

  @field(string(toLowerCase(), foodCategory({ allowed: ["dairy", "vegetables", "beer"] })))
  category!: string;

  @field(integer(range({ min: 0, max: 25 })))
  quantity!: number;

  label(): string {
    return `${this.quantity} × ${this.name}, keep cold`;
  }
}

/** It has the fridge's rules for the name and the quantity, and categories of its own. */
export class PantryFood extends FridgeFood {
  @field(string(toLowerCase(), foodCategory({ allowed: ["grains", "canned", "snacks"] })))
  override category = "";

  override label(): string {
    return `${this.quantity} × ${this.name}, keep dry`;
  }
}

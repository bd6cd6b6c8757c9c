import * as p from "@proviso/core";
import { field, schemaOf } from "@proviso/core/classes";
import { contenderAmong, failed, passed, type Variants } from "../contender.js";
import { flat } from "../loads/flat.js";
import { SKU } from "../loads/order.js";

const customer = flat.proviso(p).shape;
const item = {
  sku: p.string(p.pattern(SKU)),
  quantity: p.integer(p.range({ min: 1, max: 99 })),
  price: p.number(p.min(0)),
  gift: p.boolean(),
};

// TypeScript gives these classes constructors that call two helpers for each field.
class Customer {
  @field(customer.username) username!: string;
  @field(customer.zip) zip!: string;
  @field(customer.name) name!: string;
  @field(customer.age) age!: number;
  @field(customer.role) role!: string;
  @field(customer.active) active!: boolean;
}

class Item {
  @field(item.sku) sku!: string;
  @field(item.quantity) quantity!: number;
  @field(item.price) price!: number;
  @field(item.gift) gift!: boolean;
}

class Order {
  @field(schemaOf(Customer)) customer!: Customer;
  @field(p.array(schemaOf(Item))) items!: Item[];
}

/** Applies `@field` as `experimentalDecorators` does, since one project is compiled in one dialect. */
function experimental(shape: p.Shape): new () => object {
  class Model {}
  for (const [key, schema] of Object.entries(shape)) field(schema)(Model.prototype, key);
  return Model;
}

const ExperimentalCustomer = experimental(customer);
export const ExperimentalOrder = experimental({
  customer: schemaOf(ExperimentalCustomer),
  items: p.array(schemaOf(experimental(item))),
});

const contender = (schema: p.AnySchema) => (input: unknown) => {
  const result = p.validate(schema, input);
  return result.valid ? passed(result.value) : failed(result.violations);
};

export const variants: Variants = {
  "Proviso, standard decorators": contenderAmong({ flat: schemaOf(Customer), order: schemaOf(Order) }, contender),
  "Proviso, experimentalDecorators": contenderAmong(
    { flat: schemaOf(ExperimentalCustomer), order: schemaOf(ExperimentalOrder) },
    contender,
  ),
};

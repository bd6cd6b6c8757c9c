import { contenderAmong, failed, passed, type Variants } from "../contender.js";
import { USERNAME, ZIP } from "../loads/flat.js";
import { SKU } from "../loads/order.js";

// The floor: checks for exactly these shapes, with an output object, but no paths and no limits.

type Fields = Record<string, unknown>;
type Problems = { message: string }[];

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

function flat(input: unknown, problems: Problems): unknown {
  if (!isObject(input)) return problems.push({ message: "must be an object" });
  const { username, zip, name, age, role, active } = input;
  if (typeof username !== "string" || !USERNAME.test(username)) problems.push({ message: "bad username" });
  if (typeof zip !== "string" || !ZIP.test(zip)) problems.push({ message: "bad zip" });
  if (typeof name !== "string" || name.length < 2 || name.length > 40) problems.push({ message: "bad name" });
  if (typeof age !== "number" || !Number.isInteger(age) || age < 18 || age > 120) problems.push({ message: "bad age" });
  if (role !== "admin" && role !== "editor" && role !== "viewer") problems.push({ message: "bad role" });
  if (typeof active !== "boolean") problems.push({ message: "bad active" });
  return { username, zip, name, age, role, active };
}

function item(input: unknown, problems: Problems): unknown {
  if (!isObject(input)) return problems.push({ message: "must be an object" });
  const { sku, quantity, price, gift } = input;
  if (typeof sku !== "string" || !SKU.test(sku)) problems.push({ message: "bad sku" });
  if (typeof quantity !== "number" || !Number.isInteger(quantity) || quantity < 1 || quantity > 99)
    problems.push({ message: "bad quantity" });
  if (typeof price !== "number" || !(price >= 0)) problems.push({ message: "bad price" });
  if (typeof gift !== "boolean") problems.push({ message: "bad gift" });
  return { sku, quantity, price, gift };
}

function order(input: unknown, problems: Problems): unknown {
  if (!isObject(input) || !Array.isArray(input.items)) return problems.push({ message: "must be an order" });
  return { customer: flat(input.customer, problems), items: input.items.map((one) => item(one, problems)) };
}

const contender = (check: typeof flat) => (input: unknown) => {
  const problems: Problems = [];
  const output = check(input, problems);
  return problems.length === 0 ? passed(output) : failed(problems);
};

/** What an order's output alone costs. */
function copy(input: unknown): unknown {
  const { customer, items } = input as { customer: Fields; items: Fields[] };
  return {
    customer: { ...customer },
    items: items.map(({ sku, quantity, price, gift }) => ({ sku, quantity, price, gift })),
  };
}

export const variants: Variants = {
  "By hand": contenderAmong({ flat, order }, contender),
  Copy: contenderAmong({ order: copy }, contender),
};

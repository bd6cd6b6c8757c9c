import type { Schema } from "@proviso/core";
import type { ZodType } from "zod";
import { jsonObject, type Load, listOf } from "./load.js";

interface Category {
  id: number;
  name: string;
  children: Category[];
}

/** How many children a category has at each level: 1 + 3 + 6 + 12 categories in all. */
const BRANCHES = [3, 2, 2];

/** Categories are numbered from 0, parents first. Those listed in `faulty` get a negative id. */
function categories(n: number, faulty: readonly number[] = []): Category {
  let count = 0;
  const grow = (level: number): Category => {
    const at = count++;
    return {
      id: faulty.includes(at) ? -1 : n * 22 + at,
      name: `Category ${n}.${at}`,
      children: listOf(BRANCHES[level] ?? 0, () => grow(level + 1)),
    };
  };
  return grow(0);
}

export const tree: Load = {
  rules:
    "a recursive tree of 22 categories on four levels; Zod cannot compile a recursive schema, and runs it uncompiled",
  valid: (n) => categories(n),
  invalid: (n) => categories(n, [n % 7, 7 + (n % 7), 14 + (n % 8)]),

  proviso(p) {
    const category: Schema<Category> = p.object({
      id: p.integer(p.min(0)),
      name: p.string(p.size({ min: 1, max: 40 })),
      children: p.array(p.lazy(() => category)),
    });
    return category;
  },
  zod(z) {
    const category: ZodType<Category> = z.object({
      id: z.int().min(0),
      name: z.string().min(1).max(40),
      get children() {
        return z.array(category);
      },
    });
    return category;
  },
  ajv: {
    schema: jsonObject({
      id: { type: "integer", minimum: 0 },
      name: { type: "string", minLength: 1, maxLength: 40 },
      children: { type: "array", items: { $ref: "#" } },
    }),
  },
};

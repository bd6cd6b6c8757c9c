import { events } from "./events.js";
import { flat, varied } from "./flat.js";
import { formats, identifiers } from "./formats.js";
import type { Load } from "./load.js";
import { order } from "./order.js";
import { patch, patchWithRule } from "./patch.js";
import { query } from "./query.js";
import { records } from "./records.js";
import { signup } from "./signup.js";
import { tree } from "./tree.js";
import { tuples } from "./tuples.js";
import { scalars, union } from "./unions.js";

/** Every load, by the name that `--loads` takes. */
export const loads = {
  flat,
  varied,
  order,
  formats,
  identifiers,
  events,
  scalars,
  union,
  records,
  tuples,
  patch,
  "patch-rule": patchWithRule,
  tree,
  query,
  signup,
} satisfies Record<string, Load>;

export type LoadName = keyof typeof loads;

export const loadNames = Object.keys(loads) as LoadName[];

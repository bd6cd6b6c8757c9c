import { isSlot } from "../engine/deferred/slot.js";
import { refuse } from "../engine/report.js";
import { invalidDefinition } from "../errors.js";
import { type Container, pathOf } from "../model/container.js";
import type { Node, Plan, SchemaKind } from "../model/node.js";
import { engineRule } from "../model/rule.js";
import type { Run } from "../model/run.js";
import type { Key } from "../result/path.js";

const duplicateKey = engineRule("duplicateKey");

/** Whether two keys that were sent can come out as one. */
export const mayMergeKeys = ({ node }: Plan): boolean =>
  node.normalizers.length > 0 || !!node.hasSource || !!node.coerce;

/** Runs `action`, and marks all that it finds as being about a key, even what it leaves to be found later. */
function aboutKey<T>(run: Run, action: () => T): T {
  const entriesBefore = run.entries?.length ?? 0;
  try {
    return action();
  } finally {
    for (const entry of run.entries?.slice(entriesBefore) ?? []) {
      if (isSlot(entry)) {
        const { scope = (later) => later() } = entry;
        entry.scope = (later) => aboutKey(run, () => scope(later));
      } else Object.assign(entry, { key: true });
    }
  }
}

/** Checks the key of an entry, and returns its output. `isTaken` says whether an earlier entry has that output. */
export function walkKey(
  plan: Plan,
  key: unknown,
  run: Run,
  container: Container,
  step: Key,
  isTaken: (output: unknown) => boolean,
): unknown {
  const errorsBefore = run.errors;
  return aboutKey(run, () => {
    const output = plan.walk(key, run, container, step);
    if (run.errors === errorsBefore && mayMergeKeys(plan) && isTaken(output)) {
      refuse(run, duplicateKey, pathOf(container, step), key);
    }
    return output;
  });
}

/** What a record and a map have in common: their children are the key and the value. */
export const keyAndValue: Pick<SchemaKind, "childAt" | "describe" | "verify"> = {
  childAt: ({ children }) => children[1],
  describe: ({ children: [key, value] }, child) => ({
    key: child(key as Node, "key"),
    value: child(value as Node, "value"),
  }),
  verify({ children: [key] }) {
    if (key?.awaitsOutput && mayMergeKeys(key))
      invalidDefinition("A key that changes cannot wait for an async fromStandard");
  },
};

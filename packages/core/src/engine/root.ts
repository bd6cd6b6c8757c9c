import type { Plan } from "../model/node.js";
import type { Run, Scope, TitleAt, Walker } from "../model/run.js";

/** Walks in a scope. Work that is left for later enters the outer scopes again, and then this one. */
export function within<T>(run: Run, enter: Scope, walk: () => T): T {
  const outer = run.scope;
  const own: Scope = (action) => {
    const before = run.scope;
    run.scope = whole;
    try {
      return enter(action);
    } finally {
      run.scope = before;
    }
  };
  const whole: Scope = outer ? (action) => outer(() => own(action)) : own;
  return own(walk);
}

/** The scope in which another value is the run's root. */
export const withRoot =
  (run: Run, root: unknown, titleAt: TitleAt): Scope =>
  (action) => {
    const outer = { root: run.root, titleAt: run.titleAt };
    Object.assign(run, { root, titleAt });
    try {
      return action();
    } finally {
      Object.assign(run, outer);
    }
  };

/** Makes a walker's value the root. Paths, and so titles, still start from the outer one. */
export const asRootOfRules =
  ({ node: { nest } }: Plan, walk: Walker): Walker =>
  (given, run, parent, key) => {
    const value = nest ? nest(given) : given;
    const { root, titleAt } = run;
    const scope = withRoot(run, value, (_, path) => titleAt(root, path));
    return within(run, scope, () => walk(value, run, parent, key));
  };

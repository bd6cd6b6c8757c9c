import type { Check } from "../model/check.js";
import type { Finding, Verdict } from "./verdict.js";

/**
 * Works out what a check reports, from the verdicts of its own validator and its parts'. If `ask` has no verdict yet
 * for an async validator, that validator's check is returned, and the caller tries again once it has answered.
 */
export function judge(check: Check, ask: (check: Check) => Verdict | undefined): Finding[] | Check {
  const { rule } = check;
  const { parts = [], composition, reportsAsOne } = check.composed ?? {};
  let findings: Finding[] = [];
  for (const part of parts) {
    const found = judge(part, ask);
    if (!Array.isArray(found)) return found;
    if (found.length === 0 && composition !== "all") {
      findings = composition === "none" ? [[rule]] : [];
      break;
    }
    if (composition !== "none") findings.push(...found);
    if (reportsAsOne && composition === "all" && found.length > 0) break;
  }
  if (findings.length > 0 && (reportsAsOne || composition === "none")) return [[rule]];
  const own = !check.validator || ask(check);
  if (own === undefined) return check;
  return own === true ? findings : [...findings, own ? [rule, own] : [rule]];
}

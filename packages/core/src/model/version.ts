import { invalidDefinition } from "../errors.js";

/** The package's version. Nodes and uses carry it, since no other version can be trusted to read them. */
export const VERSION = "0.2.0";

const twoVersions = (other = "an earlier one"): never =>
  invalidDefinition(`The program holds two versions of @proviso/core, ${VERSION} and ${other}: install only one`);

/** Returns a node or a use, unless another version declared it. */
export const ofThisVersion = <T extends { readonly version: string }>(declared: T): T =>
  declared.version === VERSION ? declared : twoVersions(declared.version);

/** Earlier builds check no version. They declare under these keys, and look for them in what they are given. */
const EARLIER_KEYS = ["~node", "~use"];

export function refuseEarlierDeclaration(given: unknown): void {
  if (typeof given === "object" && given && EARLIER_KEYS.some((key) => Object.hasOwn(given, key))) twoVersions();
}

/** What schemas and constraints inherit, so that an earlier build that reads one says what is wrong. */
// biome-ignore lint/complexity/noStaticOnlyClass: getters that were declared would show in every schema's type
export class Declaration {
  static {
    for (const key of EARLIER_KEYS) Object.defineProperty(Declaration.prototype, key, { get: () => twoVersions() });
  }
}

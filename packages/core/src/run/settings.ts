import { invalidDefinition } from "../errors.js";
import type { Group, Sequence } from "../group/group.js";
import type { Bundle } from "../message/bundle.js";
import { type Catalogs, createCatalogs, englishOnly } from "../message/catalog.js";

/** Bounds on one run. Input past the first three gets a `limit` violation. */
export interface Limits {
  /** Objects and collections inside each other. */
  readonly depth: number;
  /** Values visited: the root, each declared field, each element or entry, and each check that is left for later. */
  readonly values: number;
  /** Errors reported. Warnings past this number are dropped. */
  readonly violations: number;
  /** Async validators running at once. */
  readonly concurrency: number;
}

/** The options of one call, apart from `services`, whose type depends on the schema. */
export interface ValidateOptions {
  /** The groups and sequences to run; `Default` if left out. */
  readonly groups?: readonly (Group | Sequence)[] | undefined;
  readonly locale?: string | undefined;
  /** Stops after the first constraint that reports an error. */
  readonly failFast?: boolean | undefined;
  /** Reads text as forms and query strings send it: `"3"` as a number, `""` as absent. */
  readonly coerce?: boolean | undefined;
  readonly clock?: (() => Date) | undefined;
  /** The IANA zone that says which day today is; UTC if left out. */
  readonly timeZone?: string | undefined;
  /** Aborts the run with the signal's reason. Validators get it too. */
  readonly signal?: AbortSignal | undefined;
}

export interface RunOptions extends ValidateOptions {
  readonly services?: object | undefined;
}

export interface ValidatorOptions<Services = object> extends Pick<ValidateOptions, "locale" | "clock" | "timeZone"> {
  /** Within one language, a later bundle wins. */
  readonly bundles?: readonly Bundle[] | undefined;
  /** A call's services go on top of these. */
  readonly services?: Services | undefined;
  readonly limits?: Partial<Limits> | undefined;
  /** False never tries `new Function`, which a Content-Security-Policy would log even though Proviso copes. */
  readonly codegen?: boolean | undefined;
}

export interface Settings {
  readonly catalogs: Catalogs;
  readonly services: object | undefined;
  readonly clock: (() => Date) | undefined;
  readonly timeZone: string;
  readonly limits: Limits;
  readonly codegen: boolean;
}

export const defaultSettings: Settings = {
  catalogs: englishOnly,
  services: undefined,
  clock: undefined,
  timeZone: "UTC",
  limits: { depth: 256, values: 1_000_000, violations: 100, concurrency: 16 },
  codegen: true,
};

export function settingsOf({
  bundles = [],
  locale,
  services,
  clock,
  timeZone,
  limits,
  codegen,
}: ValidatorOptions): Settings {
  for (const [name, limit] of Object.entries(limits ?? {})) {
    if (!Object.hasOwn(defaultSettings.limits, name) || !(limit >= 1 && Math.floor(limit) === limit)) {
      invalidDefinition(`limits.${name}: set depth, values, violations or concurrency to a whole number from 1 up`);
    }
  }
  try {
    if (timeZone !== undefined) new Intl.DateTimeFormat("en", { timeZone });
  } catch {
    invalidDefinition(`${timeZone} is not a time zone: use a name such as Europe/Oslo`);
  }
  return {
    catalogs: createCatalogs(bundles, locale),
    services,
    clock,
    timeZone: timeZone ?? defaultSettings.timeZone,
    limits: { ...defaultSettings.limits, ...limits },
    codegen: codegen ?? true,
  };
}

import { invalidDefinition } from "../errors.js";
import type { Bundle } from "../message/bundle.js";
import { createCatalogs, englishOnly } from "../message/catalog.js";
import type { Limits, Settings, ValidateOptions } from "../model/options.js";

export interface ValidatorOptions<Services = object> extends Pick<ValidateOptions, "locale" | "clock" | "timeZone"> {
  /** Within one language, a later bundle wins. */
  readonly bundles?: readonly Bundle[] | undefined;
  /** A call's services go on top of these. */
  readonly services?: Services | undefined;
  readonly limits?: Partial<Limits> | undefined;
  /** False never tries `new Function`, which a Content-Security-Policy would log even though Proviso copes. */
  readonly codegen?: boolean | undefined;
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

import { invalidDefinition } from "../errors.js";
import type { Bundle } from "../message/bundle.js";
import { createCatalogs, englishOnly } from "../message/catalog.js";
import type { Limits, Resolve, Settings, ValidateOptions } from "../model/options.js";

/** What `createValidator` fixes for all calls. A call's own `locale`, `clock` and `timeZone` win. */
export interface ValidatorOptions<Services = object> extends Pick<ValidateOptions, "locale" | "clock" | "timeZone"> {
  /** Translations and your own wordings. Within one language, a later bundle wins. */
  readonly bundles?: readonly Bundle[] | undefined;
  /** What validators read from `context.services`. A call's services go on top of these. */
  readonly services?: Services | undefined;
  /** Gives the instance of a class that `fromClass` names, as in `(Class) => container.get(Class)`. It is asked once for each. */
  readonly resolve?: Resolve | undefined;
  /** Bounds on each run, against huge or deeply nested input. Those that you leave out keep their defaults. */
  readonly limits?: Partial<Limits> | undefined;
  /** False never tries `new Function`, which a Content-Security-Policy would log even though Proviso copes. */
  readonly codegen?: boolean | undefined;
}

export const defaultSettings: Settings = {
  catalogs: englishOnly,
  servicesWith: (own) => own,
  clock: undefined,
  timeZone: "UTC",
  limits: { depth: 256, values: 1_000_000, violations: 100, concurrency: 16 },
  codegen: true,
};

/** The call's services over the validator's. Either may be a class instance, so reads go to the originals. */
function overlay(base: object, own: object): object {
  const get = (_: object, name: string | symbol) => {
    const owner = Reflect.get(own, name) === undefined ? base : own;
    const service = Reflect.get(owner, name);
    // A method needs its own instance to reach private fields.
    return typeof service === "function" && !Object.hasOwn(owner, name) ? service.bind(owner) : service;
  };
  return new Proxy({ ...base, ...own }, { get });
}

export function settingsOf({
  bundles = [],
  locale,
  services,
  clock,
  timeZone,
  limits,
  codegen,
  resolve,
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
    servicesWith: (own) => (services && own ? overlay(services, own) : (own ?? services)),
    clock,
    timeZone: timeZone ?? defaultSettings.timeZone,
    limits: { ...defaultSettings.limits, ...limits },
    codegen: codegen ?? true,
    resolve,
  };
}

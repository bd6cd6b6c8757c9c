import type { ValidateOptions } from "../model/options.js";
import type { Expose } from "../result/wire.js";
import type { Validator } from "./validator.js";

/** The options that every adapter takes. Each adds `services`, a function of the same context. */
export interface AdapterOptions<Context, Services = object> extends Pick<ValidateOptions, "groups" | "failFast"> {
  /** Brings bundles, shared services and limits. */
  readonly validator?: Validator<Services> | undefined;
  /** Sends these parts of a violation to the client too. */
  readonly expose?: Expose | undefined;
  /** The language of a request. */
  readonly locale?: ((context: Context) => string | null | undefined) | undefined;
}

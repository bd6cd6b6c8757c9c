import type { ValidateOptions } from "../model/options.js";
import type { Expose } from "../result/wire.js";
import type { Validator } from "./validator.js";

/** The options that every adapter takes. Each adds `services`, a function of the same context. */
export interface AdapterOptions<Context, Services = object> extends Pick<ValidateOptions, "groups" | "failFast"> {
  /** From `createValidator`: it brings bundles, shared services and limits. */
  readonly validator?: Validator<Services> | undefined;
  /** Sends these parts of a violation to the client too. */
  readonly expose?: Expose | undefined;
  /** The groups of one request. Undefined falls back to `groups`, which also serves start-up checks and documents. */
  readonly groupsFor?: ((context: Context) => ValidateOptions["groups"]) | undefined;
  /**
   * The language of a request, such as `de`; null or undefined for the default. The validator needs a bundle for it.
   */
  readonly locale?: ((context: Context) => string | null | undefined) | undefined;
}

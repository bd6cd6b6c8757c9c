import type { Key, Path } from "../result/path.js";

/** What a batch validator knows about the run. Annotate it with the services that you need. */
export interface BatchContext<Services = unknown> {
  /** Those of the validator, with the call's on top. */
  readonly services: Services;
  /** The caller's signal, to hand on to queries and requests. */
  readonly signal: AbortSignal | undefined;
  /** The language of the run's messages. */
  readonly locale: string;
  /** The IANA zone that says which day today is. */
  readonly timeZone: string;
  /** The clock's time, read once per run. */
  readonly now: () => Date;
}

/** What `context.addViolation` takes. */
export interface AddedViolation {
  /** A template; the constraint's own message if left out. Put users' text in `parameters`, not here. */
  readonly message?: string;
  /** Where to report, relative to the value. */
  readonly path?: Key | Path;
  /** Values for the template's `{name}`s. They are inserted as plain text. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  /** The constraint's name if left out, or `transform` in a transform. */
  readonly code?: string;
}

/** What a validator knows about the run and the value's place in it, and how it shapes its report. */
export interface ValidatorContext<Services = unknown> extends BatchContext<Services> {
  /** Where the value is in the whole input. */
  readonly path: Path;
  /** The object or collection that holds the value, as it was sent: not checked, not converted. */
  readonly parent: unknown;
  /** The whole input, as it was sent. */
  readonly root: unknown;
  /** Reports a further violation. The validator must then return false. */
  readonly addViolation: (violation: AddedViolation) => void;
  /** Fills `{name}` in this call's messages. */
  readonly addMessageParameter: (name: string, value: unknown) => void;
  /** Reports only the added violations. */
  readonly disableDefaultViolation: () => void;
}

/** What a transform gets beside the value. */
export interface TransformContext<Services = unknown> extends ValidatorContext<Services> {
  /** Refuses the value. What the transform returns is then ignored, so it can return this call. */
  readonly addViolation: (violation: AddedViolation) => never;
}

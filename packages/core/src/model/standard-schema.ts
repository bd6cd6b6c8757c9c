// The parts of the Standard Schema and Standard JSON Schema specifications (standardschema.dev) that we use.
// They are declared here so that the package has no dependency; a type test holds them to the official ones.

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type StandardResult<Out> =
  { readonly value: Out; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

type ToJsonSchema = (options: { readonly target: string }) => Record<string, unknown>;

export interface StandardProps<In, Out> {
  readonly version: 1;
  readonly vendor: string;
  readonly types?: { readonly input: In; readonly output: Out } | undefined;
  readonly validate: (value: unknown) => StandardResult<Out> | Promise<StandardResult<Out>>;
}

export interface StandardJsonProps<In, Out> extends StandardProps<In, Out> {
  readonly jsonSchema: { readonly input: ToJsonSchema; readonly output: ToJsonSchema };
}

/** A Standard Schema that is also a Standard JSON Schema. */
export interface StandardSchema<In = unknown, Out = In> {
  readonly "~standard": StandardJsonProps<In, Out>;
}

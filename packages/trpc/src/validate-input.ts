import {
  type AdapterOptions,
  type AnySchema,
  type Description,
  describe,
  type Input,
  nestFields,
  type Output,
  type ServicesOf,
  ValidationError,
  type Violation,
} from "@proviso/core";
import type { CheckerOptions } from "@proviso/core/adapter";
import { TRPCError } from "@trpc/server";
import { type Builder, builderOf, type CallServices, type Needing, type Unset } from "./builder.js";
import { checkerFor } from "./checker.js";
import { addedTo, restoreContext } from "./context.js";
import { refusal, translate } from "./errors.js";
import { inCallLanguage } from "./language.js";

/** The options of `validateInput`, apart from `services`, whose type depends on the schema. */
export interface InputOptions<Context = object, Services = object, Form extends boolean = never>
  extends AdapterOptions<Context, Services> {
  /**
   * Whether `FormData` is accepted too, with text binding and files. By default it is only if the schema is a `form(…)` or
   * a field of it takes files, because any web page can make a browser post a form, which is not so for JSON.
   */
  readonly formData?: Form | undefined;
}

type IsFile<T> = T extends File | readonly File[] ? true : false;
type TakesFiles<Fields> = Fields extends object ? { [K in keyof Fields]-?: IsFile<Fields[K]> }[keyof Fields] : false;

/** A `form(…)` asks for forms by name, and files can come in no other way. */
const takesForms = ({ encoding, fields = {}, members = [] }: Description): boolean =>
  encoding === "form" ||
  Object.values(fields).some((field) => (field.item ?? field).type === "file") ||
  members.some(takesForms);

const classOf = (value: unknown): unknown =>
  value && typeof value === "object" && Reflect.get(value, Symbol.toStringTag);

/** By name, since some servers bring their own class. */
const isFormData = (value: unknown): value is FormData => classOf(value) === "FormData";

/** Content that an object schema would take for an object without any of its fields. */
const isUnparsed = (value: unknown): boolean => ["ReadableStream", "URLSearchParams"].includes(`${classOf(value)}`);

function wantsFields({ type, members = [], pipeline = [], instanceOf }: Description): boolean {
  const delegates = type === "unknown" && instanceOf === undefined ? pipeline : members;
  return type === "object" || type === "record" || delegates.some(wantsFields);
}

/** A `form(…)` reads a `URLSearchParams` itself. */
const wouldLoseFields = (unparsed: unknown, schema: Description) =>
  wantsFields(schema) && !(schema.encoding === "form" && classOf(unparsed) === "URLSearchParams");

type InputBuilder<S extends AnySchema, Context, Form> = Builder<
  Context,
  { warnings: readonly Violation[] },
  true extends ([Form] extends [never] ? TakesFiles<Input<S>> : Form) ? Input<S> | FormData : Input<S>,
  Output<S>,
  Unset,
  Unset
>;

/** Where a list of warnings names the call that it belongs to. A context can come from an outer call, through `createCaller`. */
const CALL = "~call";

const isObject = (value: unknown): value is object => typeof value === "object" && !!value && !Array.isArray(value);

/**
 * Validates a procedure's input, for `.concat()`. Validators get their services from `ctx`, and the handler gets the
 * warnings as `ctx.warnings`. A refusal is a `BAD_REQUEST`, whose violations `withViolations` sends.
 *
 * @throws DefinitionError at once, if the schema is declared wrongly
 * @example
 * import { initTRPC } from "@trpc/server";
 * const t = initTRPC.create({ errorFormatter: withViolations });
 * const Person = object({ name: string(notBlank()) });
 * const greet = t.procedure.concat(validateInput(Person)).query(({ input }) => `Hello, ${input.name}`);
 */
export function validateInput<
  S extends AnySchema,
  Context = object,
  Has = object,
  Form extends boolean = never,
  Needs = ServicesOf<S>,
>(
  schema: Needing<S, Needs>,
  options?: InputOptions<Context, Has, Form> & { readonly services?: undefined },
): NoInfer<InputBuilder<S, Context & CallServices<Needs, Has>, Form>>;
export function validateInput<
  S extends AnySchema,
  Context = object,
  Has = object,
  Form extends boolean = never,
  Needs = ServicesOf<S>,
>(
  schema: Needing<S, Needs>,
  options: InputOptions<Context, Has, Form> & {
    readonly services: (ctx: Context) => NoInfer<CallServices<Needs, Has>>;
  },
): NoInfer<InputBuilder<S, Context, Form>>;
export function validateInput(
  schema: AnySchema,
  options: CheckerOptions<never> & { readonly formData?: boolean | undefined } = {},
): unknown {
  const { expose } = options;
  let { formData } = options;
  const check = checkerFor(schema, options);
  // A middleware, since a parser sees no context, and tRPC shows the client whatever a parser throws.
  return builderOf(async (call) => {
    const raw = await call.getRawInput();
    const isForm = isFormData(raw);
    if (isUnparsed(raw) && wouldLoseFields(raw, describe(schema))) {
      throw new TRPCError({ code: "UNSUPPORTED_MEDIA_TYPE", message: "This procedure does not accept a raw body" });
    }
    if (isForm) formData ??= takesForms(describe(schema));
    if (isForm && !formData) {
      throw new TRPCError({ code: "UNSUPPORTED_MEDIA_TYPE", message: "This procedure does not accept FormData" });
    }
    const checking = check(isForm ? nestFields(raw, schema) : raw, call, isForm);
    const { valid, value, violations } = checking instanceof Promise ? await checking : checking;
    if (!valid) throw refusal(new ValidationError(violations), expose);

    // A server without createContext has no context at all.
    const earlier = call.ctx?.warnings;
    const warnings = earlier?.[CALL] === call.getRawInput ? [...earlier, ...violations] : [...violations];
    if (warnings.length > 0) Object.defineProperty(warnings, CALL, { value: call.getRawInput });
    // The way that tRPC merges chained inputs.
    const input = isObject(call.input) && isObject(value) ? { ...call.input, ...value } : value;
    const result = await call.next({ input, ctx: addedTo(call.ctx, { warnings }) });
    return result.ok
      ? result
      : { ...result, error: inCallLanguage(translate(result.error, expose), options, call.ctx) };
  }, restoreContext);
}

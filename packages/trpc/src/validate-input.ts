import {
  type AdapterOptions,
  type AnySchema,
  type Description,
  describe,
  type Input,
  nestFields,
  type Output,
  ValidationError,
  type Violation,
} from "@proviso/core";
import type { CheckerOptions } from "@proviso/core/adapter";
import { TRPCError } from "@trpc/server";
import { type Builder, builderOf, type CallServices, type Unset } from "./builder.js";
import { checkerFor } from "./checker.js";
import { addedTo, restoreContext } from "./context.js";
import { refusal, translate } from "./errors.js";
import { inCallLanguage } from "./language.js";

/** The options of `validateInput`, apart from `services`, whose type depends on the schema. */
export interface InputOptions<Context = object, Services = object, Form extends boolean = never>
  extends AdapterOptions<Context, Services> {
  /**
   * Whether `FormData` is accepted too, with text binding and files. By default it is only if a field of the schema
   * takes files, because any web page can make a browser post a form, which is not so for JSON.
   */
  readonly formData?: Form | undefined;
}

type IsFile<T> = T extends File | readonly File[] ? true : false;
type TakesFiles<Fields> = Fields extends object ? { [K in keyof Fields]-?: IsFile<Fields[K]> }[keyof Fields] : false;

const takesFiles = ({ fields = {}, members = [] }: Description): boolean =>
  Object.values(fields).some((field) => (field.item ?? field).type === "file") || members.some(takesFiles);

const classOf = (value: unknown): unknown => Object(value)[Symbol.toStringTag];

/** By name, since some servers bring their own class. */
const isFormData = (value: unknown): value is FormData => classOf(value) === "FormData";

/** Content that an object schema would take for an object without any of its fields. */
const isUnparsed = (value: unknown): boolean => ["ReadableStream", "URLSearchParams"].includes(`${classOf(value)}`);

function wantsFields({ type, members = [], pipeline = [], instanceOf }: Description): boolean {
  const delegates = type === "unknown" && instanceOf === undefined ? pipeline : members;
  return type === "object" || type === "record" || delegates.some(wantsFields);
}

type InputBuilder<S extends AnySchema, Context, Form> = Builder<
  Context,
  { warnings: readonly Violation[] },
  true extends ([Form] extends [never] ? TakesFiles<Input<S>> : Form) ? Input<S> | FormData : Input<S>,
  Output<S>,
  Unset,
  Unset
>;

/** The call that each list of warnings belongs to. A context can come from an outer call, through `createCaller`. */
const callOf = new WeakMap<object, unknown>();

const isObject = (value: unknown): value is object => typeof value === "object" && !!value && !Array.isArray(value);

/**
 * Validates a procedure's input, for `.concat()`. Validators get their services from `ctx`, and the handler gets the
 * warnings as `ctx.warnings`.
 *
 * @example t.procedure.concat(validateInput(Account, { groups: [OnCreate] })).mutation(({ input }) => save(input))
 */
export function validateInput<S extends AnySchema, Context = object, Has = object, Form extends boolean = never>(
  schema: S,
  options?: InputOptions<Context, Has, Form> & { readonly services?: undefined },
): NoInfer<InputBuilder<S, Context & CallServices<S, Has>, Form>>;
export function validateInput<S extends AnySchema, Context = object, Has = object, Form extends boolean = never>(
  schema: S,
  options: InputOptions<Context, Has, Form> & { readonly services: (ctx: Context) => NoInfer<CallServices<S, Has>> },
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
    if (isUnparsed(raw) && wantsFields(describe(schema))) {
      throw new TRPCError({ code: "UNSUPPORTED_MEDIA_TYPE", message: "This procedure does not accept a raw body" });
    }
    if (isForm) formData ??= takesFiles(describe(schema));
    if (isForm && !formData) {
      throw new TRPCError({ code: "UNSUPPORTED_MEDIA_TYPE", message: "This procedure does not accept FormData" });
    }
    const checking = check(isForm ? nestFields(raw, schema) : raw, call, isForm);
    const { valid, value, violations } = checking instanceof Promise ? await checking : checking;
    if (!valid) throw refusal(new ValidationError(violations), expose);

    // A server without createContext has no context at all.
    const earlier = call.ctx?.warnings;
    const warnings = callOf.get(earlier) === call.getRawInput ? [...earlier, ...violations] : violations;
    if (warnings.length > 0) callOf.set(warnings, call.getRawInput);
    // The way that tRPC merges chained inputs.
    const input = isObject(call.input) && isObject(value) ? { ...call.input, ...value } : value;
    const result = await call.next({ input, ctx: addedTo(call.ctx, { warnings }) });
    return result.ok
      ? result
      : { ...result, error: inCallLanguage(translate(result.error, expose), options, call.ctx) };
  }, restoreContext);
}

import {
  type AnySchema,
  createValidator,
  DefinitionError,
  isAsync,
  negotiateLocale,
  nestFields,
  type Result,
  type Validator,
} from "@proviso/core";
import type { Request, Response } from "express";
import { documentOf, formOf, isFields, isForm, isUnread, type Message, mediaTypeOf, UnreadBody } from "./body.js";
import { fault, isClientError } from "./errors.js";
import { readHeaders } from "./headers.js";
import { PARTS, type RequestOptions, type RequestPart, type RequestSchemas, type RequestViolation } from "./types.js";
import { fieldsOf, type Upload, uploadsOf } from "./uploads.js";

/** The options, with the types of the services erased. */
export interface CheckerOptions extends RequestOptions {
  readonly services?: ((req: Request) => object) | undefined;
}

/** The check of one request, filled in part by part. */
export interface Outcome {
  valid: boolean;
  readonly value: { [Part in RequestPart]?: unknown };
  readonly violations: RequestViolation[];
  /** The language that was asked for. */
  readonly locale: string | undefined;
  readonly negotiated: boolean;
  /** Uploads have joined the body. */
  hasFiles?: true;
}

const defaultValidator = /* @__PURE__ */ createValidator();

const NO_FILES: readonly [string, unknown][] = [];

/** Requests whose files have joined `req.body`. A second check must not add them again. */
export const joined = new WeakSet<object>();

/** Throws for a wrong declaration. Undefined if a `lazy` leads to a schema that is declared further down. */
function isAsyncIfKnown(schema: AnySchema, options: CheckerOptions): boolean | undefined {
  try {
    return isAsync(schema, options);
  } catch (error) {
    if (error instanceof DefinitionError && !(error.cause instanceof ReferenceError)) throw error;
    return undefined;
  }
}

/** Calls an option. What it throws is hidden from the client, unless it is meant as an answer. */
function ask<T>(option: ((req: Request) => T) | undefined, req: Request): T | undefined {
  try {
    return option?.(req);
  } catch (cause) {
    throw isClientError(cause) ? cause : fault(cause);
  }
}

function signalOf(res: Response): AbortSignal {
  const controller = new AbortController();
  res.once("close", () => res.writableEnded || controller.abort());
  return controller.signal;
}

function record(outcome: Outcome, part: RequestPart, result: Result<unknown>): void {
  if (result.valid) outcome.value[part] = result.value;
  else outcome.valid = false;
  if (result.violations.length === 0) return;
  // Not a copy, which would lose the hidden `value`.
  for (const violation of result.violations) outcome.violations.push(Object.assign(violation, { in: part }));
}

/** Checks requests against one route's schemas. */
export class Checker {
  private readonly parts: { readonly part: RequestPart; readonly schema: AnySchema }[];
  private readonly options: CheckerOptions;
  private readonly validator: Validator;
  private readonly readsBody: boolean;
  private async: boolean | undefined;

  constructor(schemas: RequestSchemas, options: CheckerOptions) {
    const stray = Object.keys(schemas).find((key) => !PARTS.some((part) => part === key));
    if (stray) throw new DefinitionError(`${stray} is not a part of a request: pass { ${PARTS.join(", ")} }`);
    // A part that is named, with undefined for a schema, is a mistake that planning reports.
    this.parts = PARTS.filter((part) => part in schemas).map((part) => ({ part, schema: schemas[part] as AnySchema }));
    this.options = options;
    this.validator = options.validator ?? defaultValidator;
    this.readsBody = "body" in schemas;
    const known = this.parts.map(({ schema }) => isAsyncIfKnown(schema, options));
    this.async = known.includes(undefined) ? undefined : known.includes(true);
  }

  /** The language that an outcome's messages are in. */
  languageOf({ locale }: Outcome): string {
    return negotiateLocale(locale?.replaceAll("_", "-"), this.validator.locales) ?? this.validator.locale;
  }

  /**
   * Gives a promise only for an async schema or an upload. If `res` is given, a client that leaves aborts the check.
   */
  check(req: Request, res?: Response): Outcome | Promise<Outcome> {
    const { validator, options } = this;
    const chosen = ask(options.locale, req) ?? undefined;
    const locale = chosen ?? this.negotiate(req);
    const services = ask(options.services, req);
    const outcome: Outcome = { valid: true, value: {}, violations: [], locale, negotiated: chosen === undefined };
    try {
      const message = { headers: req.headers, body: req.body };
      if (this.readsBody && isUnread(message, req)) {
        // In English, like the parsers' errors: it is for whoever wrote the client.
        record(outcome, "body", validator.validate(UnreadBody, mediaTypeOf(req), { locale: "en" }));
        return { ...outcome, locale: "en", negotiated: false };
      }
      this.async ??= this.parts.some(({ schema }) => isAsync(schema, options));
      const form = this.readsBody && isForm(message);
      const uploads = form && !joined.has(req) ? uploadsOf(req) : undefined;
      if (uploads?.length) outcome.hasFiles = true;
      if (this.async || uploads?.length)
        return this.checkAsync(req, res, outcome, services, { message, form }, uploads);
      const { groups, failFast } = options;
      const body = { message, form, files: NO_FILES };
      for (const { part, schema } of this.parts) {
        const run = { groups, failFast, locale, services, coerce: form || part !== "body" };
        record(outcome, part, validator.validate(schema, inputOf(req, part, schema, body), run));
        if (failFast && !outcome.valid) break;
      }
      return outcome;
    } catch (cause) {
      throw fault(cause);
    }
  }

  private async checkAsync(
    req: Request,
    res: Response | undefined,
    outcome: Outcome,
    services: object | undefined,
    { message, form }: Omit<Body, "files">,
    uploads: readonly Upload[] | undefined,
  ): Promise<Outcome> {
    const { groups, failFast } = this.options;
    const signal = res && this.async ? signalOf(res) : undefined;
    try {
      const body = { message, form, files: uploads?.length ? await fieldsOf(uploads) : NO_FILES };
      for (const { part, schema } of this.parts) {
        const run = { groups, failFast, locale: outcome.locale, services, signal, coerce: form || part !== "body" };
        record(outcome, part, await this.validator.validateAsync(schema, inputOf(req, part, schema, body), run));
        if (failFast && !outcome.valid) break;
      }
      return outcome;
    } catch (cause) {
      throw signal?.aborted && cause === signal.reason ? ABANDONED : fault(cause);
    }
  }

  private negotiate({ headers }: Request): string | undefined {
    const { locales } = this.validator;
    // As text, since an earlier check may have made the header a list.
    return locales.length > 1 ? negotiateLocale(headers["accept-language"]?.toString(), locales) : undefined;
  }
}

/** What a check rejects with when the client has left. */
export const ABANDONED = Symbol();

/** What the body is made from. */
interface Body {
  readonly message: Message;
  readonly form: boolean;
  readonly files: readonly [string, unknown][];
}

function inputOf(req: Request, part: RequestPart, schema: AnySchema, { message, form, files }: Body): unknown {
  if (part === "body") return form ? formOf(message, files, schema) : documentOf(message);
  if (part === "headers") return readHeaders(req, schema);
  if (part === "params") return req.params;
  const { query } = req;
  return isFields(query) ? nestFields(query, schema) : query;
}

import { DefinitionError, type ValidationError } from "../../errors.js";
import { negotiateLocale } from "../../message/negotiate.js";
import type { AnySchema } from "../../model/schema.js";
import type { Result } from "../../result/violation.js";
import type { Expose } from "../../result/wire.js";
import type { Validator } from "../../validator/validator.js";
import { kindOf } from "../../value/kind.js";
import { isPlainObject } from "../../value/property.js";
import { expectedOf } from "../expected.js";
import { asSubmitted } from "../form/submitted.js";
import { markReplaced } from "./cut-names.js";
import { fault, refusal } from "./errors.js";
import { writeHeaders } from "./headers.js";
import { type HttpRequest, PARTS, type RequestPart, type RequestSchemas, type RequestViolation } from "./request.js";
import { markJoined } from "./uploads.js";

/** What the check of one request found. */
export interface RequestOutcome {
  readonly valid: boolean;
  /** The output of each part that is valid. */
  readonly value: { readonly [Part in RequestPart]?: unknown };
  /** Those of all parts. A valid request's are only warnings. */
  readonly violations: readonly RequestViolation[];
  /** Each part as it was typed: nested, with its rows numbered as the violations' paths are. It is made when it is read. */
  readonly submitted: { readonly [Part in RequestPart]?: unknown };
  /** The language of the messages. */
  readonly locale: string;
  /**
   * For an invalid request: the error that refuses it, which `problemResponse` answers. If the request had several
   * checks, pass the violations of them all.
   */
  toError(violations?: readonly RequestViolation[]): ValidationError;
  /** For a valid request: puts the outputs in place of what was sent. Headers that are no object any more are a fault. */
  applyTo(request: HttpRequest): void;
}

/** What all requests to one route share. */
export interface Route {
  readonly schemas: RequestSchemas;
  readonly validator: Validator;
  readonly expose: Expose | undefined;
}

/** An outcome that is filled in part by part. */
export class Outcome implements RequestOutcome {
  valid = true;
  readonly value: { [Part in RequestPart]?: unknown } = {};
  readonly violations: RequestViolation[] = [];
  /** Uploads have joined the body. */
  hasFiles = false;
  /** The path's parameters were refused, so the other parts start no look-ups and cannot pass. */
  paramsRefused = false;
  /** What each part's schema was given. */
  readonly inputs: { [Part in RequestPart]?: unknown } = {};

  constructor(
    private readonly route: Route,
    /** The language that was asked for. */
    private readonly asked: string | undefined,
    private readonly negotiated: boolean,
    /** Reads a part that the check did not get to. */
    private readonly inputOf: (part: RequestPart, schema: AnySchema) => unknown,
  ) {}

  get locale(): string {
    const { locales, locale } = this.route.validator;
    return negotiateLocale(this.asked?.replaceAll("_", "-"), locales) ?? locale;
  }

  get submitted(): RequestOutcome["submitted"] {
    const parts = PARTS.flatMap((part) => {
      const schema = this.route.schemas[part];
      if (!schema) return [];
      return [
        [part, asSubmitted(part in this.inputs ? this.inputs[part] : this.inputOf(part, schema), expectedOf(schema))],
      ];
    });
    return Object.fromEntries(parts);
  }

  record(part: RequestPart, result: Result<unknown>): void {
    if (result.valid && !this.waitsForParams(part)) this.value[part] = result.value;
    else this.valid = false;
    if (part === "params" && !result.valid) this.paramsRefused = true;
    // Not a copy, which would lose the hidden `value`.
    for (const violation of result.violations) this.violations.push(Object.assign(violation, { in: part }));
  }

  waitsForParams(part: RequestPart): boolean {
    return this.paramsRefused && part !== "params";
  }

  toError(violations: readonly RequestViolation[] = this.violations): ValidationError {
    const language = { locale: this.locale, negotiated: this.negotiated };
    return refusal(violations, { expose: this.route.expose, language });
  }

  applyTo(request: HttpRequest): void {
    const { value } = this;
    const { params, query, headers, body } = this.route.schemas;
    if (headers && kindOf(value.headers ?? {}) !== "object") {
      throw fault(new DefinitionError("The output of a headers schema joins the headers: transform it to an object"));
    }
    // The route declares its parameters, so those that the schema lacks are kept for other middleware.
    if (params && isPlainObject(value.params)) request.params = Object.assign(Object(request.params), value.params);
    else if (params) request.params = value.params;
    // In Express 5, `query` is a getter.
    if (query) {
      const property = { value: value.query, writable: true, enumerable: true, configurable: true };
      Object.defineProperty(request, "query", property);
    }
    if (headers) writeHeaders(request.headers, headers, value.headers ?? {});
    if (body) request.body = value.body;
    markReplaced(request, this.route.schemas);
    if (this.hasFiles) markJoined(request);
  }
}

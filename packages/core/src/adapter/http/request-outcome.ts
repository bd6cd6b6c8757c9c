import { DefinitionError, type ValidationError } from "../../errors.js";
import { negotiateLocale } from "../../message/negotiate.js";
import type { Result } from "../../result/violation.js";
import type { Expose } from "../../result/wire.js";
import type { Validator } from "../../validator/validator.js";
import { kindOf } from "../../value/kind.js";
import { isPlainObject } from "../../value/property.js";
import { fault, refusal } from "./errors.js";
import { writeHeaders } from "./headers.js";
import type { HttpRequest, RequestPart, RequestSchemas, RequestViolation } from "./request.js";
import { joined } from "./uploads.js";

/** What the check of one request found. */
export interface RequestOutcome {
  readonly valid: boolean;
  /** The output of each part that is valid. */
  readonly value: { readonly [Part in RequestPart]?: unknown };
  /** Those of all parts. A valid request's are only warnings. */
  readonly violations: readonly RequestViolation[];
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

  constructor(
    private readonly route: Route,
    /** The language that was asked for. */
    private readonly asked: string | undefined,
    private readonly negotiated: boolean,
  ) {}

  get locale(): string {
    const { locales, locale } = this.route.validator;
    return negotiateLocale(this.asked?.replaceAll("_", "-"), locales) ?? locale;
  }

  record(part: RequestPart, result: Result<unknown>): void {
    if (result.valid) this.value[part] = result.value;
    else this.valid = false;
    // Not a copy, which would lose the hidden `value`.
    for (const violation of result.violations) this.violations.push(Object.assign(violation, { in: part }));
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
    if (this.hasFiles) joined.add(request);
  }
}

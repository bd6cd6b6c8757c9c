import { invalidDefinition } from "../../errors.js";
import { negotiateLocale } from "../../message/negotiate.js";
import type { AnySchema } from "../../model/schema.js";
import { isAsync } from "../../validator/validate.js";
import { createValidator } from "../../validator/validator.js";
import { nestFields } from "../form/nest-fields.js";
import { type CheckerOptions, verifySchema } from "../options.js";
import { type Body, bodyOf, inputOf, isFields } from "./body.js";
import { withWholeNames } from "./cut-names.js";
import { fault, optionsForRequest } from "./errors.js";
import { readHeaders } from "./headers.js";
import { rememberWording } from "./language.js";
import { readParams } from "./params.js";
import { type HttpRequest, headerText, PARTS, type RequestPart, type RequestSchemas } from "./request.js";
import { Outcome, type RequestOutcome, type Route } from "./request-outcome.js";
import { objectionTo } from "./unusable-body.js";
import { fieldsOf, type OpenFile } from "./uploads.js";

const defaultValidator = /* @__PURE__ */ createValidator();

const NO_FILES: readonly [string, unknown][] = [];

/** One request on its way through the parts. */
interface Call {
  readonly request: HttpRequest;
  readonly body: Body | undefined;
  readonly options: ReturnType<typeof optionsForRequest>;
  readonly outcome: Outcome;
}

function partOf(
  { request, body }: Pick<Call, "request" | "body">,
  part: RequestPart,
  schema: AnySchema,
  files = NO_FILES,
): unknown {
  if (part === "body") return body && inputOf(body, files, schema);
  if (part === "headers") return readHeaders(request.headers, schema);
  if (part === "params") return readParams(request.params, schema);
  const { query } = request;
  return isFields(query) ? nestFields(withWholeNames(query, request, "query"), schema) : query;
}

const refusesParams = ({ violations }: RequestOutcome) =>
  violations.some((violation) => violation.in === "params" && violation.severity === "error");

const isText = (part: RequestPart, body: Body | undefined) => part !== "body" || !!body?.isForm;

function runOptions({ options, body, outcome }: Call, part: RequestPart, signal?: AbortSignal) {
  const { groups, failFast, locale, services } = options;
  const coerce = isText(part, body);
  return { groups, failFast, locale, services, signal, coerce, "~syncOnly": outcome.waitsForParams(part) };
}

/**
 * Checks HTTP requests against one route's schemas, with text binding, uploads and Accept-Language. Making one is the
 * start-up check. `openFile` opens an upload that is on disk.
 *
 * @example
 * import { openAsBlob } from "node:fs";
 * const checker = new RequestChecker({ query: object({ page: integer() }) }, {}, openAsBlob);
 * (await checker.check({ headers: {}, query: { page: "2" } })).valid; // => true
 */
export class RequestChecker<Request extends HttpRequest> {
  private readonly parts: readonly { readonly part: RequestPart; readonly schema: AnySchema }[];
  private readonly route: Route;
  private readonly options: CheckerOptions<Request>;
  private readonly openFile: OpenFile;

  constructor(schemas: RequestSchemas, options: CheckerOptions<Request>, openFile: (path: string) => Promise<Blob>) {
    const usage = `pass { ${PARTS.join(", ")} }`;
    if (!isFields(schemas)) invalidDefinition(`The schemas of a request are an object: ${usage}`);
    const stray = Object.keys(schemas).find((key) => !PARTS.some((part) => part === key));
    if (stray) invalidDefinition(`${stray} is not a part of a request: ${usage}`);
    // A part that is named, with undefined for a schema, is a mistake that planning reports.
    this.parts = PARTS.filter((part) => part in schemas).map((part) => ({ part, schema: schemas[part] as AnySchema }));
    // Whether a body is text is known only with the request.
    for (const { part, schema } of this.parts)
      verifySchema(schema, { groups: options.groups, validator: options.validator, coerce: part !== "body" });
    this.route = { schemas, validator: options.validator ?? defaultValidator, expose: options.expose };
    this.options = options;
    this.openFile = openFile;
  }

  /**
   * Leaves the request as it is, and gives a promise only for an async rule or an upload. `signalOf` is asked only if
   * a rule is async; once its signal aborts, the check rejects with the reason. A fault is thrown as the `cause` of an
   * error with `status` 500, and so is what an option throws, unless that has a 4xx status. Where a request has several
   * checks, pass the `earlier` outcomes: if one refused the path's parameters, no look-up starts.
   */
  check(
    request: Request,
    signalOf?: () => AbortSignal,
    earlier?: readonly RequestOutcome[],
  ): RequestOutcome | Promise<RequestOutcome> {
    const asked = optionsForRequest(this.options, request);
    try {
      rememberWording(request.headers, this.options.validator, asked.locale);
      const { schemas, validator } = this.route;
      const body = schemas.body && bodyOf(request, schemas.body);
      const readPart = (part: RequestPart, schema: AnySchema) => partOf({ request, body }, part, schema);
      const objection = body && objectionTo(body, request);
      if (objection) {
        // In English, like the parsers' errors: it is for whoever wrote the client.
        const outcome = new Outcome(this.route, "en", false, readPart);
        outcome.record("body", validator.validate(...objection, { locale: "en" }));
        return outcome;
      }
      const negotiated = asked.locale === undefined;
      const locale = negotiated ? this.negotiate(request) : asked.locale;
      const options = locale === asked.locale ? asked : { ...asked, locale };
      const call = { request, body, options, outcome: new Outcome(this.route, locale, negotiated, readPart) };
      if (earlier?.some(refusesParams)) call.outcome.paramsRefused = true;
      const async = this.parts.some(({ part, schema }) =>
        isAsync(schema, { groups: options.groups, coerce: isText(part, body) }),
      );
      if (async || body?.uploads.length) return this.checkAsync(call, async ? signalOf?.() : undefined);
      return this.checkSync(call);
    } catch (cause) {
      throw fault(cause);
    }
  }

  private checkSync(call: Call): Outcome {
    const { outcome, options } = call;
    for (const { part, schema } of this.parts) {
      const input = partOf(call, part, schema);
      outcome.inputs[part] = input;
      outcome.record(part, this.route.validator.validate(schema, input, runOptions(call, part)));
      if (options.failFast && !outcome.valid) break;
    }
    return outcome;
  }

  private async checkAsync(call: Call, signal: AbortSignal | undefined): Promise<Outcome> {
    const { outcome, options, body } = call;
    try {
      for (const { part, schema } of this.parts) {
        const files = part === "body" && body ? await fieldsOf(body.uploads, schema, this.openFile) : NO_FILES;
        outcome.hasFiles ||= files.length > 0;
        const input = partOf(call, part, schema, files);
        outcome.inputs[part] = input;
        outcome.record(part, await this.route.validator.validateAsync(schema, input, runOptions(call, part, signal)));
        if (options.failFast && !outcome.valid) break;
      }
      return outcome;
    } catch (cause) {
      throw signal?.aborted && cause === signal.reason ? cause : fault(cause);
    }
  }

  private negotiate({ headers }: HttpRequest): string | undefined {
    const { locales } = this.route.validator;
    return locales.length > 1 ? negotiateLocale(headerText(headers, "accept-language"), locales) : undefined;
  }
}

import { STATUS_CODES } from "node:http";
import { type AnySchema, type ConstraintDescription, DefinitionError, type Description, describe } from "@proviso/core";
import type { OpenApiComponents } from "@proviso/core/adapter";
import type { Declaration } from "../declaration.js";
import type { OperationOptions, ResponseOptions } from "../operation-options.js";

/** How the app answers a request that it refuses. */
export interface Refusal {
  readonly status: number;
  readonly schema: AnySchema;
  readonly mediaType: string;
}

function statusesOfConstraint({ payload, parts = [], targets = {} }: ConstraintDescription): number[] {
  const { status, severity } = payload;
  const own = status !== undefined && severity !== "warning" ? [status] : [];
  return [...own, ...[...parts, ...Object.values(targets).flat()].flatMap(statusesOfConstraint)];
}

/** The statuses that the payloads of a schema's constraints ask for. */
function statusesOf(description: Description | undefined): number[] {
  if (!description) return [];
  const { constraints, fields = {}, item, items = [], key, value, members = [], pipeline = [] } = description;
  const inside = [...Object.values(fields), item, ...items, key, value, ...members, ...pipeline];
  return [...constraints.flatMap(statusesOfConstraint), ...inside.flatMap(statusesOf)];
}

const isSchema = (given: object): given is AnySchema => "~standard" in given;

function responseOf(status: string, given: ResponseOptions, components: OpenApiComponents): object {
  if (!/^(?:[1-5](?:\d\d|XX)|default)$/.test(status)) {
    throw new DefinitionError(`openApi: the key ${status} of responses is not a status, such as 201, 4XX or default`);
  }
  if (typeof given === "function") {
    throw new DefinitionError(
      `openApi: the response ${status} is a class or a function. Give a schema, such as schemaOf(Food)`,
    );
  }
  if (typeof given === "string") return { description: given };
  const { description, schema, mediaType }: Exclude<ResponseOptions, AnySchema | string> = isSchema(given)
    ? { schema: given }
    : given;
  const content = { [mediaType ?? "application/json"]: schema ? { schema: components.output(schema) } : {} };
  return { description: description ?? STATUS_CODES[status] ?? "Response", ...((schema || mediaType) && { content }) };
}

/** The declared responses, and a refusal under each status that one can have. A description alone keeps its body. */
export function responsesFor(
  checks: readonly Declaration[],
  declared: OperationOptions["responses"] = {},
  { status: usual, ...refusal }: Refusal,
  components: OpenApiComponents,
): object {
  const schemas = checks.flatMap(({ schemas, openapi }) => [
    ...Object.values(schemas),
    openapi ? openapi.body : undefined,
  ]);
  const statuses = [usual, ...schemas.flatMap((one) => (one ? statusesOf(describe(one)) : []))];
  const refusals = statuses.map((status) => {
    const own = declared[status];
    return [status, typeof own === "string" ? { ...refusal, description: own } : (own ?? refusal)];
  });
  const hasSuccess = Object.keys(declared).some((status) => /^[123d]/.test(status));
  const all: Record<string, ResponseOptions | undefined> = {
    ...(!hasSuccess && { "2XX": "Success" }),
    ...declared,
    ...Object.fromEntries(refusals),
  };
  return Object.fromEntries(
    Object.entries(all).flatMap(([status, given]) =>
      given === undefined ? [] : [[status, responseOf(status, given, components)]],
    ),
  );
}

import type { JsonSchema } from "@proviso/core";
import type { OpenApiComponents } from "@proviso/core/adapter";
import { layersOf } from "../check/layers.js";
import { functionOf } from "../handler/nest-metadata.js";
import type { Handler } from "../handler/read-handler.js";
import type { RequestedGroups } from "../options.js";
import { extraModelsOf } from "./declared-class.js";
import { hasOwnShape, keywordsIn, only, withKeywords, withOwnShape, without } from "./keywords.js";
import { declared, KEY, type Options, overwrite } from "./metadata.js";
import type { Models } from "./models.js";
import { type Origins, optionsOfField } from "./origins.js";

// Leaves on a route what `@ApiBody`, `@ApiQuery`, `@ApiParam` and `@ApiHeader` would.

type Conversion = ReturnType<OpenApiComponents["input"]>;

/** A parameter whose schemas have been published, but whose components have no names yet. */
interface Draft {
  readonly schemas: readonly JsonSchema[];
  complete(schema: JsonSchema, models: Models): Options;
}

const PLACES = { params: "path", query: "query", headers: "header" } as const;
const OF_PARAMETER = /^(?:description|deprecated|examples|style|explode|allowEmptyValue|allowReserved)$/;
const MULTIPART = "multipart/form-data";
const FORMS = [MULTIPART, "application/x-www-form-urlencoded"];

/** What the application wrote itself wins. If it gave only a description or examples, the schema joins them. */
function merged(own: readonly Options[], derived: readonly Options[]): Options[] {
  const isSame = (one: Options, other: Options) => one.in === other.in && one.name === other.name;
  const completed = own.map((one) => {
    const match = derived.find((other) => isSame(one, other));
    const hasSchema = one.schema && (one.in !== "header" || (one.schema as JsonSchema).properties);
    if (!match || (one.type ?? String) !== String || one.enum || one.content || hasSchema) return one;
    const notes = {
      ...only(one, /^(?:example|default|format)$/),
      ...only((one.schema ?? {}) as Options, /^(?:example|default)$/),
    };
    const schema = match.schema && { schema: withKeywords(match.schema as JsonSchema, notes) };
    const encoding = match.encoding && { encoding: { ...match.encoding, ...(one.encoding as Options) } };
    return {
      ...without(one, /^schema$/),
      ...match,
      ...only(one, OF_PARAMETER),
      ...(schema as object),
      ...(encoding as object),
    };
  });
  const added = derived.filter((one, at) => ![...own, ...derived.slice(0, at)].some((other) => isSame(one, other)));
  return [...completed, ...added];
}

export class Route {
  private readonly drafts: Draft[] = [];
  private hasFile = false;

  constructor(
    readonly handler: Handler,
    groups: RequestedGroups,
    private readonly components: OpenApiComponents,
    private readonly origins: Origins,
  ) {
    const layers = layersOf(handler.parameters).map(({ schemas }) => schemas);
    const convert = (part: "body" | keyof typeof PLACES) =>
      layers.flatMap(({ [part]: schema }) => (schema ? components.input(schema, groups) : []));
    for (const part of ["params", "query", "headers"] as const) {
      for (const conversion of convert(part)) this.addFields(PLACES[part], conversion);
    }
    this.addBody(convert("body"));
  }

  /** Call it once the components have their names. */
  write(models: Models): void {
    const target = functionOf(this.handler);
    const derived = this.drafts.map(({ schemas, complete }) =>
      complete(this.origins.inline(schemas.length > 1 ? { allOf: schemas } : (schemas[0] ?? {})), models),
    );
    const parameters = merged(declared(KEY.parameters, target) ?? [], derived);
    const referred = parameters.flatMap(({ schema, content = {} }) =>
      [{ schema }, ...Object.values(content as object)].flatMap((one) => models.referredToBy(one.schema ?? {})),
    );
    overwrite(KEY.parameters, parameters, target);
    overwrite(KEY.extraModels, [...extraModelsOf(target), ...new Set(referred)], target);
    overwrite(KEY.consumes, this.consumes, target);
  }

  /** The method's own content types, which come before its controller's. */
  private get consumes(): string[] | undefined {
    return declared(KEY.consumes, functionOf(this.handler)) ?? (this.hasFile ? [MULTIPART] : undefined);
  }

  /** The classes that declare the fields of a part. */
  private classesOf(conversion: Conversion) {
    return conversion.formsOf(conversion.root).flatMap((form) => this.origins.of(form)?.declaredBy ?? []);
  }

  /** How a form's lists and objects are sent. A field that is hidden is not named here either. */
  private encodingOf(bodies: readonly Conversion[]): Options | undefined {
    const types = this.consumes ?? declared<string[]>(KEY.consumes, this.handler.Class) ?? [];
    if (!types.some((type) => FORMS.includes(type))) return undefined;
    const styles = bodies.flatMap((body) =>
      Object.entries(body.encoding ?? {}).flatMap(([name, style]) => {
        const options = optionsOfField(this.classesOf(body), name);
        return options ? [[options.name ?? name, style]] : [];
      }),
    );
    return styles.length > 0 ? Object.fromEntries(styles) : undefined;
  }

  private addFields(place: string, conversion: Conversion): void {
    const { root, fields } = conversion;
    const forms = conversion.formsOf(root);
    const declaredBy = this.classesOf(conversion);
    // Without fixed fields, as for a record, the query is one object that is spread over its keys.
    if (!forms.some((form) => "properties" in form) && place === "query") {
      const schemas = [this.components.publish(root, conversion)];
      this.drafts.push({ schemas, complete: (schema) => ({ in: place, name: "query", required: false, schema }) });
    }
    for (const { name, schema: field, isRequired } of fields) {
      const options = optionsOfField(declaredBy, name);
      if (!options) continue;
      const spelling = conversion.spellingOf(field, place !== "query");
      const head = { in: place, name: options.name ?? name, required: place === "path" || isRequired };
      const complete = (given: JsonSchema): Options => {
        if (hasOwnShape(given, options)) return { ...withOwnShape(given, options), ...head };
        const schema = withKeywords(given, without(keywordsIn(options), OF_PARAMETER));
        return {
          ...head,
          ...(spelling === "bracketed" && { style: "deepObject", explode: true }),
          ...only(given, OF_PARAMETER),
          ...only(options, OF_PARAMETER),
          ...(spelling === "json" ? { content: { "application/json": { schema } } } : { schema }),
        };
      };
      this.drafts.push({ schemas: [this.components.publish(field, conversion)], complete });
    }
  }

  private addBody(bodies: readonly Conversion[]): void {
    if (bodies.length === 0) return;
    this.hasFile = bodies.some((body) => body.hasFile());
    // The `{}` that stands in for a missing body may lack a field.
    const required = bodies.some(
      ({ root, fields, isRequired }) => isRequired || ("default" in root && fields.some((field) => field.isRequired)),
    );
    const encoding = this.encodingOf(bodies);
    this.drafts.push({
      schemas: bodies.map((body) => this.components.publish(body.root, body)),
      // `type` is what `@ApiBody({ schema })` leaves there too.
      complete: (schema, models) => ({
        in: "body",
        type: String,
        required,
        schema: models.asBody(schema),
        ...(encoding && { encoding }),
      }),
    });
  }
}

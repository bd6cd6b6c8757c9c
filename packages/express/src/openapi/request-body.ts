import type { OpenApiComponents } from "@proviso/core/adapter";
import { allOf } from "./all-of.js";
import type { Route } from "./routes.js";

const FORM = /^(?:application\/x-www-form-urlencoded|multipart\/form-data)$/;

/** An operation's body, if it has one: multipart if it has files, else whatever the route's parsers read, else JSON. */
export function requestBodyFor(
  { checks, parsedTypes }: Route,
  declaredTypes: readonly string[] | undefined,
  components: OpenApiComponents,
): object | undefined {
  const bodies = checks.flatMap(({ schemas, groups, openapi }) => {
    const schema = schemas.body ?? (openapi ? openapi.body : undefined);
    return schema ? [components.input(schema, groups)] : [];
  });
  if (bodies.length === 0) return undefined;
  const styles = bodies.flatMap(({ encoding = {} }) => Object.entries(encoding));
  // A form is always an object.
  const fitsForm = bodies.every((body) => !body.someForm(body.root, ({ type }) => type === "array"));
  const parsed = parsedTypes.filter((type) => fitsForm || !FORM.test(type));
  const found = bodies.some((body) => body.hasFile()) ? ["multipart/form-data"] : parsed;
  const types = declaredTypes ?? (found.length > 0 ? found : ["application/json"]);
  const content = types.map((type) => {
    const schema = allOf(bodies.map((body) => components.publish(body.root, body)));
    return [type, { schema, ...(FORM.test(type) && styles.length > 0 && { encoding: Object.fromEntries(styles) }) }];
  });
  return { required: bodies.some(({ isRequired }) => isRequired), content: Object.fromEntries(content) };
}

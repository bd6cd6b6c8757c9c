import { formatPath, validate, validateAsync } from "../index.js";

const brief = ({ path, code }) => (path.length > 0 ? `${formatPath(path)} ${code}` : code);

/** Each violation as "path code", or just its code at the root. */
export const codes = (schema, value, options) => validate(schema, value, options).violations.map(brief);

export const codesAsync = async (schema, value, options) =>
  (await validateAsync(schema, value, options)).violations.map(brief);

export const codesOf = (result) => result.violations.map(brief);

export const messages = (schema, value, options) =>
  validate(schema, value, options).violations.map(({ message }) => message);

/** What a function throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

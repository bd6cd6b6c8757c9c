import type { OperationOptions } from "../operation-options.js";
import type { Parameter } from "./parameters.js";

type Requirements = NonNullable<OperationOptions["security"]>;
type Schemes = Readonly<Record<string, unknown>>;

const isHeader = (names: RegExp) => (parameter: Parameter) => parameter.in === "header" && names.test(parameter.name);

/** OpenAPI tells clients to ignore these parameters. The media types say the first two, and a security scheme the third. */
export const isIgnoredByClients = isHeader(/^(?:accept|content-type|authorization)$/i);

function sendsAuthorization(scheme: unknown): boolean {
  const { type, name, in: place }: Schemes = { ...(typeof scheme === "object" && scheme) };
  if (type === "apiKey") return place === "header" && /^authorization$/i.test(`${name}`);
  return type === "http" || type === "oauth2" || type === "openIdConnect";
}

/** The security schemes of one document: the given ones, and one for the Authorization header if a route needs it. */
export class Security {
  schemes: Schemes | undefined;

  constructor(
    given: Schemes | undefined,
    /** The name that is free for a scheme of our own. */
    private readonly ownName: string,
  ) {
    this.schemes = given;
  }

  /** What an operation must require so that clients send its Authorization header. Undefined if `declared` does. */
  requirementsFor(parameters: readonly Parameter[], declared: Requirements = []): Requirements | undefined {
    const header = parameters.find(isHeader(/^authorization$/i));
    if (!header) return undefined;
    const ways = declared.length > 0 ? declared : [{}];
    const sendsIt = (way: object) => Object.keys(way).some((name) => sendsAuthorization(this.schemes?.[name]));
    if (header.required ? ways.every(sendsIt) : ways.some(sendsIt)) return undefined;
    const description = "The whole value of the header, such as `Bearer …`.";
    const own = { type: "apiKey", in: "header", name: "Authorization", description };
    this.schemes = { ...this.schemes, [this.ownName]: own };
    const withHeader = ways.map((way) => (sendsIt(way) ? way : { ...way, [this.ownName]: [] }));
    return header.required ? withHeader : [...withHeader, ...ways];
  }
}

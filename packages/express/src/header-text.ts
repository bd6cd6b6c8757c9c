import type { Request, Response } from "express";

type Headers = Record<string, unknown>;

/** The members of Express's request that read headers, and expect text. */
const GETTERS = ["fresh", "stale", "ip", "ips", "protocol", "secure", "host", "hostname", "subdomains", "xhr"];
const METHODS = ["get", "header", "is", "range", "accepts", "acceptsCharsets", "acceptsEncodings", "acceptsLanguages"];

/** Where a request keeps the text of the headers that a check, by any copy of this package, has made into something else. */
const TEXTS = Symbol.for("proviso.headerTexts");

const textsOf = (req: Request): Map<string, unknown> => Reflect.get(req, TEXTS) ?? new Map();

/** The request as it would be if no header had been converted. */
function withText(req: Request): Request {
  const headers: Headers = { ...req.headers };
  for (const [name, text] of textsOf(req)) {
    // Later middleware may have set or deleted it.
    if (typeof headers[name] === "string" || headers[name] === undefined) continue;
    if (text === undefined) delete headers[name];
    else headers[name] = text;
  }
  return Object.create(req, { headers: { value: headers } });
}

function redirectHelpers(req: Request, res: Response): void {
  for (const name of [...GETTERS, ...METHODS]) {
    // One that middleware has replaced is no longer Express's.
    if (Object.hasOwn(req, name)) continue;
    // Looked up at each use, because a mounted app gives the request another prototype.
    const original = () => Reflect.get(Object.getPrototypeOf(req), name, withText(req));
    const method = (...args: unknown[]) => original().apply(withText(req), args);
    const set = (value: unknown) => Object.defineProperty(req, name, { value, writable: true, configurable: true });
    Object.defineProperty(req, name, {
      get: GETTERS.includes(name) ? original : () => method,
      set,
      configurable: true,
    });
  }
  // `sendFile`, which `download` calls too, hands `res.req` to a library that reads the headers for itself.
  const { sendFile } = res;
  res.sendFile = (...args: unknown[]) => {
    Object.assign(res, { req: withText(req) });
    try {
      Reflect.apply(sendFile, res, args);
    } finally {
      Object.assign(res, { req });
    }
  };
}

/** Lets Express's own helpers go on reading the text that was `sent`, wherever a header is now a list, number or date. */
export function keepHeaderText(req: Request, res: Response, sent: Readonly<Headers>): void {
  const converted = Object.entries(req.headers).filter(([name, now]) => typeof now !== "string" && now !== sent[name]);
  if (converted.length === 0) return;
  const known = textsOf(req);
  if (known.size === 0) redirectHelpers(req, res);
  for (const [name] of converted) if (!known.has(name)) known.set(name, sent[name]);
  Object.defineProperty(req, TEXTS, { value: known });
}

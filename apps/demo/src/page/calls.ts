/** An example, as the user has edited it. */
export type Example = Record<string, unknown>;

/** One way to send an example. Plain requests, not a client library, so that the page can show the raw answers. */
export interface Call {
  readonly label: string;
  readonly request: (example: Example) => [url: string, init: RequestInit];
}

const asJson = (method: string, value: unknown): RequestInit => ({
  method,
  headers: { "content-type": "application/json" },
  body: JSON.stringify(value),
});

export const rest = (method: string, url: string): Call => ({
  label: `${method} ${url}`,
  request: (example) => [url, asJson(method, example)],
});

export const trpc = (procedure: string): Call => ({ ...rest("POST", `/trpc/${procedure}`), label: procedure });

export const mutation = (field: string, argument: string, type: string, selection: string): Call => {
  const query = `mutation ($input: ${type}!) { ${field}(${argument}: $input) { ${selection} } }`;
  return {
    label: `${field}(${argument}:)`,
    request: (input) => ["/graphql", asJson("POST", { query, variables: { input } })],
  };
};

export const quoteQuery: Call = {
  label: "quote(from:, to:, guests:)",
  request(variables) {
    const query =
      "query ($from: String!, $to: String!, $guests: Int!) { quote(from: $from, to: $to, guests: $guests) }";
    return ["/graphql", asJson("POST", { query, variables })];
  },
};

/** The example describes its file as `{ name, type, content }`. */
export function uploadOf({ title, file }: Example): FormData {
  const form = new FormData();
  const { name, type = "", content = "" } = Object(file);
  if (title !== undefined) form.set("title", String(title));
  if (name !== undefined) form.set("file", new File([content], name, { type }));
  return form;
}

export const multipart = (label: string, url: string): Call => ({
  label,
  request: (example) => [url, { method: "POST", body: uploadOf(example) }],
});

export const listing: Call = {
  label: "GET /api/:place/food",
  request: ({ place, query = "" }) => [
    `/api/${encodeURIComponent(String(place))}/food?${new URLSearchParams(String(query))}`,
    {},
  ],
};

export const registerForm: Call = {
  label: "POST /register",
  request({ address, ...fields }) {
    const nested = Object.entries(Object(address)).map(([key, value]) => [`address[${key}]`, value]);
    const body = new URLSearchParams([...Object.entries(fields), ...nested].map((pair) => pair.map(String)));
    return ["/register", { method: "POST", body }];
  },
};

import type { View } from "../messages.js";

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** A view as elements. All that came from the visitor's code is text. */
export function viewNodes({ tone, headline, violations = [], body }: View, locale: string): Node[] {
  const rows = violations.map(({ path, message, code, severity }) =>
    element(
      "li",
      severity === "error" ? "bad" : "warning",
      element("code", "path", path || "(the whole input)"),
      element("code", "code", severity === "error" ? code : `${code}, ${severity}`),
      Object.assign(element("p", "message", message), { lang: locale, dir: "auto" }),
    ),
  );
  const [first = "", ...details] = headline.split(/(?=\n)/);
  return [
    element("p", "headline", element("strong", tone, first), details.join("")),
    ...(rows.length > 0 ? [element("ul", "violations", ...rows)] : []),
    ...(body ? [element("pre", "body", body)] : []),
  ];
}

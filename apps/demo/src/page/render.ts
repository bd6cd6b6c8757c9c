import type { Answer, Finding } from "./send.js";

// Everything here is added as a text node, so nothing that a user types can become markup.
function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export const note = (text: string) => element("p", "note", text);

const findingItem = ({ where, message, code, severity = "error" }: Finding, lang: string) =>
  element(
    "li",
    severity,
    element("div", "about", element("code", "where", where ?? ""), element("code", "code", code ?? "")),
    severity === "warning" ? "Warning: " : "",
    Object.assign(element("span", "message", message), { lang }),
  );

export function answerNodes({ accepted, verdict, findings, raw }: Answer, locale: string): HTMLElement[] {
  const nodes = [
    element("p", `verdict ${accepted ? "accepted" : "refused"}`, verdict),
    element("ul", "findings", ...findings.map((finding) => findingItem(finding, locale))),
  ];
  if (raw === undefined) return nodes;
  const details = element("details", "", element("summary", "", "Response body"), element("pre", "", raw));
  // Without a coded finding to show, the body is the news.
  details.toggleAttribute("open", raw.startsWith("{") && !findings.some(({ code }) => code));
  return [...nodes, details];
}

const TOKEN =
  /(^\s*(?:\/\/|\/\*\*|\*|#).*|"[^"]*"|@\w+|\b(?:import|export|const|return|async|await|interface|class|if|else)\b)/;
const kindOf = (token: string) => (/^[\w@]/.test(token) ? "keyword" : token.startsWith('"') ? "string" : "comment");

/** A file's lines, lightly coloured, without its imports. */
export function sourceNodes(text: string): HTMLElement[] {
  const lines = text
    .replace(/^import [^;]*;/gm, "")
    .trim()
    .split(/\r?\n/);
  return lines.map((line) => {
    const code = line.trimStart();
    const parts = code.split(TOKEN).map((part, index) => (index % 2 ? element("span", kindOf(part), part) : part));
    const made = element("span", "line", ...parts, "\n");
    // As padding, so that a wrapped line keeps its indent.
    made.style.setProperty("--indent", `${line.length - code.length}ch`);
    return made;
  });
}

import type { DefaultTheme } from "vitepress";
import type { Pages } from "../pages/manual.js";
import { codeBlock } from "./doc-comment.js";
import { type Entry, entriesIn } from "./entries.js";
import { type Documented, type Export, exportReader } from "./read-exports.js";

const KINDS = ["Functions", "Constraints", "Classes", "Values", "Types"] as const;

const bodyOf = ({ forms }: Documented) =>
  forms.flatMap(({ comment, signature }) => [
    comment,
    comment.endsWith("```") ? "**Signature**" : "",
    codeBlock(signature),
  ]);

// The anchors keep their case, since `group` and `Group` are both exports.
const sectionOf = (one: Export) => [
  `### ${one.name} {:: #${one.name} ::}`,
  ...bodyOf(one),
  ...one.members.flatMap((member) => [
    `#### ${one.name}.${member.name} {:: #${one.name}-${member.name} ::}`,
    ...bodyOf(member),
  ]),
];

function pageOf({ specifier, matches }: Entry, exports: readonly Export[]): string {
  const sorted = exports.toSorted((a, b) => a.name.localeCompare(b.name, "en"));
  const sections = KINDS.flatMap((kind) => {
    const ofKind = sorted.filter((one) => one.kind === kind);
    return ofKind.length > 0 ? [`## ${kind}`, ...ofKind.flatMap(sectionOf)] : [];
  });
  const pattern = matches.length > 0 ? `The \`*\` is one of ${matches.join(", ")}. Each is like the first:` : "";
  return ["---\noutline: [2, 3]\npageClass: reference\n---", `# ${specifier}`, pattern, ...sections].join("\n\n");
}

/** A page for each entry point, made from the doc comments in its declarations. */
export function collectReference(root: string): { pages: Pages; sidebar: DefaultTheme.SidebarItem[] } {
  const entries = entriesIn(root);
  const exportsOf = exportReader(entries.map(({ declarations }) => declarations));
  const placeOf = ({ specifier }: Entry) => `api/${specifier.replace(/^@proviso\/|\/\*$/g, "").replace("/", "-")}.md`;
  const items = entries.map((entry) => ({ text: entry.specifier, link: `/${placeOf(entry)}` }));
  return {
    pages: new Map(entries.map((entry) => [placeOf(entry), pageOf(entry, exportsOf(entry.declarations))])),
    sidebar: [{ text: "API reference", items }],
  };
}

export const codeBlock = (text: string) => `\`\`\`ts\n${text.trim()}\n\`\`\``;

/** Only these start a tag. TypeScript's own parser would take a decorator in an example for one too. */
const TAG = /(?:^|\s)@(example|param|typeParam|returns|throws|default|defaultValue|deprecated|remarks|see)\b/;

/** Outside code, `{@link name}` becomes the name, and `<` stays text. */
const prose = (text: string) =>
  text
    .replace(/\{@link\s+([^}]+?)\s*\}/g, "`$1`")
    .replace(/(`+)[\s\S]*?\1|</g, (match) => (match === "<" ? "&lt;" : match))
    .trim();

function tagText(name: string, text: string): string {
  if (name === "example") return `**Example**\n\n${text.includes("```") ? prose(text) : codeBlock(text)}`;
  if (/param$/i.test(name)) return prose(text).replace(/^(\S+)\s*(- )?/, "- `$1`: ");
  return `**${name.charAt(0).toUpperCase()}${name.slice(1).replace("Value", "")}** ${prose(text)}`;
}

/** A doc comment, with its stars and tags, as Markdown. */
export function toMarkdown(comment: string): string {
  const text = comment.slice("/**".length, -"*/".length).replace(/^[ \t]*\* ?/gm, "");
  const [summary = "", ...rest] = text.split(TAG);
  const tags = rest.flatMap((name, index) => (index % 2 === 0 ? tagText(name, rest[index + 1] ?? "") : []));
  return [prose(summary), ...tags].join("\n\n").trim();
}

/** A block of code, a span of code, or the target of a link. */
const CODE_OR_TARGET = /^ *(`{3,})[\s\S]*?^ *\1|(`+)[^`].*?\2|\]\((?![a-z]+:|#)([^)#\s]+)/gm;

/** Replaces the path of each relative link and image. What looks like one inside code is left alone. */
export const mapLinks = (markdown: string, replace: (path: string) => string): string =>
  markdown.replace(CODE_OR_TARGET, (match, _fence, _ticks, path?: string) => (path ? `](${replace(path)}` : match));

/** The anchor that GitHub gives a heading, so that a link works both here and in the repository. */
export const slugify = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

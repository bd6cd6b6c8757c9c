import { DefinitionError } from "@proviso/core";

/** Text, or a parameter. A wildcard takes any number of segments. */
type Piece = string | { readonly name: string; readonly isWildcard: boolean; readonly pattern?: string | undefined };

/** One form of a path, without optional parts. */
export type Template = readonly Piece[];

const followedBy = (starts: readonly Template[], ends: readonly Template[]): Template[] =>
  starts.flatMap((start) => ends.map((end) => [...start, ...end]));

function inexpressible(path: unknown): never {
  throw new DefinitionError(`openApi: OpenAPI cannot express the path ${path}: give its route { openapi: false }`);
}

const TOKEN_OF_4 =
  /(?<before>[/.])?:(?<name>\w+)(?:\((?<pattern>(?:\\.|[^\\)])*)\))?(?<star>\*)?(?<optional>\?)?|\\(?<escaped>\W)|./gs;

function ofExpress4(path: string): Template[] {
  let templates: Template[] = [[]];
  let unnamed = 0;
  for (const { 0: text, groups = {} } of path.matchAll(TOKEN_OF_4)) {
    const { before = "", name, pattern, star, optional, escaped } = groups;
    if (name)
      templates = followedBy(templates, [...(optional ? [[]] : []), [before, { name, isWildcard: !!star, pattern }]]);
    else if (text === "*") templates = followedBy(templates, [[{ name: `${unnamed++}`, isWildcard: true }]]);
    else if (/^[?+()[\]{}|^$\\]$/.test(text)) inexpressible(path);
    else templates = followedBy(templates, [[escaped ?? text]]);
  }
  return templates;
}

const TOKEN_OF_5 = /(?<sign>[:*])(?:"(?<quoted>(?:\\.|[^\\"])*)"|(?<name>[$\p{ID_Continue}]+))|\\(?<escaped>.)|./gsu;

function ofExpress5(path: string): Template[] {
  const outer: Template[][] = [];
  let templates: Template[] = [[]];
  for (const { 0: text, groups = {} } of path.matchAll(TOKEN_OF_5)) {
    const { sign, quoted, name = quoted?.replace(/\\(.)/gs, "$1"), escaped } = groups;
    if (text === "{") {
      outer.push(templates);
      templates = [[]];
    } else if (text === "}") templates = followedBy(outer.pop() ?? inexpressible(path), [[], ...templates]);
    else templates = followedBy(templates, [[name ? { name, isWildcard: sign === "*" } : (escaped ?? text)]]);
  }
  return templates;
}

/** The forms of an Express path, or of a list of them. OpenAPI has no optional parts, so each of those doubles them. */
export function templatesOf(path: unknown, isExpress4: boolean): Template[] {
  if (Array.isArray(path)) return path.flatMap((one) => templatesOf(one, isExpress4));
  if (typeof path !== "string") return inexpressible(path);
  return isExpress4 ? ofExpress4(path) : ofExpress5(path);
}

export const parametersOf = (template: Template) => template.filter((piece) => typeof piece !== "string");

/** As `templatesOf`, without what is most likely a catch-all: a wildcard, or a path that OpenAPI cannot express. */
export function plainTemplatesOf(path: unknown, isExpress4: boolean): Template[] {
  if (Array.isArray(path)) return path.flatMap((one) => plainTemplatesOf(one, isExpress4));
  try {
    const templates = templatesOf(path, isExpress4);
    return templates.flatMap(parametersOf).some(({ isWildcard }) => isWildcard) ? [] : templates;
  } catch {
    return [];
  }
}

/** Writes a template out, without a slash at its end. */
export const spell = (template: Template, parameter: (name: string, pattern?: string) => string): string =>
  template
    .map((piece) =>
      typeof piece === "string" ? piece.replace(/[{}?#]/, encodeURIComponent) : parameter(piece.name, piece.pattern),
    )
    .join("")
    .replace(/\/$/, "");

/** Stands for any value of the parameter with this name. It is digits, which most patterns take. */
export const standInFor = (name: string): string => [...name].map((letter) => letter.codePointAt(0)).join("");

function sampleValue(name: string, pattern?: string): string {
  return pattern?.split("|").find((word) => /^[\w-]+$/.test(word)) ?? standInFor(name);
}

/** A path that the template stands for, to try on Express's layers. */
export const sampleOf = (template: Template): string => spell(template, sampleValue);

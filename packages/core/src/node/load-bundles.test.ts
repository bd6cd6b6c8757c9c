import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import * as p from "../index.js";
import { folderWith } from "../testing/folder.js";
import { refusal } from "../testing/verdicts.js";
import { loadBundles } from "./index.js";

const MESSAGES = { "name.size": "Größe: höchstens {max} Zeichen", gruß: "¡Olé!" };
const PROPERTIES = "name.size = Größe: höchstens \\\n    {max} Zeichen\n\n# für später\ngruß: ¡Olé!\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

describe.each([
  ["UTF-8", (text) => text],
  ["UTF-8 with a BOM", (text) => `\ufeff${text}`],
  ["UTF-16LE", (text) => utf16(`\ufeff${text}`)],
  ["UTF-16BE", (text) => utf16(`\ufeff${text}`).swap16()],
  ["UTF-16LE without a BOM", utf16],
  ["UTF-16BE without a BOM", (text) => utf16(text).swap16()],
  ["ISO-8859-1", (text) => Buffer.from(text, "latin1")],
  ["ASCII with escapes", (text) => text.replace(/[¡-ÿ]/g, (letter) => `\\u00${letter.charCodeAt(0).toString(16)}`)],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
])("saved as %s", (_, save) => {
  it.each([
    ["properties", PROPERTIES],
    ["json", JSON.stringify(MESSAGES, null, 2)],
  ])("a .%s file gives the same messages", (extension, text) => {
    expect(loadBundles(folderWith({ [`ValidationMessages_de.${extension}`]: save(text) }))).toEqual([
      { locale: "de", messages: MESSAGES },
    ]);
  });
});

it("drops no-break spaces around a key, and keeps those in a message", () => {
  const folder = folderWith({ "ValidationMessages.properties": "\u00a0\u00a0a\u00a0= 5\u00a0kg\u00a0" });
  expect(loadBundles(folder)).toEqual([{ messages: { a: "5\u00a0kg\u00a0" } }]);
});

it("reads the characters that Windows adds to ISO-8859-1", () => {
  const folder = folderWith({ "ValidationMessages.properties": Buffer.from("a=\x805 \x93x\x94", "latin1") });
  expect(loadBundles(folder)).toEqual([{ messages: { a: "€5 “x”" } }]);
});

it("serves each locale from its file, with fallback for each key", () => {
  const folder = folderWith({
    "ValidationMessages.properties": "a=base a\nb=base b\nc=base c \\\\{b\\\\}",
    "ValidationMessages_de.json": '{ "a": "de a", "b": "de b" }',
    "ValidationMessages_de_CH.properties": "a=ch a",
    "ValidationMessages_fr.json": "",
    "ValidationMessages_de.properties.bak": "a=stale",
    "Other_de.properties": "a=other",
  });
  const validator = p.createValidator({ bundles: loadBundles(pathToFileURL(folder)) });
  const { violations } = validator.validate(p.string(p.email({ message: "{a}, {b}, {c}" })), "", { locale: "de-CH" });
  expect(violations[0].message).toBe("ch a, de b, base c {b}");
  expect(validator.locales).toEqual(["en", "de", "de-CH", "fr"]);
  expect(loadBundles(folder, "Other")).toEqual([{ locale: "de", messages: { a: "other" } }]);
});

it("flattens nested JSON, and takes __proto__ as a key", () => {
  const folder = folderWith({
    "ValidationMessages.json": '{ "size": { "message": "a" }, "__proto__": "b" }',
    "ValidationMessages.properties": "__proto__=c",
  });
  expect(loadBundles(folder).map(({ messages }) => Object.entries(messages))).toEqual([
    [
      ["size.message", "a"],
      ["__proto__", "b"],
    ],
    [["__proto__", "c"]],
  ]);
});

it.each([
  [".json", '{ "a": "b", }', "JSON"],
  [".json", "[]", "it must hold an object of messages"],
  [".json", '{ "a": { "b": 5 } }', "the message a.b must be a string"],
  [".properties", "a=C:\\users\\me", "malformed escaped unicode"],
  [".properties", Buffer.from("fffe000061000000", "hex"), "it is not text in UTF-8, UTF-16 or ISO-8859-1"],
  [".properties", Buffer.from("a=\xc3\xa4\nb=\xe4", "latin1"), "line 2 is not UTF-8, though other text in it is"],
  [
    "_ja.properties",
    Buffer.from("a=b\nc=\x95\x4b\x90\x7b", "latin1"),
    "line 2 is not UTF-8, and ISO-8859-1 cannot write ja",
  ],
  [".properties", Buffer.from("a=\xce\xf8\xe8\xe1\xea\xe0", "latin1"), "line 1 is neither UTF-8 nor ISO-8859-1"],
  ["_backup.properties", "", "backup is not a locale"],
  ["_de copy.properties", "", "de copy is not a locale"],
])("names an unreadable %s file and the cause (%#)", (ending, content, cause) => {
  const name = `ValidationMessages${ending}`;
  const folder = folderWith({ [name]: content });
  const [, reason] = refusal(() => loadBundles(folder)).split(`Cannot read messages from ${join(folder, name)}: `);
  expect(reason).toContain(cause);
});

it("names a folder that is missing, has no messages, or has a folder where a file should be", () => {
  const folder = folderWith({});
  expect(refusal(() => loadBundles(join(folder, "nope")))).toContain(`${join(folder, "nope")}: ENOENT`);
  expect(refusal(() => loadBundles(folder))).toContain(
    `${folder}: it has no file such as ValidationMessages.properties`,
  );
  mkdirSync(join(folder, "ValidationMessages.json"));
  expect(refusal(() => loadBundles(folder))).toContain("ValidationMessages.json: EISDIR");
});

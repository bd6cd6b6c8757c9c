import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import * as p from "../index.js";
import { messages } from "../testing/harness.js";
import { PDF, PNG, ZIP } from "../testing/sample-files.js";
import * as media from "../testing/sample-media.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";
import { fileExtension, fileSize, fileType } from "./index.js";

describe("fileSize", () => {
  const ofSize = (bytes) => new File([new Uint8Array(bytes)], "a");

  it("counts bytes, with both bounds included", () => {
    expectVerdicts(p.file(fileSize({ min: 2, max: 4 })), "fileSize", {
      accepts: [ofSize(2), ofSize(4), new File(["é"], "a")],
      refuses: [ofSize(0), ofSize(1), ofSize(5)],
    });
  });

  it.each([
    [{ min: 10_000_000 }, "must be at least 10 MB in size"],
    [{ min: 1500, max: 10 * 2 ** 20 }, "must be between 1500 B and 10 MiB in size"],
    [{ max: 0 }, "must be at most 0 B in size"],
  ])("writes %j without rounding", (bounds, message) => {
    expect(messages(p.file(fileSize(bounds)), ofSize(1))).toEqual([message]);
  });

  it("refuses impossible bounds", () => {
    expect(refusal(() => fileSize({ min: 2, max: 1 }))).toBe("Constraint fileSize: keep 0 <= min <= max");
  });
});

describe("fileExtension", () => {
  const named = (name) => new File([], name);

  it("looks at the end of the name, in any letter case", () => {
    expectVerdicts(p.file(fileExtension({ allowed: ["pdf", ".TAR.gz"] })), "fileExtension", {
      accepts: ["a.pdf", "履歴書.PDF", "a.b.Pdf", "a.tar.gz"].map(named),
      refuses: ["a.pdf.exe", "apdf", "pdf", ".pdf", "a.pdf ", "a.gz", ""].map(named),
    });
  });

  it.each([[[]], [["*.pdf"]], [["pdf,png"]], [[""]]])("refuses the list %j", (allowed) => {
    expect(refusal(() => fileExtension({ allowed }))).toContain("list the allowed extensions one by one");
  });
});

describe("fileType", () => {
  const TYPES = [
    "application/pdf",
    "image/png",
    "image/*",
    "application/zip",
    "text/csv",
    "application/json",
    "image/svg+xml",
  ];
  const TEXT = ["text/csv", "application/json"];
  const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  const passes = async (file, ...allowed) => (await p.validateAsync(p.file(fileType({ allowed })), file)).valid;

  it.each([
    ["a PDF", PDF, ["application/pdf"]],
    ["a PDF after a line break", Buffer.concat([Buffer.from("\r\n"), Buffer.from(PDF)]), ["application/pdf"]],
    ["a PDF after a BOM and spaces", Buffer.concat([Buffer.from("\ufeff \n"), Buffer.from(PDF)]), ["application/pdf"]],
    ["a page that holds a PDF's header", "<html>\n%PDF-1.7\n", TEXT],
    ["a PNG", PNG, ["image/png", "image/*"]],
    ["a ZIP", ZIP, ["application/zip"]],
    ["a table", "name;città\r\nZoë;Roma\r\n", TEXT],
    ["a table in ISO-8859-1", Buffer.from("città\n", "latin1"), TEXT],
    ["a table in UTF-16", Buffer.from("\ufeffa\tb\r\n", "utf16le"), TEXT],
    ["a table in big-endian UTF-16", Buffer.from("\ufeffa\tb\r\n", "utf16le").swap16(), TEXT],
    ["a table that starts like a bitmap", "BMI,age\n22,40\n", TEXT],
    ["a table that starts like an STL model", "solid colour,price\nred,2\n", TEXT],
    ["an STL model", "solid cube\n  facet normal 0 0 1\n", []],
    ["an animated PNG", media.ANIMATED_PNG, ["image/png", "image/*"]],
    ["an SVG", SVG, [...TEXT, "image/svg+xml"]],
    ["an SVG with an XML declaration", `<?xml version="1.0"?>\n${SVG}`, [...TEXT, "image/svg+xml"]],
    ["unknown binary data", Uint8Array.of(1, 2, 3, 4), []],
    ["an empty file", "", []],
  ])("judges %s by its content, though it claims to be a PDF", async (_, bytes, expected) => {
    const file = new File([bytes], "report.pdf", { type: "application/pdf" });
    const verdicts = await Promise.all(TYPES.map((type) => passes(file, type)));
    expect(TYPES.filter((_, index) => verdicts[index])).toEqual(expected);
  });

  it("knows RTF by both its names, and takes no other text for it", async () => {
    const rtf = new File(["{\\rtf1\\ansi Hello}"], "a");
    const types = ["text/rtf", "application/rtf", "text/*", "text/plain"];
    expect(await Promise.all(types.map((type) => passes(rtf, type)))).toEqual([true, true, false, false]);
    expect(await passes(new File(["Hello"], "a"), "text/rtf")).toBe(false);
  });

  it("takes EPS as PostScript", async () => {
    expect(await passes(new File(["%!PS-Adobe-3.0 EPSF-3.0\n"], "a"), "application/postscript")).toBe(true);
  });

  const heif = (major, ...compatible) => Buffer.from(`\0\0\0\x18ftyp${major}\0\0\0\0${compatible.join("")}`);

  it.each([
    ["HEIC", heif("heic", "mif1", "heic"), ["image/heic", "image/heif"]],
    ["HEIC with the major brand mif1", heif("mif1", "mif1", "heic"), ["image/heic", "image/heif"]],
    ["AVIF with the major brand mif1", heif("mif1", "mif1", "avif"), ["image/heif", "image/avif"]],
    ["M4A", media.M4A, ["audio/*", "audio/mp4", "audio/x-m4a"]],
    ["sound in MP4", media.SOUND_MP4, ["audio/*", "audio/mp4", "audio/x-m4a", "video/mp4"]],
    ["sound in fragments of MP4", media.FRAGMENTED_SOUND_MP4, ["audio/*", "audio/mp4", "audio/x-m4a", "video/mp4"]],
    ["a film in MP4", media.FILM_MP4, ["video/mp4"]],
    ["sound in WebM", media.SOUND_WEBM, ["audio/*", "audio/webm", "video/webm"]],
    ["a film in WebM", media.FILM_WEBM, ["video/webm"]],
  ])("knows %s by each of its types", async (_, bytes, expected) => {
    const images = ["image/heic", "image/heif", "image/avif"];
    const types = [...images, "audio/*", "audio/mp4", "audio/x-m4a", "audio/webm", "video/mp4", "video/webm"];
    const verdicts = await Promise.all(types.map((type) => passes(new File([bytes], "a"), type)));
    expect(types.filter((_, index) => verdicts[index])).toEqual(expected);
  });

  it("gives up on an MP4 of endless boxes", async () => {
    const boxes = Buffer.from("\0\0\0\x08free".repeat(100_000));
    const file = new File([media.SOUND_MP4.subarray(0, 28), boxes, media.SOUND_MP4.subarray(28)], "a");
    expect([await passes(file, "video/mp4"), await passes(file, "audio/mp4")]).toEqual([true, false]);
  });

  it("takes any of several types, in any letter case, and names them", async () => {
    expect(await passes(new File([PNG], "a"), "application/pdf", "Image/PNG")).toBe(true);
    const { violations } = await p.validateAsync(
      p.file(fileType({ allowed: ["application/pdf", "image/*"] })),
      new File([ZIP], "a"),
    );
    expect(violations.map(({ code, message }) => [code, message])).toEqual([
      ["fileType", "must be a file of type application/pdf or image/*"],
    ]);
  });

  it("refuses damaged files without throwing", async () => {
    const damaged = [PNG, ZIP, gzipSync("hello"), media.SOUND_MP4.subarray(0, 56)].flatMap((bytes) =>
      [...bytes.keys()].flatMap((at) => [bytes.subarray(0, at), Buffer.from(bytes).fill(0xff, at, at + 1)]),
    );
    const verdicts = await Promise.all(damaged.map((bytes) => passes(new File([bytes], "a"), "application/pdf")));
    expect(new Set(verdicts)).toEqual(new Set([false]));
  });

  it.each([
    ["application/pdf", PDF],
    ["image/png", PNG],
    ["text/plain", "a"],
  ])("reads little of a large %s", async (type, start) => {
    let read = 0;
    class Metered extends File {
      slice(...range) {
        const part = super.slice(...range);
        read += part.size;
        return part;
      }
      arrayBuffer = () => this.slice().arrayBuffer();
      stream = () => this.slice().stream();
    }
    expect(await passes(new Metered([start, Buffer.alloc(5e6, " ")], "a"), type)).toBe(true);
    expect(read).toBeGreaterThan(0);
    expect(read).toBeLessThan(16_384);
  });

  it.each(["pdf", "image/jpg", "*/*", "imgae/*"])("refuses %s, which it could never find", (type) => {
    expect(refusal(() => fileType({ allowed: [type] }))).toContain(`it cannot recognise ${type}: list media types`);
  });
});

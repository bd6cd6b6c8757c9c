import { mkdtempSync, readdirSync, rmSync, truncateSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { array, assertValid, check, file, integer, notBlank, object, string } from "@proviso/core";
import { fileSize, fileType } from "@proviso/core/files";
import { multipart } from "@proviso/testing/http";
import multer from "multer";
import { describe, expect, onTestFinished, test } from "vitest";
import { checkRequest, validateRequest } from "./index.js";
import { serve, versions } from "./testing/serve.js";

const pdf = new File(["%PDF-1.7\n"], "résumé.pdf", { type: "application/pdf" });
const text = (content) => new File([content], `${content}.txt`, { type: "text/plain" });

const Application = object({
  name: string(notBlank()),
  cv: file(fileSize({ max: 100 }), fileType({ allowed: ["application/pdf"] })),
});

function directory() {
  const path = mkdtempSync(join(tmpdir(), "proviso-"));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

/** Answers with the body, each file as its name, type and content. */
async function show(req, res) {
  const plain = async (value) => {
    if (value instanceof File) return `${value.name} ${value.type} ${await value.text()}`;
    if (typeof value !== "object") return value;
    if (Array.isArray(value)) return Promise.all(value.map(plain));
    return Object.fromEntries(await plain(Object.entries(value)));
  };
  res.json(await plain(req.body));
}

describe.each(versions)("Express $version", ({ express }) => {
  const post = (...handlers) => serve(express, (app) => app.post("/", ...handlers));

  describe.each([
    ["in memory", () => multer({ defParamCharset: "utf8" })],
    ["on disk", () => multer({ defParamCharset: "utf8", dest: directory() })],
  ])("%s", (_, upload) => {
    test("a single upload is a File in the body", async () => {
      const send = await post(upload().single("cv"), validateRequest({ body: Application }, show));
      expect((await send("/", multipart(["name", "Ada"], ["cv", pdf]))).body).toEqual({
        name: "Ada",
        cv: "résumé.pdf application/pdf %PDF-1.7\n",
      });
    });

    test.each([
      ["array", () => upload().array("notes")],
      ["fields", () => upload().fields([{ name: "notes" }])],
      ["any", () => upload().any()],
    ])("uploads from %s are a list, even of one", async (_, parser) => {
      const send = await post(parser(), validateRequest({ body: object({ notes: array(file()) }) }, show));
      expect((await send("/", multipart(["notes", text("a")], ["notes", text("b")]))).body).toEqual({
        notes: ["a.txt text/plain a", "b.txt text/plain b"],
      });
      expect((await send("/", multipart(["notes", text("a")]))).body).toEqual({ notes: ["a.txt text/plain a"] });
    });

    test("an upload joins the text fields of its row", async () => {
      const Rows = object({ rows: array(object({ qty: integer(), note: file().optional() })) });
      const send = await post(upload().any(), validateRequest({ body: Rows }, show));
      const form = multipart(["rows[0][qty]", "1"], ["rows[5][qty]", "2"], ["rows[5][note]", text("a")]);
      expect((await send("/", form)).body).toEqual({ rows: [{ qty: 1 }, { qty: 2, note: "a.txt text/plain a" }] });
    });

    test("an oversized upload and a blank name are in one response", async () => {
      const send = await post(upload().single("cv"), validateRequest({ body: Application }, show));
      const large = new File([pdf, "x".repeat(100)], "cv.pdf");
      expect((await send("/", multipart(["name", " "], ["cv", large]))).found).toEqual([
        ["body", "name", "notBlank"],
        ["body", "cv", "fileSize"],
      ]);
    });

    test("a file is judged by its content, and text is no file", async () => {
      const send = await post(upload().any(), validateRequest({ body: Application }, show));
      const found = async (...values) =>
        (await send("/", multipart(["name", "Ada"], ...values.map((value) => ["cv", value])))).found;
      const fake = new File(["MZ"], "cv.pdf", { type: "application/pdf" });
      expect(await found(fake)).toEqual([["body", "cv", "fileType"]]);
      expect(await found("cv.pdf")).toEqual([["body", "cv", "type"]]);
      expect(await found(pdf, pdf)).toEqual([["body", "cv", "type"]]);
      expect(await found(new File([], ""))).toEqual([["body", "cv", "required"]]);
    });

    test("a second check does not add the files again", async () => {
      const schemas = { body: object({ note: file() }) };
      const send = await post(upload().any(), validateRequest(schemas), validateRequest(schemas, show));
      expect((await send("/", multipart(["note", text("a")]))).body).toEqual({ note: "a.txt text/plain a" });
    });
  });

  test("a file on disk is not read whole", async () => {
    const grow = (req, _, next) => {
      truncateSync(req.file.path, 2 ** 30);
      next();
    };
    const measure = (req, res) => res.json([req.body.cv.size, process.resourceUsage().maxRSS * 1024 < 2 ** 30]);
    const body = object({ cv: file(fileType({ allowed: ["application/pdf"] })) });
    const send = await post(multer({ dest: directory() }).single("cv"), grow, validateRequest({ body }, measure));
    expect((await send("/", multipart(["cv", pdf]))).body).toEqual([2 ** 30, true]);
  });

  const broken = check(() => {
    throw new Error("down");
  });
  const refuse = () => assertValid(string(), 1);

  test.each([
    ["a refused body", 400, validateRequest({ body: Application }, show)],
    ["a refused query", 400, validateRequest({ query: object({ page: integer() }) }, show)],
    ["a validator's fault", 500, validateRequest({ body: object({ cv: file(broken) }) }, show)],
    ["a refusal in the handler", 400, validateRequest({ body: object({ cv: file() }) }, refuse)],
    ["a refusal in later middleware", 400, refuse],
    [
      "an invalid checkRequest",
      422,
      async (req, res) => res.sendStatus((await checkRequest(req, { body: Application })).valid ? 200 : 422),
    ],
  ])("%s leaves no file behind", async (_, status, handler) => {
    const dest = directory();
    const send = await post(multer({ dest }).any(), handler);
    expect((await send("/", multipart(["cv", pdf], ["undeclared", text("a")]))).status).toBe(status);
    expect(readdirSync(dest)).toEqual([]);
  });

  test("an accepted request keeps its file, and multer's record of it", async () => {
    const dest = directory();
    const send = await post(
      multer({ dest }).single("cv"),
      validateRequest({ body: Application }, (req, res) => res.json(req.file.filename)),
    );
    const { body } = await send("/", multipart(["name", "Ada"], ["cv", pdf]));
    expect(readdirSync(dest)).toEqual([body]);
  });

  test("a file that a storage engine sent elsewhere never passes unchecked", async () => {
    const storage = {
      _handleFile: (_, { stream }, done) => stream.resume().on("end", () => done(null, { path: "store://bucket/1" })),
      _removeFile: (_req, _file, done) => done(null),
    };
    const sending = async (shape) =>
      (await post(multer({ storage }).any(), validateRequest({ body: object(shape) }, show)))(
        "/",
        multipart(["name", "Ada"], ["cv", pdf]),
      );
    expect((await sending({ cv: file().optional() })).found).toEqual([["body", "cv", "type"]]);
    expect((await sending({ name: string() })).body).toEqual({ name: "Ada" });
  });
});

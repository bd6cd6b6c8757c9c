import { describe, expect, test } from "vitest";
import { protocols, refusal } from "./testing/protocols.js";
import { serve } from "./testing/serve.js";

function formOf(title, name, content, type = "application/pdf") {
  const form = new FormData();
  form.set("title", title);
  form.set("file", new File([content], name, { type }));
  return form;
}

const pdfOf = (size) => "%PDF-1.7\n".padEnd(size);

describe.each(["express", "trpc"])("7. an upload over %s", (protocol) => {
  const send = protocols[protocol];
  const refused = async (form) => refusal(send, await serve(), "documents.upload", form);

  test("a PDF of 10 MB is stored whole, whatever type it claims", async () => {
    const demo = await serve();
    expect(await send(demo, "documents.upload", formOf("CV", "Résumé.PDF", pdfOf(10_000_000), "text/plain"))).toEqual({
      value: { id: 1, title: "CV", name: "Résumé.PDF", size: 10_000_000 },
    });
    expect(await demo.rows("SELECT length(content) AS size FROM documents")).toEqual([{ size: 10_000_000 }]);
  });

  test("text that claims to be a PDF is refused", async () => {
    expect(await refused(formOf("CV", "cv.pdf", "just text"))).toEqual([
      ["file", "fileType", "must be a file of type application/pdf"],
    ]);
  });

  test("one byte too many, a wrong extension and a blank title are reported together", async () => {
    expect(await refused(formOf(" ", "cv.txt", pdfOf(10_000_001)))).toEqual([
      ["title", "notBlank", "must not be blank"],
      ["file", "fileSize", "must be at most 10 MB in size"],
      ["file", "fileExtension", "must have the extension pdf"],
    ]);
  });

  test("the file is required", async () => {
    const form = new FormData();
    form.set("title", "CV");
    expect(await refused(form)).toEqual([["file", "required", "is required"]]);
  });

  test("the server stops reading past 20 MB", async () => {
    const { status } = await send(await serve(), "documents.upload", formOf("CV", "cv.pdf", pdfOf(20_000_001)));
    expect(status).toBe(413);
  });
});

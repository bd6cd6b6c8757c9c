import type { PdfUpload } from "../rules/upload.js";
import type { Sql } from "./database.js";

export const documentStore = (sql: Sql) => ({
  async add({ title, file }: PdfUpload) {
    const id = await sql.write("INSERT INTO documents (title, name, content) VALUES (?, ?, ?)", [
      title,
      file.name,
      await file.arrayBuffer(),
    ]);
    return { id, title, name: file.name, size: file.size };
  },
});

import { expect, it } from "vitest";
import { file, validateAsync } from "../index.js";
import { fileType } from "./index.js";

it("refuses an ASF header whose first object has the size 0, instead of reading it for ever", async () => {
  const signature = Uint8Array.of(0x30, 0x26, 0xb2, 0x75, 0x8e, 0x66, 0xcf, 0x11, 0xa6, 0xd9);
  const damaged = new File([signature, new Uint8Array(70)], "clip.wmv");
  const { violations } = await validateAsync(file(fileType({ allowed: ["video/*", "audio/*"] })), damaged);
  expect(violations.map(({ code }) => code)).toEqual(["fileType"]);
});

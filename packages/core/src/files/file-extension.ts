import { defineConstraint } from "../constraint/define.js";
import { array } from "../schema/array.js";
import { string } from "../schema/string.js";

const EXTENSION = /^\.?[^\s.*,/\\]+(?:\.[^\s.*,/\\]+)*$/;

/**
 * A file whose name ends in one of the `allowed` extensions, in any letter case. The sender chooses the name. To check
 * the content, add `fileType`.
 *
 * @throws DefinitionError unless `allowed` lists extensions one by one
 * @example file(fileExtension({ allowed: ["pdf", "tar.gz"] }));
 */
export const fileExtension = defineConstraint({
  name: "fileExtension",
  messages: {
    "fileExtension.message": ({ allowed }, { format }) => `must have the extension ${format(allowed, "or")}`,
  },
  attributes: { allowed: array(string()) },
  checkAttributes: ({ allowed }) =>
    allowed.length > 0 && allowed.every((extension) => EXTENSION.test(extension))
      ? undefined
      : 'list the allowed extensions one by one, such as ["pdf", "tar.gz"]',
  validatedBy: {
    file: ({ allowed }) => {
      const endings = allowed.map((extension) => extension.toLowerCase().replace(/^\.?/, "."));
      return (value) =>
        endings.some(
          (ending) => value.name.length > ending.length && value.name.slice(-ending.length).toLowerCase() === ending,
        );
    },
  },
});

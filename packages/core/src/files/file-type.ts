import { defineConstraint } from "../constraint/define.js";
import { array } from "../schema/array.js";
import { string } from "../schema/string.js";
import { type Content, contentOf } from "./content.js";
import { signedTypes } from "./media-types.js";

const SVG = "image/svg+xml";
const TEXT_FORMAT = /^text\/(?:\*|[\w.+-]+)$|^application\/(?:[\w.-]+\+)?(?:json|xml|yaml|toml|sql|x-ndjson)$/;

/** RTF is registered under two names. It is a document with a signature, so `text/*` does not bring it in. */
const usualNameOf = (type: string) => type.toLowerCase().replace(/^text\/rtf$/, "application/rtf");

const covers = (allowed: string, type: string) => allowed === type || allowed === type.replace(/\/.*/, "/*");

const isRecognisable = (allowed: string) =>
  allowed === SVG || TEXT_FORMAT.test(allowed) || signedTypes().some((type) => covers(allowed, type));

function admits(allowed: string, { types, text }: Content): boolean {
  if (types.some((type) => covers(allowed, type))) return true;
  // SVG can carry scripts, so it has to be asked for by name: image/* does not bring it in.
  return text !== undefined && (allowed === SVG ? /<(?:\w+:)?svg[\s/>]/.test(text) : TEXT_FORMAT.test(allowed));
}

/**
 * A file whose content is of one of the `allowed` media types, whatever its name and `type` claim. Text formats have
 * no signature, so allowing one admits any text. It is async.
 *
 * @throws DefinitionError for a type that it cannot recognise, such as `image/jpg`
 * @example file(fileType({ allowed: ["application/pdf", "image/*"] }))
 */
export const fileType = defineConstraint({
  name: "fileType",
  messages: { "fileType.message": ({ allowed }, { format }) => `must be a file of type ${format(allowed, "or")}` },
  attributes: { allowed: array(string()) },
  checkAttributes: ({ allowed }) => {
    const mend = 'list media types such as "image/jpeg", "image/*" or "text/csv"';
    const stray = allowed.find((type) => !isRecognisable(type.toLowerCase()));
    return stray !== undefined ? `it cannot recognise ${stray}: ${mend}` : allowed.length === 0 ? mend : undefined;
  },
  mode: "async",
  validatedBy: {
    file: ({ allowed }) => {
      const types = allowed.map(usualNameOf);
      return async (value) => {
        const content = await contentOf(value);
        return types.some((type) => admits(type, content));
      };
    },
  },
});

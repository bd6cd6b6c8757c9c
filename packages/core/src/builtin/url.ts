import { defineConstraint } from "../constraint/define.js";
import { array } from "../schema/array.js";
import { string } from "../schema/string.js";

const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const HEAD = /^([a-z][a-z\d+.-]*):(?:\/\/([^/?#]*))?/i;
// The URL parser drops or repairs these, so the text that passed would not be the address that it read.
const REPAIRED = /[\s\p{Cc}"<>\\]/u;
const NEEDS_HOST = /^(?:https?|wss?|ftp)$/i;

function hasValidHost(head: string): boolean {
  try {
    // Punycode takes quadratic time, and no real host comes near this length.
    return head.length <= 2048 && !/^\.|\.\./.test(new URL(head).hostname);
  } catch {
    return false;
  }
}

/** An absolute URL as browsers read it, with one of the `protocols` (http and https). It is not fetched. */
export const url = defineConstraint({
  name: "url",
  messages: {
    "url.message": ({ protocols }, { format }) => `must be a valid URL starting with ${format(protocols, "or")}`,
  },
  attributes: { protocols: array(string()).default(["http", "https"]) },
  checkAttributes: ({ protocols }) =>
    protocols.length > 0 && protocols.every((protocol) => SCHEME.test(protocol))
      ? undefined
      : 'list its protocols without a colon, such as ["https"]',
  validatedBy: {
    string: ({ protocols }) => {
      const allowed = protocols.map((protocol) => protocol.toLowerCase());
      return (value) => {
        const [head = "", scheme = "", authority] = HEAD.exec(value) ?? [];
        if (!allowed.includes(scheme.toLowerCase()) || REPAIRED.test(value)) return false;
        // Only the authority can make the parser fail.
        return authority ? hasValidHost(head) : !NEEDS_HOST.test(scheme) && value.length > head.length;
      };
    },
  },
});

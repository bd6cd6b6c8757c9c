import type { Bundle, Message } from "../../message/bundle.js";

/** Hibernate's own entries for check digits quote the value, so a file that began as a copy of them does too. */
const CHECK_DIGIT_KEY = /^org\.hibernate\.validator\.constraints\.(?:CreditCardNumber|(?:Luhn|Mod1[01])Check)\./;

const QUOTED = "~java.quotedValue";
const MASKED = "~java.maskedValue";

/** Four digits are what a receipt shows of a card. */
const masked: Message = ({ validatedValue }) =>
  /(?:\p{Nd}\P{Nd}*){5}|…$/u.test(validatedValue) ? "****" : validatedValue;

/** The key and the message of the part that stands for `validatedValue` in an entry. */
export const rejectedValueIn = (key: string): [string, Message] =>
  CHECK_DIGIT_KEY.test(key) ? [MASKED, masked] : [QUOTED, "{validatedValue}"];

/** If any of these messages quotes the value: a bundle that masks it where they word a card's constraint. */
export const cardMaskFor = (messages: ReadonlyMap<string, Message>): Bundle[] =>
  messages.has(QUOTED)
    ? [{ messages: { [QUOTED]: masked }, "~appliesTo": ({ code }) => code === "creditCard" || code === "luhn" }]
    : [];

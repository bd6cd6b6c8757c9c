import networksOf from "credit-card-type";
import { it } from "vitest";
import * as p from "../index.js";
import { expectVerdicts } from "../testing/verdicts.js";
import { creditCard, luhn } from "./index.js";

const Card = p.string(creditCard());

it("accepts payment services' test cards, and refuses numbers of no network", () => {
  expectVerdicts(Card, "creditCard", {
    accepts: ["6205500000000000004", "3056930009020004", "6445644564456445", "4222222222222", "2223003122003222"],
    refuses: ["9992223003122003225", "5 100000000003", " 4111111111111111", "6205500000000000005"],
  });
});

it.each(networksOf("").map((network) => [network.niceType, network]))("knows %s", (_, { patterns, lengths }) => {
  for (const length of lengths) {
    const stem = `${[patterns].flat(2)[0]}`.padEnd(length - 1, "0");
    const numbers = [..."0123456789"].map((digit) => stem + digit);
    const right = numbers.find((number) => p.validate(p.string(luhn()), number).valid);
    expectVerdicts(Card, "creditCard", { accepts: [right], refuses: numbers.filter((number) => number !== right) });
  }
});

/** The sum of what `weigh` makes of each digit. The last digit has place 0, and an X counts as 10. */
function weightedSum(digits: string, weigh: (digit: number, place: number) => number): number {
  return [...digits].reverse().reduce((sum, digit, place) => sum + weigh(digit === "X" ? 10 : Number(digit), place), 0);
}

const doubled = (digit: number) => (digit < 5 ? digit * 2 : digit * 2 - 9);

/** ISO/IEC 7812, annex B. */
export const hasLuhnCheckDigit = (digits: string): boolean =>
  weightedSum(digits, (digit, place) => (place % 2 === 1 ? doubled(digit) : digit)) % 10 === 0;

/** The check digit of GS1's numbers, of which the ISBN-13 is one. */
export const hasGtinCheckDigit = (digits: string): boolean =>
  weightedSum(digits, (digit, place) => (place % 2 === 1 ? digit * 3 : digit)) % 10 === 0;

export const hasIsbn10CheckDigit = (digits: string): boolean =>
  weightedSum(digits, (digit, place) => digit * (place + 1)) % 11 === 0;

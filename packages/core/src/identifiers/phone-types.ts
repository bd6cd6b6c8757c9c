/** The kinds of line that `phone` tells apart, each with its name in libphonenumber. */
export const PHONE_TYPES = {
  mobile: "MOBILE",
  landline: "FIXED_LINE",
  tollFree: "TOLL_FREE",
  premiumRate: "PREMIUM_RATE",
  sharedCost: "SHARED_COST",
  voip: "VOIP",
  personal: "PERSONAL_NUMBER",
  pager: "PAGER",
  uan: "UAN",
  voicemail: "VOICEMAIL",
} as const;

export type PhoneType = keyof typeof PHONE_TYPES;

/** What the message of `phone` is made from. */
export interface PhoneAttributes {
  readonly countries?: readonly string[];
  readonly types?: readonly PhoneType[];
}

import { defineConstraint } from "../constraint/define.js";

// Written out, because what Intl knows differs between runtimes. A withdrawn code stays, since stored prices keep it.
const ISO_4217 = `
  AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD CDF CHE
  CHF CHW CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ
  GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD
  MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG
  QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD
  TZS UAH UGX USD USN UYI UYU UYW UZS VED VES VND VUV WST XAD XAF XAG XAU XBA XBB XBC XBD XCD XCG XDR XOF XPD XPF XPT
  XSU XTS XUA XXX YER ZAR ZMW ZWG ZWL
`;

const CODES = new Set(ISO_4217.match(/\w+/g));

/**
 * An ISO 4217 code, in upper case.
 *
 * @example validate(string(currencyCode()), "EUR").valid; // => true
 */
export const currencyCode = defineConstraint({
  name: "currencyCode",
  messages: { "currencyCode.message": "must be a valid currency code, such as USD" },
  validatedBy: { string: () => (value) => CODES.has(value) },
  jsonSchema: () => ({ enum: [...CODES] }),
});

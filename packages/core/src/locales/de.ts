import { type CountBounds, shapeOf } from "../builtin/count-bounds.js";
import type { Shortfall } from "../builtin/strong-password.js";
import { orNameFormat } from "../builtin/unreadable.js";
import { formatBytes } from "../files/format-bytes.js";
import type { PhoneAttributes } from "../identifiers/phone-types.js";
import type { Bundle } from "../message/bundle.js";

const aboutNumber = orNameFormat("muss eine gültige Zahl sein, z. B. 1234.56");
const aboutDate = orNameFormat("muss ein gültiges Datum sein, z. B. 2030-01-31 oder 2030-01-31T09:00:00Z");

/** Every built-in message in German. The translation is model-written. */
const de: Bundle = {
  locale: "de",
  messages: {
    "required.message": "ist erforderlich",
    "required.null": "darf nicht null sein",
    "type.string": "muss ein Text sein",
    "type.number": "muss eine Zahl sein",
    "type.integer": "muss eine ganze Zahl sein",
    "type.bigint": "muss eine ganze Zahl (BigInt) sein",
    "type.boolean": "muss wahr oder falsch sein",
    "type.date": "muss ein Datum mit Uhrzeit sein, z. B. 2030-01-31T09:00:00Z",
    "type.offset": "muss eine Zeitzonenangabe enthalten, z. B. Z oder +01:00",
    "type.file": "muss eine Datei sein",
    "type.object": "muss ein Objekt sein",
    "type.array": "muss eine Liste sein",
    "type.set": "muss eine Menge sein",
    "type.map": "muss eine Zuordnung (Map) sein",
    "type.enum": ({ allowed }, { format }) => `muss ${format(allowed, "or")} sein`,
    "type.tuple": "muss eine Liste der Länge {length} sein",
    "type.other": "hat den falschen Typ",
    "union.message": "entspricht keiner der erlaubten Formen",
    "unknownKey.message": "ist nicht erlaubt",
    "limit.depth": "überschreitet die maximale Verschachtelungstiefe von {max}",
    "limit.values": "enthält zu viele Werte (höchstens {max})",
    "limit.violations": "hat mehr als {max} Fehler; die Prüfung wurde abgebrochen",
    "check.message": "ist ungültig",

    "notNull.message": "ist erforderlich",
    "isNull.message": "darf nicht angegeben werden",
    "notEmpty.message": "darf nicht leer sein",
    "notBlank.message": "muss ausgefüllt werden",
    "nullOrNotBlank.message": "darf nicht leer sein oder nur aus Leerzeichen bestehen",
    "assertTrue.message": "muss zutreffen",
    "assertFalse.message": "darf nicht zutreffen",
    "size.message": ({ min, max }: CountBounds, { kind, plural }) => {
      const unit = kind === "string" ? "Zeichen" : plural(max ?? min ?? 0, { one: "Eintrag", other: "Einträge" });
      return {
        exactly: `muss genau ${min} ${unit} haben`,
        atLeast: `muss mindestens ${min} ${unit} haben`,
        atMost: `darf höchstens ${max} ${unit} haben`,
        between: `muss ${min} bis ${max} ${unit} haben`,
      }[shapeOf({ min, max })];
    },

    "min.message": "muss mindestens {value} sein",
    "max.message": "darf höchstens {value} sein",
    "exclusiveMin.message": "muss größer als {value} sein",
    "exclusiveMax.message": "muss kleiner als {value} sein",
    "range.message": "muss zwischen {min} und {max} liegen",
    "positive.message": "muss größer als 0 sein",
    "positiveOrZero.message": "muss 0 oder größer sein",
    "negative.message": "muss kleiner als 0 sein",
    "negativeOrZero.message": "muss 0 oder kleiner sein",
    "decimalMin.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `muss mindestens ${format(value)} sein` : `muss größer als ${format(value)} sein`,
    ),
    "decimalMax.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `darf höchstens ${format(value)} sein` : `muss kleiner als ${format(value)} sein`,
    ),
    "digits.message": aboutNumber(({ integer, fraction }, { plural }) => {
      const count = `${integer} ${plural(integer, { one: "Stelle", other: "Stellen" })}`;
      return fraction === 0
        ? `muss eine ganze Zahl mit höchstens ${count} sein`
        : `muss eine Zahl mit höchstens ${count} vor und ${fraction} nach dem Komma sein`;
    }),
    "multipleOf.message": aboutNumber(({ value }, { format }) => `muss ein Vielfaches von ${format(value)} sein`),

    "pattern.message": "hat nicht das erwartete Format",
    "startsWith.message": "muss mit „{value}“ beginnen",
    "endsWith.message": "muss mit „{value}“ enden",
    "contains.message": "muss „{value}“ enthalten",
    "notContains.message": "darf „{value}“ nicht enthalten",
    "oneOf.message": ({ value }, { format }) => `muss ${format(value, "or")} sein`,
    "uniqueElements.message": ({ by }) =>
      by === undefined
        ? "darf keine Duplikate enthalten"
        : `darf keine zwei Einträge mit demselben Wert für ${by} enthalten`,
    "strongPassword.message": ({ minLength, missing }: Shortfall, { format }) => {
      const words = {
        minLength: `mindestens ${minLength} Zeichen`,
        lowercase: "einen Kleinbuchstaben",
        uppercase: "einen Großbuchstaben",
        digit: "eine Ziffer",
        symbol: "ein Sonderzeichen",
      };
      return `muss ${format(missing.map((requirement) => words[requirement]))} enthalten`;
    },

    "past.message": aboutDate("muss ein Datum in der Vergangenheit sein"),
    "pastOrPresent.message": aboutDate("muss ein Datum sein, das nicht in der Zukunft liegt"),
    "future.message": aboutDate("muss ein Datum in der Zukunft sein"),
    "futureOrPresent.message": aboutDate("muss ein Datum sein, das nicht in der Vergangenheit liegt"),

    "email.message": "muss eine gültige E-Mail-Adresse sein",
    "url.message": ({ protocols, hosts }, { format }) =>
      `muss eine gültige URL${hosts ? ` auf ${format(hosts, "or")}` : ""} sein, die mit ${format(protocols, "or")} beginnt`,
    "uri.message": "muss ein gültiger URI sein",
    "uuid.message": ({ versions }, { format }) =>
      `muss eine gültige UUID${versions ? ` der Version ${format(versions, "or")}` : ""} sein`,
    "ipv4.message": "muss eine gültige IPv4-Adresse sein",
    "ipv6.message": "muss eine gültige IPv6-Adresse sein",
    "hostname.message": "muss ein gültiger Hostname sein",
    "base64.message": "muss gültiges Base64 sein",
    "isoDate.message": "muss ein gültiges Datum sein, z. B. 2030-01-31",
    "isoTime.message": "muss eine gültige Uhrzeit mit Zeitzonenangabe sein, z. B. 09:00:00Z",
    "isoDateTime.message": "muss ein gültiges Datum mit Uhrzeit und Zeitzonenangabe sein, z. B. 2030-01-31T09:00:00Z",
    "isoLocalTime.message": "muss eine gültige Uhrzeit sein, z. B. 09:00",
    "isoLocalDateTime.message": "muss ein gültiges Datum mit Uhrzeit sein, z. B. 2030-01-31T09:00",
    "isoDuration.message": "muss eine gültige Dauer sein, z. B. P1DT12H",

    "fieldsMatch.message": "muss mit {field} übereinstimmen",
    "requiredWith.message": "ist erforderlich, wenn {dependsOn} angegeben ist",
    "ordered.message": ({ first, strict, numeric }) =>
      strict
        ? `muss ${numeric ? `größer als ${first} sein` : `nach ${first} liegen`}`
        : `darf nicht ${numeric ? `kleiner als ${first} sein` : `vor ${first} liegen`}`,
    "atLeastOneOf.message": "mindestens eines der Felder {fields} muss angegeben werden",
    "exactlyOneOf.message": "genau eines der Felder {fields} muss angegeben werden",

    "creditCard.message": "muss eine gültige Kartennummer sein",
    "luhn.message": "muss eine Nummer mit gültiger Prüfziffer sein",
    "iban.message": ({ countries }, { format }) =>
      `muss eine gültige IBAN sein${countries ? ` (${format(countries, "or")})` : ""}`,
    "bic.message": "muss ein gültiger BIC sein",
    "isbn.message": ({ version }) => `muss eine gültige ISBN${version ? `-${version}` : ""} sein`,
    "ean.message": "muss eine gültige EAN sein",
    "phone.message": ({ countries, types = ["mobile"] }: PhoneAttributes, { format }) => {
      const words = {
        mobile: "Mobilnummer",
        landline: "Festnetznummer",
        tollFree: "gebührenfreie Nummer",
        premiumRate: "Premiumnummer",
        sharedCost: "Shared-Cost-Nummer",
        voip: "VoIP-Nummer",
        personal: "persönliche Rufnummer",
        pager: "Pagernummer",
        uan: "einheitliche Firmennummer",
        voicemail: "Mailboxnummer",
      };
      const kinds = types.map((type) => words[type]);
      return `muss eine gültige ${format(kinds, "or")} sein${countries ? ` (${format(countries, "or")})` : ""}`;
    },
    "postalCode.message": ({ countries }, { format }) =>
      `muss eine gültige Postleitzahl sein${countries ? ` (${format(countries, "or")})` : ""}`,
    "countryCode.message": "muss ein gültiger Ländercode sein, z. B. DE",
    "currencyCode.message": "muss ein gültiger Währungscode sein, z. B. EUR",
    "nationalId.message": ({ country, type }) => `muss eine gültige ${type.toUpperCase()}-Nummer sein (${country})`,

    "fileSize.message": ({ min, max }: CountBounds) => {
      const [least, most] = [min, max].map((bytes) => formatBytes(bytes ?? 0));
      return {
        exactly: `muss genau ${least} groß sein`,
        atLeast: `muss mindestens ${least} groß sein`,
        atMost: `darf höchstens ${most} groß sein`,
        between: `muss zwischen ${least} und ${most} groß sein`,
      }[shapeOf({ min, max })];
    },
    "fileExtension.message": ({ allowed }, { format }) => `muss die Dateiendung ${format(allowed, "or")} haben`,
    "fileType.message": ({ allowed }, { format }) => `muss eine Datei vom Typ ${format(allowed, "or")} sein`,
  },
};

export default de;

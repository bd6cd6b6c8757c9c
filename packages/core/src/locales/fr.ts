import { type CountBounds, shapeOf } from "../builtin/count-bounds.js";
import type { Shortfall } from "../builtin/strong-password.js";
import { orNameFormat } from "../builtin/unreadable.js";
import { formatBytes } from "../files/format-bytes.js";
import type { PhoneAttributes } from "../identifiers/phone-types.js";
import type { Bundle } from "../message/bundle.js";

const aboutNumber = orNameFormat("doit être un nombre valide, par exemple 1234.56");
const aboutDate = orNameFormat("doit être une date valide, par exemple 2030-01-31 ou 2030-01-31T09:00:00Z");

/** Every built-in message in French. The translation is model-written. */
const fr: Bundle = {
  locale: "fr",
  messages: {
    "required.message": "est obligatoire",
    "required.null": "ne doit pas être nul",
    "type.string": "doit être un texte",
    "type.number": "doit être un nombre",
    "type.integer": "doit être un nombre entier",
    "type.bigint": "doit être un nombre entier (bigint)",
    "type.boolean": "doit être vrai ou faux",
    "type.date": "doit être une date avec heure, par exemple 2030-01-31T09:00:00Z",
    "type.offset": "doit indiquer le décalage horaire, par exemple Z ou +01:00",
    "type.file": "doit être un fichier",
    "type.object": "doit être un objet",
    "type.array": "doit être une liste",
    "type.set": "doit être un ensemble",
    "type.map": "doit être un tableau associatif",
    "type.enum": ({ allowed }, { format }) => `doit être ${format(allowed, "or")}`,
    "type.tuple": "doit être une liste de longueur {length}",
    "type.other": "n’est pas du bon type",
    "union.message": "ne correspond à aucune des formes autorisées",
    "unknownKey.message": "n’est pas autorisé",
    "limit.depth": "dépasse la profondeur maximale de {max}",
    "limit.values": "contient trop de valeurs ({max} au maximum)",
    "limit.violations": "contient trop d’erreurs (plus de {max})\u00a0; la vérification a été interrompue",
    "check.message": "n’est pas valide",

    "notNull.message": "est obligatoire",
    "isNull.message": "ne doit pas être renseigné",
    "notEmpty.message": "ne doit pas être vide",
    "notBlank.message": "doit être renseigné",
    "nullOrNotBlank.message": "ne doit pas être vide ni composé uniquement d’espaces",
    "assertTrue.message": "doit être vrai",
    "assertFalse.message": "doit être faux",
    "size.message": ({ min, max }: CountBounds, { kind, plural }) => {
      const unit = plural(
        max ?? min ?? 0,
        kind === "string" ? { one: "caractère", other: "caractères" } : { one: "élément", other: "éléments" },
      );
      return {
        exactly: `doit contenir exactement ${min} ${unit}`,
        atLeast: `doit contenir au moins ${min} ${unit}`,
        atMost: `doit contenir au plus ${max} ${unit}`,
        between: `doit contenir entre ${min} et ${max} ${unit}`,
      }[shapeOf({ min, max })];
    },

    "min.message": "doit être supérieur ou égal à {value}",
    "max.message": "doit être inférieur ou égal à {value}",
    "exclusiveMin.message": "doit être supérieur à {value}",
    "exclusiveMax.message": "doit être inférieur à {value}",
    "range.message": "doit être compris entre {min} et {max}",
    "positive.message": "doit être supérieur à 0",
    "positiveOrZero.message": "doit être supérieur ou égal à 0",
    "negative.message": "doit être inférieur à 0",
    "negativeOrZero.message": "doit être inférieur ou égal à 0",
    "decimalMin.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `doit être supérieur ou égal à ${format(value)}` : `doit être supérieur à ${format(value)}`,
    ),
    "decimalMax.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `doit être inférieur ou égal à ${format(value)}` : `doit être inférieur à ${format(value)}`,
    ),
    "digits.message": aboutNumber(({ integer, fraction }, { plural }) => {
      const count = `${integer} ${plural(integer, { one: "chiffre", other: "chiffres" })}`;
      return fraction === 0
        ? `doit être un nombre entier de ${count} au plus`
        : `doit être un nombre avec au plus ${count} avant la virgule et ${fraction} après`;
    }),
    "multipleOf.message": aboutNumber(({ value }, { format }) => `doit être un multiple de ${format(value)}`),

    "pattern.message": "n’est pas au format attendu",
    "startsWith.message": "doit commencer par «\u00a0{value}\u00a0»",
    "endsWith.message": "doit se terminer par «\u00a0{value}\u00a0»",
    "contains.message": "doit contenir «\u00a0{value}\u00a0»",
    "notContains.message": "ne doit pas contenir «\u00a0{value}\u00a0»",
    "oneOf.message": ({ value }, { format }) => `doit être ${format(value, "or")}`,
    "uniqueElements.message": ({ by }) =>
      by === undefined
        ? "ne doit pas contenir de doublons"
        : `ne doit pas contenir deux éléments ayant la même valeur pour ${by}`,
    "strongPassword.message": ({ minLength, missing }: Shortfall, { format, plural }) => {
      const words = {
        minLength: `au moins ${minLength} ${plural(minLength, { one: "caractère", other: "caractères" })}`,
        lowercase: "une lettre minuscule",
        uppercase: "une lettre majuscule",
        digit: "un chiffre",
        symbol: "un caractère spécial",
      };
      return `doit contenir ${format(missing.map((requirement) => words[requirement]))}`;
    },

    "past.message": aboutDate("doit être une date passée"),
    "pastOrPresent.message": aboutDate("doit être une date passée ou actuelle"),
    "future.message": aboutDate("doit être une date future"),
    "futureOrPresent.message": aboutDate("doit être une date actuelle ou future"),

    "email.message": "doit être une adresse e-mail valide",
    "url.message": ({ protocols, hosts }, { format }) =>
      `doit être une URL valide${hosts ? ` sur ${format(hosts, "or")}` : ""} commençant par ${format(protocols, "or")}`,
    "uri.message": "doit être un URI valide",
    "uuid.message": ({ versions }, { format }) =>
      `doit être un UUID valide${versions ? ` de version ${format(versions, "or")}` : ""}`,
    "ipv4.message": "doit être une adresse IPv4 valide",
    "ipv6.message": "doit être une adresse IPv6 valide",
    "hostname.message": "doit être un nom d’hôte valide",
    "base64.message": "doit être un texte Base64 valide",
    "isoDate.message": "doit être une date valide, par exemple 2030-01-31",
    "isoTime.message": "doit être une heure valide avec décalage horaire, par exemple 09:00:00Z",
    "isoDateTime.message": "doit être une date valide avec heure et décalage horaire, par exemple 2030-01-31T09:00:00Z",
    "isoLocalTime.message": "doit être une heure valide, par exemple 09:00",
    "isoLocalDateTime.message": "doit être une date valide avec heure, par exemple 2030-01-31T09:00",
    "isoDuration.message": "doit être une durée valide, par exemple P1DT12H",

    "fieldsMatch.message": "doit être identique à {field}",
    "requiredWith.message": "est obligatoire lorsque {dependsOn} est renseigné",
    "ordered.message": ({ first, strict, numeric }) =>
      strict
        ? `doit être ${numeric ? "supérieur" : "postérieur"} à ${first}`
        : `ne doit pas être ${numeric ? "inférieur" : "antérieur"} à ${first}`,
    "atLeastOneOf.message": "au moins un des champs {fields} doit être renseigné",
    "exactlyOneOf.message": "un et un seul des champs {fields} doit être renseigné",

    "creditCard.message": "doit être un numéro de carte valide",
    "luhn.message": "doit être un numéro dont la clé de contrôle est valide",
    "iban.message": ({ countries }, { format }) =>
      `doit être un IBAN valide${countries ? ` (${format(countries, "or")})` : ""}`,
    "bic.message": "doit être un code BIC valide",
    "isbn.message": ({ version }) => `doit être un ISBN${version ? `-${version}` : ""} valide`,
    "ean.message": "doit être un code EAN valide",
    "phone.message": ({ countries, types = ["mobile"] }: PhoneAttributes, { format }) => {
      const words = {
        mobile: "de mobile",
        landline: "de fixe",
        tollFree: "gratuit",
        premiumRate: "surtaxé",
        sharedCost: "à coût partagé",
        voip: "VoIP",
        personal: "personnel",
        pager: "de bipeur",
        uan: "unique d’entreprise",
        voicemail: "de messagerie vocale",
      };
      const kinds = types.map((type) => words[type]);
      return `doit être un numéro ${format(kinds, "or")} valide${countries ? ` (${format(countries, "or")})` : ""}`;
    },
    "postalCode.message": ({ countries }, { format }) =>
      `doit être un code postal valide${countries ? ` (${format(countries, "or")})` : ""}`,
    "countryCode.message": "doit être un code de pays valide, par exemple FR",
    "currencyCode.message": "doit être un code de devise valide, par exemple EUR",
    "nationalId.message": ({ country, type }) => `doit être un numéro ${type.toUpperCase()} valide (${country})`,

    "fileSize.message": ({ min, max }: CountBounds) => {
      const [least, most] = [min, max].map((bytes) => formatBytes(bytes ?? 0, "o"));
      return {
        exactly: `doit faire exactement ${least}`,
        atLeast: `doit faire au moins ${least}`,
        atMost: `ne doit pas dépasser ${most}`,
        between: `doit faire entre ${least} et ${most}`,
      }[shapeOf({ min, max })];
    },
    "fileExtension.message": ({ allowed }, { format }) => `doit avoir l’extension ${format(allowed, "or")}`,
    "fileType.message": ({ allowed }, { format }) => `doit être un fichier de type ${format(allowed, "or")}`,
  },
};

export default fr;

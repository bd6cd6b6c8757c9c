import { type CountBounds, shapeOf } from "../builtin/count-bounds.js";
import type { Shortfall } from "../builtin/strong-password.js";
import { orNameFormat } from "../builtin/unreadable.js";
import { formatBytes } from "../files/format-bytes.js";
import type { PhoneAttributes } from "../identifiers/phone-types.js";
import type { Bundle } from "../message/bundle.js";

const aboutNumber = orNameFormat("debe ser un número válido, como 1234.56");
const aboutDate = orNameFormat("debe ser una fecha válida, como 2030-01-31 o 2030-01-31T09:00:00Z");

/** Every built-in message in Spanish. The translation is model-written. */
const es: Bundle = {
  locale: "es",
  messages: {
    "required.message": "es obligatorio",
    "required.null": "no puede ser nulo",
    "type.string": "debe ser un texto",
    "type.number": "debe ser un número",
    "type.integer": "debe ser un número entero",
    "type.bigint": "debe ser un número entero (bigint)",
    "type.boolean": "debe ser verdadero o falso",
    "type.date": "debe ser una fecha con hora, como 2030-01-31T09:00:00Z",
    "type.offset": "debe incluir la zona horaria, como Z o +01:00",
    "type.file": "debe ser un archivo",
    "type.object": "debe ser un objeto",
    "type.array": "debe ser una lista",
    "type.set": "debe ser un conjunto",
    "type.map": "debe ser un mapa",
    "type.enum": ({ allowed }, { format }) => `debe ser ${format(allowed, "or")}`,
    "type.tuple": "debe ser una lista de longitud {length}",
    "type.other": "tiene un tipo incorrecto",
    "union.message": "no coincide con ninguna de las formas permitidas",
    "unknownKey.message": "no está permitido",
    "limit.depth": "supera la profundidad máxima de {max}",
    "limit.values": "contiene demasiados valores (máximo {max})",
    "limit.violations": "tiene demasiados errores (más de {max}); se detuvo la comprobación",
    "check.message": "no es válido",

    "notNull.message": "es obligatorio",
    "isNull.message": "debe omitirse",
    "notEmpty.message": "no puede estar vacío",
    "notBlank.message": "no puede estar en blanco",
    "nullOrNotBlank.message": "no puede estar en blanco",
    "assertTrue.message": "debe ser verdadero",
    "assertFalse.message": "debe ser falso",
    "size.message": ({ min, max }: CountBounds, { kind, plural }) => {
      const unit = plural(
        max ?? min ?? 0,
        kind === "string" ? { one: "carácter", other: "caracteres" } : { one: "elemento", other: "elementos" },
      );
      return {
        exactly: `debe tener exactamente ${min} ${unit}`,
        atLeast: `debe tener al menos ${min} ${unit}`,
        atMost: `debe tener como máximo ${max} ${unit}`,
        between: `debe tener entre ${min} y ${max} ${unit}`,
      }[shapeOf({ min, max })];
    },

    "min.message": "debe ser como mínimo {value}",
    "max.message": "debe ser como máximo {value}",
    "exclusiveMin.message": "debe ser mayor que {value}",
    "exclusiveMax.message": "debe ser menor que {value}",
    "range.message": "debe estar entre {min} y {max}",
    "positive.message": "debe ser mayor que 0",
    "positiveOrZero.message": "debe ser 0 o mayor",
    "negative.message": "debe ser menor que 0",
    "negativeOrZero.message": "debe ser 0 o menor",
    "decimalMin.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `debe ser como mínimo ${format(value)}` : `debe ser mayor que ${format(value)}`,
    ),
    "decimalMax.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `debe ser como máximo ${format(value)}` : `debe ser menor que ${format(value)}`,
    ),
    "digits.message": aboutNumber(({ integer, fraction }, { plural }) => {
      const count = `${integer} ${plural(integer, { one: "dígito", other: "dígitos" })}`;
      return fraction === 0
        ? `debe ser un número entero de ${count} como máximo`
        : `debe ser un número con un máximo de ${count} en la parte entera y ${fraction} en la decimal`;
    }),
    "multipleOf.message": aboutNumber(({ value }, { format }) => `debe ser múltiplo de ${format(value)}`),

    "pattern.message": "no tiene el formato esperado",
    "startsWith.message": "debe empezar por «{value}»",
    "endsWith.message": "debe terminar en «{value}»",
    "contains.message": "debe contener «{value}»",
    "notContains.message": "no puede contener «{value}»",
    "oneOf.message": ({ value }, { format }) => `debe ser ${format(value, "or")}`,
    "uniqueElements.message": ({ by }) =>
      by === undefined ? "no puede contener duplicados" : `no puede contener dos elementos con el mismo valor de ${by}`,
    "strongPassword.message": ({ minLength, missing }: Shortfall, { format, plural }) => {
      const words = {
        minLength: `al menos ${minLength} ${plural(minLength, { one: "carácter", other: "caracteres" })}`,
        lowercase: "una letra minúscula",
        uppercase: "una letra mayúscula",
        digit: "un dígito",
        symbol: "un símbolo",
      };
      return `debe tener ${format(missing.map((requirement) => words[requirement]))}`;
    },

    "past.message": aboutDate("debe ser una fecha pasada"),
    "pastOrPresent.message": aboutDate("debe ser una fecha pasada o la actual"),
    "future.message": aboutDate("debe ser una fecha futura"),
    "futureOrPresent.message": aboutDate("debe ser una fecha futura o la actual"),

    "email.message": "debe ser una dirección de correo electrónico válida",
    "url.message": ({ protocols, hosts }, { format }) =>
      `debe ser una URL válida${hosts ? ` de ${format(hosts, "or")}` : ""} que empiece por ${format(protocols, "or")}`,
    "uri.message": "debe ser un URI válido",
    "uuid.message": ({ versions }, { format }) =>
      `debe ser un UUID válido${versions ? ` de la versión ${format(versions, "or")}` : ""}`,
    "ipv4.message": "debe ser una dirección IPv4 válida",
    "ipv6.message": "debe ser una dirección IPv6 válida",
    "hostname.message": "debe ser un nombre de host válido",
    "base64.message": "debe ser un texto Base64 válido",
    "isoDate.message": "debe ser una fecha válida, como 2030-01-31",
    "isoTime.message": "debe ser una hora válida con zona horaria, como 09:00:00Z",
    "isoDateTime.message": "debe ser una fecha válida con hora y zona horaria, como 2030-01-31T09:00:00Z",
    "isoLocalTime.message": "debe ser una hora válida, como 09:00",
    "isoLocalDateTime.message": "debe ser una fecha válida con hora, como 2030-01-31T09:00",
    "isoDuration.message": "debe ser una duración válida, como P1DT12H",

    "fieldsMatch.message": "debe coincidir con {field}",
    "requiredWith.message": "es obligatorio si se indica {dependsOn}",
    "ordered.message": ({ first, strict, numeric }) =>
      strict
        ? `debe ser ${numeric ? "mayor que" : "posterior a"} ${first}`
        : `no puede ser ${numeric ? "menor que" : "anterior a"} ${first}`,
    "atLeastOneOf.message": "debe indicarse al menos uno de los campos {fields}",
    "exactlyOneOf.message": "debe indicarse exactamente uno de los campos {fields}",

    "creditCard.message": "debe ser un número de tarjeta válido",
    "luhn.message": "debe ser un número con un dígito de control válido",
    "iban.message": ({ countries }, { format }) =>
      `debe ser un IBAN válido${countries ? ` (${format(countries, "or")})` : ""}`,
    "bic.message": "debe ser un código BIC válido",
    "isbn.message": ({ version }) => `debe ser un ISBN${version ? `-${version}` : ""} válido`,
    "ean.message": "debe ser un código EAN válido",
    "phone.message": ({ countries, types = ["mobile"] }: PhoneAttributes, { format }) => {
      const words = {
        mobile: "de móvil",
        landline: "fijo",
        tollFree: "gratuito",
        premiumRate: "de tarificación adicional",
        sharedCost: "de coste compartido",
        voip: "de VoIP",
        personal: "personal",
        pager: "de buscapersonas",
        uan: "único de empresa",
        voicemail: "de buzón de voz",
      };
      const kinds = types.map((type) => words[type]);
      return `debe ser un número ${format(kinds, "or")} válido${countries ? ` (${format(countries, "or")})` : ""}`;
    },
    "postalCode.message": ({ countries }, { format }) =>
      `debe ser un código postal válido${countries ? ` (${format(countries, "or")})` : ""}`,
    "countryCode.message": "debe ser un código de país válido, como ES",
    "currencyCode.message": "debe ser un código de moneda válido, como EUR",
    "nationalId.message": ({ country, type }) => `debe ser un número de ${type.toUpperCase()} válido (${country})`,

    "fileSize.message": ({ min, max }: CountBounds) => {
      const [least, most] = [min, max].map((bytes) => formatBytes(bytes ?? 0));
      return {
        exactly: `debe ocupar exactamente ${least}`,
        atLeast: `debe ocupar al menos ${least}`,
        atMost: `debe ocupar como máximo ${most}`,
        between: `debe ocupar entre ${least} y ${most}`,
      }[shapeOf({ min, max })];
    },
    "fileExtension.message": ({ allowed }, { format }) => `debe tener la extensión ${format(allowed, "or")}`,
    "fileType.message": ({ allowed }, { format }) => `debe ser un archivo de tipo ${format(allowed, "or")}`,
  },
};

export default es;

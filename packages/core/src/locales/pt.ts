import { type CountBounds, shapeOf } from "../builtin/count-bounds.js";
import type { Shortfall } from "../builtin/strong-password.js";
import { orNameFormat } from "../builtin/unreadable.js";
import { formatBytes } from "../files/format-bytes.js";
import type { PhoneAttributes } from "../identifiers/phone-types.js";
import type { Bundle } from "../message/bundle.js";

const aboutNumber = orNameFormat("deve ser um número válido, como 1234.56");
const aboutDate = orNameFormat("deve ser uma data válida, como 2030-01-31 ou 2030-01-31T09:00:00Z");

/** Every built-in message in Portuguese (Brazilian wording). The translation is model-written. */
const pt: Bundle = {
  locale: "pt",
  messages: {
    "required.message": "é obrigatório",
    "required.null": "não pode ser nulo",
    "type.string": "deve ser um texto",
    "type.number": "deve ser um número",
    "type.integer": "deve ser um número inteiro",
    "type.bigint": "deve ser um número inteiro (bigint)",
    "type.boolean": "deve ser verdadeiro ou falso",
    "type.date": "deve ser uma data com hora, como 2030-01-31T09:00:00Z",
    "type.offset": "deve incluir o fuso horário, como Z ou -03:00",
    "type.file": "deve ser um arquivo",
    "type.object": "deve ser um objeto",
    "type.array": "deve ser uma lista",
    "type.set": "deve ser um conjunto",
    "type.map": "deve ser um mapa",
    "type.enum": ({ allowed }, { format }) => `deve ser ${format(allowed, "or")}`,
    "type.tuple": "deve ser uma lista de tamanho {length}",
    "type.other": "tem um tipo incorreto",
    "union.message": "não corresponde a nenhuma das formas permitidas",
    "unknownKey.message": "não é permitido",
    "limit.depth": "excede a profundidade máxima de {max}",
    "limit.values": "contém valores demais (máximo de {max})",
    "limit.violations": "tem erros demais (mais de {max}); a verificação foi interrompida",
    "check.message": "não é válido",

    "notNull.message": "é obrigatório",
    "isNull.message": "não deve ser informado",
    "notEmpty.message": "não pode estar vazio",
    "notBlank.message": "não pode ficar em branco",
    "nullOrNotBlank.message": "não pode ficar em branco",
    "assertTrue.message": "deve ser verdadeiro",
    "assertFalse.message": "deve ser falso",
    "size.message": ({ min, max }: CountBounds, { kind, plural }) => {
      const unit = plural(
        max ?? min ?? 0,
        kind === "string" ? { one: "caractere", other: "caracteres" } : { one: "item", other: "itens" },
      );
      return {
        exactly: `deve ter exatamente ${min} ${unit}`,
        atLeast: `deve ter pelo menos ${min} ${unit}`,
        atMost: `deve ter no máximo ${max} ${unit}`,
        between: `deve ter entre ${min} e ${max} ${unit}`,
      }[shapeOf({ min, max })];
    },

    "min.message": "deve ser no mínimo {value}",
    "max.message": "deve ser no máximo {value}",
    "exclusiveMin.message": "deve ser maior que {value}",
    "exclusiveMax.message": "deve ser menor que {value}",
    "range.message": "deve estar entre {min} e {max}",
    "positive.message": "deve ser maior que 0",
    "positiveOrZero.message": "deve ser 0 ou maior",
    "negative.message": "deve ser menor que 0",
    "negativeOrZero.message": "deve ser 0 ou menor",
    "decimalMin.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `deve ser no mínimo ${format(value)}` : `deve ser maior que ${format(value)}`,
    ),
    "decimalMax.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `deve ser no máximo ${format(value)}` : `deve ser menor que ${format(value)}`,
    ),
    "digits.message": aboutNumber(({ integer, fraction }, { plural }) => {
      const count = `${integer} ${plural(integer, { one: "dígito", other: "dígitos" })}`;
      return fraction === 0
        ? `deve ser um número inteiro com no máximo ${count}`
        : `deve ser um número com no máximo ${count} antes da vírgula e ${fraction} depois`;
    }),
    "multipleOf.message": aboutNumber(({ value }, { format }) => `deve ser múltiplo de ${format(value)}`),

    "pattern.message": "não está no formato esperado",
    "startsWith.message": "deve começar com “{value}”",
    "endsWith.message": "deve terminar com “{value}”",
    "contains.message": "deve conter “{value}”",
    "notContains.message": "não pode conter “{value}”",
    "oneOf.message": ({ value }, { format }) => `deve ser ${format(value, "or")}`,
    "uniqueElements.message": ({ by }) =>
      by === undefined ? "não pode conter itens repetidos" : `não pode conter dois itens com o mesmo valor de ${by}`,
    "strongPassword.message": ({ minLength, missing }: Shortfall, { format, plural }) => {
      const words = {
        minLength: `pelo menos ${minLength} ${plural(minLength, { one: "caractere", other: "caracteres" })}`,
        lowercase: "uma letra minúscula",
        uppercase: "uma letra maiúscula",
        digit: "um dígito",
        symbol: "um símbolo",
      };
      return `deve ter ${format(missing.map((requirement) => words[requirement]))}`;
    },

    "past.message": aboutDate("deve ser uma data no passado"),
    "pastOrPresent.message": aboutDate("deve ser uma data passada ou a atual"),
    "future.message": aboutDate("deve ser uma data no futuro"),
    "futureOrPresent.message": aboutDate("deve ser uma data futura ou a atual"),

    "email.message": "deve ser um endereço de e-mail válido",
    "url.message": ({ protocols, hosts }, { format }) =>
      `deve ser uma URL válida${hosts ? ` de ${format(hosts, "or")}` : ""} que comece com ${format(protocols, "or")}`,
    "uri.message": "deve ser um URI válido",
    "uuid.message": ({ versions }, { format }) =>
      `deve ser um UUID válido${versions ? ` da versão ${format(versions, "or")}` : ""}`,
    "ipv4.message": "deve ser um endereço IPv4 válido",
    "ipv6.message": "deve ser um endereço IPv6 válido",
    "hostname.message": "deve ser um nome de host válido",
    "base64.message": "deve ser um texto Base64 válido",
    "isoDate.message": "deve ser uma data válida, como 2030-01-31",
    "isoTime.message": "deve ser um horário válido com fuso horário, como 09:00:00Z",
    "isoDateTime.message": "deve ser uma data válida com hora e fuso horário, como 2030-01-31T09:00:00Z",
    "isoLocalTime.message": "deve ser um horário válido, como 09:00",
    "isoLocalDateTime.message": "deve ser uma data válida com hora, como 2030-01-31T09:00",
    "isoDuration.message": "deve ser uma duração válida, como P1DT12H",

    "fieldsMatch.message": "deve ser igual a {field}",
    "requiredWith.message": "é obrigatório quando {dependsOn} é informado",
    "ordered.message": ({ first, strict, numeric }) =>
      strict
        ? `deve ser ${numeric ? "maior que" : "posterior a"} ${first}`
        : `não pode ser ${numeric ? "menor que" : "anterior a"} ${first}`,
    "atLeastOneOf.message": "pelo menos um dos campos {fields} deve ser informado",
    "exactlyOneOf.message": "exatamente um dos campos {fields} deve ser informado",

    "creditCard.message": "deve ser um número de cartão válido",
    "luhn.message": "deve ser um número com dígito verificador válido",
    "iban.message": ({ countries }, { format }) =>
      `deve ser um IBAN válido${countries ? ` (${format(countries, "or")})` : ""}`,
    "bic.message": "deve ser um código BIC válido",
    "isbn.message": ({ version }) => `deve ser um ISBN${version ? `-${version}` : ""} válido`,
    "ean.message": "deve ser um código EAN válido",
    "phone.message": ({ countries, types = ["mobile"] }: PhoneAttributes, { format }) => {
      const words = {
        mobile: "de celular",
        landline: "de telefone fixo",
        tollFree: "gratuito",
        premiumRate: "de tarifa especial",
        sharedCost: "de custo compartilhado",
        voip: "de VoIP",
        personal: "pessoal",
        pager: "de pager",
        uan: "único de empresa",
        voicemail: "de caixa postal",
      };
      const kinds = types.map((type) => words[type]);
      return `deve ser um número ${format(kinds, "or")} válido${countries ? ` (${format(countries, "or")})` : ""}`;
    },
    "postalCode.message": ({ countries }, { format }) =>
      `deve ser um código postal válido${countries ? ` (${format(countries, "or")})` : ""}`,
    "countryCode.message": "deve ser um código de país válido, como BR",
    "currencyCode.message": "deve ser um código de moeda válido, como BRL",
    "nationalId.message": ({ country, type }) => `deve ser um número de ${type.toUpperCase()} válido (${country})`,

    "fileSize.message": ({ min, max }: CountBounds) => {
      const [least, most] = [min, max].map((bytes) => formatBytes(bytes ?? 0));
      return {
        exactly: `deve ter exatamente ${least}`,
        atLeast: `deve ter pelo menos ${least}`,
        atMost: `deve ter no máximo ${most}`,
        between: `deve ter entre ${least} e ${most}`,
      }[shapeOf({ min, max })];
    },
    "fileExtension.message": ({ allowed }, { format }) => `deve ter a extensão ${format(allowed, "or")}`,
    "fileType.message": ({ allowed }, { format }) => `deve ser um arquivo do tipo ${format(allowed, "or")}`,
  },
};

export default pt;

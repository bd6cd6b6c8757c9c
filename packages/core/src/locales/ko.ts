import { type CountBounds, shapeOf } from "../builtin/count-bounds.js";
import type { Shortfall } from "../builtin/strong-password.js";
import { orNameFormat } from "../builtin/unreadable.js";
import { formatBytes } from "../files/format-bytes.js";
import type { PhoneAttributes } from "../identifiers/phone-types.js";
import type { Bundle } from "../message/bundle.js";

const aboutNumber = orNameFormat("올바른 숫자여야 합니다(예: 1234.56)");
const aboutDate = orNameFormat("올바른 날짜여야 합니다(예: 2030-01-31 또는 2030-01-31T09:00:00Z)");

/** Every built-in message in Korean. The translation is model-written. */
const ko: Bundle = {
  locale: "ko",
  messages: {
    "required.message": "필수 항목입니다",
    "required.null": "null일 수 없습니다",
    "type.string": "문자열이어야 합니다",
    "type.number": "숫자여야 합니다",
    "type.integer": "정수여야 합니다",
    "type.bigint": "정수(bigint)여야 합니다",
    "type.boolean": "참 또는 거짓이어야 합니다",
    "type.date": "날짜와 시간이어야 합니다(예: 2030-01-31T09:00:00Z)",
    "type.offset": "시간대를 포함해야 합니다(예: Z, +09:00)",
    "type.file": "파일이어야 합니다",
    "type.object": "객체여야 합니다",
    "type.array": "목록이어야 합니다",
    "type.set": "집합이어야 합니다",
    "type.map": "맵이어야 합니다",
    "type.enum": ({ allowed }, { format }) => `${format(allowed, "or")} 값이어야 합니다`,
    "type.tuple": "항목이 {length}개인 목록이어야 합니다",
    "type.other": "값의 유형이 올바르지 않습니다",
    "union.message": "허용된 형식 중 어느 것과도 일치하지 않습니다",
    "unknownKey.message": "허용되지 않는 항목입니다",
    "limit.depth": "중첩이 {max}단계를 초과합니다",
    "limit.values": "값이 최대 개수인 {max}개를 초과합니다",
    "limit.violations": "오류가 {max}개를 초과하여 검사를 중단했습니다",
    "check.message": "올바르지 않습니다",

    "notNull.message": "필수 항목입니다",
    "isNull.message": "입력하지 않아야 합니다",
    "notEmpty.message": "비워 둘 수 없습니다",
    "notBlank.message": "공백이 아닌 문자를 입력해야 합니다",
    "nullOrNotBlank.message": "공백이 아닌 문자를 입력해야 합니다",
    "assertTrue.message": "선택해야 합니다",
    "assertFalse.message": "선택하지 않아야 합니다",
    "size.message": ({ min, max }: CountBounds, { kind }) => {
      const unit = kind === "string" ? "자" : "개";
      return {
        exactly: `정확히 ${min}${unit}여야 합니다`,
        atLeast: `${min}${unit} 이상이어야 합니다`,
        atMost: `${max}${unit} 이하여야 합니다`,
        between: `${min}${unit} 이상 ${max}${unit} 이하여야 합니다`,
      }[shapeOf({ min, max })];
    },

    "min.message": "{value} 이상이어야 합니다",
    "max.message": "{value} 이하여야 합니다",
    "exclusiveMin.message": "{value}보다 커야 합니다",
    "exclusiveMax.message": "{value}보다 작아야 합니다",
    "range.message": "{min} 이상 {max} 이하여야 합니다",
    "positive.message": "0보다 커야 합니다",
    "positiveOrZero.message": "0 이상이어야 합니다",
    "negative.message": "0보다 작아야 합니다",
    "negativeOrZero.message": "0 이하여야 합니다",
    "decimalMin.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `${format(value)} 이상이어야 합니다` : `${format(value)}보다 커야 합니다`,
    ),
    "decimalMax.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `${format(value)} 이하여야 합니다` : `${format(value)}보다 작아야 합니다`,
    ),
    "digits.message": aboutNumber(({ integer, fraction }) =>
      fraction === 0
        ? `${integer}자리 이하의 정수여야 합니다`
        : `정수 부분 ${integer}자리, 소수 부분 ${fraction}자리 이하의 숫자여야 합니다`,
    ),
    "multipleOf.message": aboutNumber(({ value }, { format }) => `${format(value)}의 배수여야 합니다`),

    "pattern.message": "형식이 올바르지 않습니다",
    "startsWith.message": "“{value}”(으)로 시작해야 합니다",
    "endsWith.message": "“{value}”(으)로 끝나야 합니다",
    "contains.message": "“{value}”을(를) 포함해야 합니다",
    "notContains.message": "“{value}”을(를) 포함할 수 없습니다",
    "oneOf.message": ({ value }, { format }) => `${format(value, "or")} 값이어야 합니다`,
    "uniqueElements.message": ({ by }) =>
      by === undefined ? "중복된 항목이 없어야 합니다" : `${by} 값이 중복된 항목이 없어야 합니다`,
    "strongPassword.message": ({ minLength, missing }: Shortfall, { format }) => {
      const words = {
        minLength: `${minLength}자 이상의 길이`,
        lowercase: "소문자",
        uppercase: "대문자",
        digit: "숫자",
        symbol: "특수 문자",
      };
      return `${format(missing.map((requirement) => words[requirement]))}가 필요합니다`;
    },

    "past.message": aboutDate("과거 날짜여야 합니다"),
    "pastOrPresent.message": aboutDate("현재 또는 과거 날짜여야 합니다"),
    "future.message": aboutDate("미래 날짜여야 합니다"),
    "futureOrPresent.message": aboutDate("현재 또는 미래 날짜여야 합니다"),

    "email.message": "올바른 이메일 주소여야 합니다",
    "url.message": ({ protocols, hosts }, { format }) =>
      `${hosts ? `${format(hosts, "or")}의 ` : ""}올바른 ${format(protocols, "or")} URL이어야 합니다`,
    "uri.message": "올바른 URI여야 합니다",
    "uuid.message": ({ versions }, { format }) =>
      `올바른 ${versions ? `버전 ${format(versions, "or")} ` : ""}UUID여야 합니다`,
    "ipv4.message": "올바른 IPv4 주소여야 합니다",
    "ipv6.message": "올바른 IPv6 주소여야 합니다",
    "hostname.message": "올바른 호스트 이름이어야 합니다",
    "base64.message": "올바른 Base64 형식이어야 합니다",
    "isoDate.message": "올바른 날짜여야 합니다(예: 2030-01-31)",
    "isoTime.message": "시간대를 포함한 올바른 시간이어야 합니다(예: 09:00:00Z)",
    "isoDateTime.message": "시간대를 포함한 올바른 날짜와 시간이어야 합니다(예: 2030-01-31T09:00:00Z)",
    "isoLocalTime.message": "올바른 시간이어야 합니다(예: 09:00)",
    "isoLocalDateTime.message": "올바른 날짜와 시간이어야 합니다(예: 2030-01-31T09:00)",
    "isoDuration.message": "올바른 기간이어야 합니다(예: P1DT12H)",

    "fieldsMatch.message": "{field} 항목과 일치해야 합니다",
    "requiredWith.message": "{dependsOn} 항목을 입력한 경우 필수입니다",
    "ordered.message": ({ first, strict, numeric }) =>
      strict
        ? `${first}보다 ${numeric ? "커야" : "나중이어야"} 합니다`
        : `${first}보다 ${numeric ? "작을" : "이전일"} 수 없습니다`,
    "atLeastOneOf.message": "{fields} 중 하나 이상을 입력해야 합니다",
    "exactlyOneOf.message": "{fields} 중 하나만 입력해야 합니다",

    "creditCard.message": "올바른 카드 번호여야 합니다",
    "luhn.message": "검증 숫자가 올바른 번호여야 합니다",
    "iban.message": ({ countries }, { format }) =>
      `올바른 IBAN이어야 합니다${countries ? `(${format(countries, "or")})` : ""}`,
    "bic.message": "올바른 BIC(SWIFT 코드)여야 합니다",
    "isbn.message": ({ version }) => `올바른 ISBN${version ? `-${version}` : ""} 번호여야 합니다`,
    "ean.message": "올바른 EAN 바코드 번호여야 합니다",
    "phone.message": ({ countries, types = ["mobile"] }: PhoneAttributes, { format }) => {
      const words = {
        mobile: "휴대전화",
        landline: "유선전화",
        tollFree: "수신자 부담 전화",
        premiumRate: "유료 정보 전화",
        sharedCost: "요금 분담 전화",
        voip: "인터넷 전화",
        personal: "개인",
        pager: "무선 호출",
        uan: "전국 대표",
        voicemail: "음성 사서함",
      };
      const kinds = types.map((type) => words[type]);
      return `올바른 ${format(kinds, "or")} 번호여야 합니다${countries ? `(${format(countries, "or")})` : ""}`;
    },
    "postalCode.message": ({ countries }, { format }) =>
      `올바른 우편번호여야 합니다${countries ? `(${format(countries, "or")})` : ""}`,
    "countryCode.message": "올바른 국가 코드여야 합니다(예: KR)",
    "currencyCode.message": "올바른 통화 코드여야 합니다(예: KRW)",
    "nationalId.message": ({ country, type }) => `올바른 ${type.toUpperCase()} 번호여야 합니다(${country})`,

    "fileSize.message": ({ min, max }: CountBounds) => {
      const [least, most] = [min, max].map((bytes) => formatBytes(bytes ?? 0));
      return {
        exactly: `파일 크기는 정확히 ${least}여야 합니다`,
        atLeast: `파일 크기는 ${least} 이상이어야 합니다`,
        atMost: `파일 크기는 ${most} 이하여야 합니다`,
        between: `파일 크기는 ${least} 이상 ${most} 이하여야 합니다`,
      }[shapeOf({ min, max })];
    },
    "fileExtension.message": ({ allowed }, { format }) => `확장자가 ${format(allowed, "or")}인 파일이어야 합니다`,
    "fileType.message": ({ allowed }, { format }) => `${format(allowed, "or")} 형식의 파일이어야 합니다`,
  },
};

export default ko;

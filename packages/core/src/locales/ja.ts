import { type CountBounds, shapeOf } from "../builtin/count-bounds.js";
import type { Shortfall } from "../builtin/strong-password.js";
import { orNameFormat } from "../builtin/unreadable.js";
import { formatBytes } from "../files/format-bytes.js";
import type { PhoneAttributes } from "../identifiers/phone-types.js";
import type { Bundle } from "../message/bundle.js";

const aboutNumber = orNameFormat("有効な数値を入力してください（例：1234.56）");
const aboutDate = orNameFormat("有効な日付を入力してください（例：2030-01-31、2030-01-31T09:00:00Z）");

/** Every built-in message in Japanese. The translation is model-written. */
const ja: Bundle = {
  locale: "ja",
  messages: {
    "required.message": "必須です",
    "required.null": "nullは指定できません",
    "type.string": "文字列で入力してください",
    "type.number": "数値で入力してください",
    "type.integer": "整数で入力してください",
    "type.bigint": "整数（bigint）で入力してください",
    "type.boolean": "trueまたはfalseを指定してください",
    "type.date": "日時を入力してください（例：2030-01-31T09:00:00Z）",
    "type.offset": "UTCとの時差を含めてください（例：Z、+09:00）",
    "type.file": "ファイルを指定してください",
    "type.object": "オブジェクトを指定してください",
    "type.array": "リストを指定してください",
    "type.set": "セットを指定してください",
    "type.map": "マップを指定してください",
    "type.enum": ({ allowed }, { format }) => `${format(allowed, "or")}を指定してください`,
    "type.tuple": "{length}件のリストを指定してください",
    "type.other": "値の型が正しくありません",
    "union.message": "許可されたどの形式にも一致しません",
    "unknownKey.message": "この項目は指定できません",
    "limit.depth": "入れ子が{max}階層を超えています",
    "limit.values": "値の数が上限の{max}個を超えています",
    "limit.violations": "エラーが{max}件を超えたため、検証を中止しました",
    "check.message": "正しくありません",

    "notNull.message": "必須です",
    "isNull.message": "指定しないでください",
    "notEmpty.message": "空にはできません",
    "notBlank.message": "空白以外の文字を入力してください",
    "nullOrNotBlank.message": "空白以外の文字を入力してください",
    "assertTrue.message": "オンにしてください",
    "assertFalse.message": "オフにしてください",
    "size.message": ({ min, max }: CountBounds, { kind }) => {
      const unit = kind === "string" ? "文字" : "件";
      return {
        exactly: `${min}${unit}で入力してください`,
        atLeast: `${min}${unit}以上で入力してください`,
        atMost: `${max}${unit}以内で入力してください`,
        between: `${min}${unit}以上${max}${unit}以内で入力してください`,
      }[shapeOf({ min, max })];
    },

    "min.message": "{value}以上の値を入力してください",
    "max.message": "{value}以下の値を入力してください",
    "exclusiveMin.message": "{value}より大きい値を入力してください",
    "exclusiveMax.message": "{value}より小さい値を入力してください",
    "range.message": "{min}以上{max}以下の値を入力してください",
    "positive.message": "0より大きい値を入力してください",
    "positiveOrZero.message": "0以上の値を入力してください",
    "negative.message": "0より小さい値を入力してください",
    "negativeOrZero.message": "0以下の値を入力してください",
    "decimalMin.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `${format(value)}以上の値を入力してください` : `${format(value)}より大きい値を入力してください`,
    ),
    "decimalMax.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `${format(value)}以下の値を入力してください` : `${format(value)}より小さい値を入力してください`,
    ),
    "digits.message": aboutNumber(({ integer, fraction }) =>
      fraction === 0
        ? `${integer}桁以内の整数を入力してください`
        : `整数部${integer}桁以内、小数部${fraction}桁以内の数値を入力してください`,
    ),
    "multipleOf.message": aboutNumber(({ value }, { format }) => `${format(value)}の倍数を入力してください`),

    "pattern.message": "形式が正しくありません",
    "startsWith.message": "「{value}」で始めてください",
    "endsWith.message": "末尾は「{value}」にしてください",
    "contains.message": "「{value}」を含めてください",
    "notContains.message": "「{value}」は使用できません",
    "oneOf.message": ({ value }, { format }) => `${format(value, "or")}を指定してください`,
    "uniqueElements.message": ({ by }) =>
      by === undefined ? "重複する項目は指定できません" : `${by}が重複する項目は指定できません`,
    "strongPassword.message": ({ minLength, missing }: Shortfall, { format }) => {
      const words = {
        minLength: `${minLength}文字以上の長さ`,
        lowercase: "小文字",
        uppercase: "大文字",
        digit: "数字",
        symbol: "記号",
      };
      return `${format(missing.map((requirement) => words[requirement]))}が必要です`;
    },

    "past.message": aboutDate("過去の日付を入力してください"),
    "pastOrPresent.message": aboutDate("現在または過去の日付を入力してください"),
    "future.message": aboutDate("未来の日付を入力してください"),
    "futureOrPresent.message": aboutDate("現在または未来の日付を入力してください"),

    "email.message": "有効なメールアドレスを入力してください",
    "url.message": ({ protocols, hosts }, { format }) =>
      `${format(protocols, "or")}で始まる${hosts ? `${format(hosts, "or")}の` : ""}有効なURLを入力してください`,
    "uri.message": "有効なURIを入力してください",
    "uuid.message": ({ versions }, { format }) =>
      `${versions ? `バージョン${format(versions, "or")}の` : ""}有効なUUIDを入力してください`,
    "ipv4.message": "有効なIPv4アドレスを入力してください",
    "ipv6.message": "有効なIPv6アドレスを入力してください",
    "hostname.message": "有効なホスト名を入力してください",
    "base64.message": "有効なBase64形式で入力してください",
    "isoDate.message": "有効な日付を入力してください（例：2030-01-31）",
    "isoTime.message": "時差を含む有効な時刻を入力してください（例：09:00:00Z）",
    "isoDateTime.message": "時差を含む有効な日時を入力してください（例：2030-01-31T09:00:00Z）",
    "isoLocalTime.message": "有効な時刻を入力してください（例：09:00）",
    "isoLocalDateTime.message": "有効な日時を入力してください（例：2030-01-31T09:00）",
    "isoDuration.message": "有効な期間を入力してください（例：P1DT12H）",

    "fieldsMatch.message": "{field}と一致しません",
    "requiredWith.message": "{dependsOn}を指定する場合は必須です",
    "ordered.message": ({ first, strict, numeric }) =>
      strict
        ? `${first}より${numeric ? "大きい値" : "後"}にしてください`
        : `${first}${numeric ? "以上の値" : "以降"}にしてください`,
    "atLeastOneOf.message": "{fields}のうち少なくとも1つを入力してください",
    "exactlyOneOf.message": "{fields}のうち1つだけを入力してください",

    "creditCard.message": "有効なカード番号を入力してください",
    "luhn.message": "チェックディジットが正しい番号を入力してください",
    "iban.message": ({ countries }, { format }) =>
      `有効なIBANを入力してください${countries ? `（${format(countries, "or")}）` : ""}`,
    "bic.message": "有効なBIC（SWIFTコード）を入力してください",
    "isbn.message": ({ version }) => `有効なISBN${version ? `-${version}` : ""}を入力してください`,
    "ean.message": "有効なJAN（EAN）コードを入力してください",
    "phone.message": ({ countries, types = ["mobile"] }: PhoneAttributes, { format }) => {
      const words = {
        mobile: "携帯電話番号",
        landline: "固定電話番号",
        tollFree: "フリーダイヤル番号",
        premiumRate: "有料情報サービスの番号",
        sharedCost: "料金分担サービスの番号",
        voip: "IP電話番号",
        personal: "個人用電話番号",
        pager: "ポケットベルの番号",
        uan: "全国統一番号",
        voicemail: "ボイスメールの番号",
      };
      const kinds = types.map((type) => words[type]);
      return `有効な${format(kinds, "or")}を入力してください${countries ? `（${format(countries, "or")}）` : ""}`;
    },
    "postalCode.message": ({ countries }, { format }) =>
      `有効な郵便番号を入力してください${countries ? `（${format(countries, "or")}）` : ""}`,
    "countryCode.message": "有効な国コードを入力してください（例：JP）",
    "currencyCode.message": "有効な通貨コードを入力してください（例：JPY）",
    "nationalId.message": ({ country, type }) => `有効な${type.toUpperCase()}番号を入力してください（${country}）`,

    "fileSize.message": ({ min, max }: CountBounds) => {
      const [least, most] = [min, max].map((bytes) => formatBytes(bytes ?? 0));
      return {
        exactly: `ファイルサイズは${least}にしてください`,
        atLeast: `ファイルサイズは${least}以上にしてください`,
        atMost: `ファイルサイズは${most}以下にしてください`,
        between: `ファイルサイズは${least}以上${most}以下にしてください`,
      }[shapeOf({ min, max })];
    },
    "fileExtension.message": ({ allowed }, { format }) =>
      `拡張子が${format(allowed, "or")}のファイルを指定してください`,
    "fileType.message": ({ allowed }, { format }) => `${format(allowed, "or")}形式のファイルを指定してください`,
  },
};

export default ja;

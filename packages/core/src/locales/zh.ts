import { type CountBounds, shapeOf } from "../builtin/count-bounds.js";
import type { Shortfall } from "../builtin/strong-password.js";
import { orNameFormat } from "../builtin/unreadable.js";
import { formatBytes } from "../files/format-bytes.js";
import type { PhoneAttributes } from "../identifiers/phone-types.js";
import type { Bundle } from "../message/bundle.js";

const aboutNumber = orNameFormat("必须是有效的数字，例如 1234.56");
const aboutDate = orNameFormat("必须是有效的日期，例如 2030-01-31 或 2030-01-31T09:00:00Z");

/** Every built-in message in Chinese (Simplified). The translation is model-written. */
const zh: Bundle = {
  locale: "zh",
  messages: {
    "required.message": "为必填项",
    "required.null": "不能为 null",
    "type.string": "必须是文本",
    "type.number": "必须是数字",
    "type.integer": "必须是整数",
    "type.bigint": "必须是整数（bigint）",
    "type.boolean": "必须为“是”或“否”",
    "type.date": "必须是日期和时间，例如 2030-01-31T09:00:00Z",
    "type.offset": "必须包含时区偏移，例如 Z 或 +08:00",
    "type.file": "必须是文件",
    "type.object": "必须是对象",
    "type.array": "必须是列表",
    "type.set": "必须是集合",
    "type.map": "必须是映射",
    "type.enum": ({ allowed }, { format }) => `必须是${format(allowed, "or")}`,
    "type.tuple": "必须是包含{length}项的列表",
    "type.other": "类型不正确",
    "union.message": "不符合任何允许的形式",
    "unknownKey.message": "不允许此字段",
    "limit.depth": "嵌套超过{max}层",
    "limit.values": "值的数量超过{max}个的上限",
    "limit.violations": "错误超过{max}个，已停止检查",
    "check.message": "无效",

    "notNull.message": "为必填项",
    "isNull.message": "不得填写",
    "notEmpty.message": "不能为空",
    "notBlank.message": "不能为空白",
    "nullOrNotBlank.message": "不能为空白",
    "assertTrue.message": "必须为“是”",
    "assertFalse.message": "必须为“否”",
    "size.message": ({ min, max }: CountBounds, { kind }) => {
      const unit = kind === "string" ? "个字符" : "项";
      return {
        exactly: `必须正好有${min}${unit}`,
        atLeast: `至少需要${min}${unit}`,
        atMost: `不能超过${max}${unit}`,
        between: `必须有${min}到${max}${unit}`,
      }[shapeOf({ min, max })];
    },

    "min.message": "不能小于{value}",
    "max.message": "不能大于{value}",
    "exclusiveMin.message": "必须大于{value}",
    "exclusiveMax.message": "必须小于{value}",
    "range.message": "必须在{min}到{max}之间",
    "positive.message": "必须大于0",
    "positiveOrZero.message": "不能小于0",
    "negative.message": "必须小于0",
    "negativeOrZero.message": "不能大于0",
    "decimalMin.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `不能小于${format(value)}` : `必须大于${format(value)}`,
    ),
    "decimalMax.message": aboutNumber(({ value, inclusive }, { format }) =>
      inclusive ? `不能大于${format(value)}` : `必须小于${format(value)}`,
    ),
    "digits.message": aboutNumber(({ integer, fraction }) =>
      fraction === 0
        ? `必须是不超过${integer}位的整数`
        : `必须是整数部分不超过${integer}位、小数部分不超过${fraction}位的数字`,
    ),
    "multipleOf.message": aboutNumber(({ value }, { format }) => `必须是${format(value)}的倍数`),

    "pattern.message": "格式不正确",
    "startsWith.message": "必须以“{value}”开头",
    "endsWith.message": "必须以“{value}”结尾",
    "contains.message": "必须包含“{value}”",
    "notContains.message": "不能包含“{value}”",
    "oneOf.message": ({ value }, { format }) => `必须是${format(value, "or")}`,
    "uniqueElements.message": ({ by }) => (by === undefined ? "不能包含重复项" : `不能包含${by}相同的项`),
    "strongPassword.message": ({ minLength, missing }: Shortfall, { format }) => {
      const words = {
        minLength: `至少${minLength}个字符`,
        lowercase: "小写字母",
        uppercase: "大写字母",
        digit: "数字",
        symbol: "符号",
      };
      return `必须包含${format(missing.map((requirement) => words[requirement]))}`;
    },

    "past.message": aboutDate("必须是过去的日期"),
    "pastOrPresent.message": aboutDate("必须是当前或过去的日期"),
    "future.message": aboutDate("必须是将来的日期"),
    "futureOrPresent.message": aboutDate("必须是当前或将来的日期"),

    "email.message": "必须是有效的电子邮件地址",
    "url.message": ({ protocols, hosts }, { format }) =>
      `必须是以${format(protocols, "or")}开头${hosts ? `且主机为${format(hosts, "or")}` : ""}的有效网址`,
    "uri.message": "必须是有效的 URI",
    "uuid.message": ({ versions }, { format }) =>
      `必须是有效的 UUID${versions ? `（版本${format(versions, "or")}）` : ""}`,
    "ipv4.message": "必须是有效的 IPv4 地址",
    "ipv6.message": "必须是有效的 IPv6 地址",
    "hostname.message": "必须是有效的主机名",
    "base64.message": "必须是有效的 Base64 编码",
    "isoDate.message": "必须是有效的日期，例如 2030-01-31",
    "isoTime.message": "必须是带时区偏移的有效时间，例如 09:00:00Z",
    "isoDateTime.message": "必须是带时区偏移的有效日期和时间，例如 2030-01-31T09:00:00Z",
    "isoLocalTime.message": "必须是有效的时间，例如 09:00",
    "isoLocalDateTime.message": "必须是有效的日期和时间，例如 2030-01-31T09:00",
    "isoDuration.message": "必须是有效的时长，例如 P1DT12H",

    "fieldsMatch.message": "必须与{field}一致",
    "requiredWith.message": "填写{dependsOn}时为必填项",
    "ordered.message": ({ first, strict, numeric }) =>
      strict ? `必须${numeric ? "大于" : "晚于"}${first}` : `不能${numeric ? "小于" : "早于"}${first}`,
    "atLeastOneOf.message": "{fields}中必须至少填写一项",
    "exactlyOneOf.message": "{fields}中必须且只能填写一项",

    "creditCard.message": "必须是有效的银行卡号",
    "luhn.message": "必须是校验位正确的号码",
    "iban.message": ({ countries }, { format }) =>
      `必须是有效的 IBAN${countries ? `（${format(countries, "or")}）` : ""}`,
    "bic.message": "必须是有效的 BIC（SWIFT 代码）",
    "isbn.message": ({ version }) => `必须是有效的 ISBN${version ? `-${version}` : ""}`,
    "ean.message": "必须是有效的 EAN 条码",
    "phone.message": ({ countries, types = ["mobile"] }: PhoneAttributes, { format }) => {
      const words = {
        mobile: "手机",
        landline: "固定电话",
        tollFree: "免费电话",
        premiumRate: "付费声讯电话",
        sharedCost: "分摊付费电话",
        voip: "网络电话",
        personal: "个人通信",
        pager: "寻呼机",
        uan: "企业统一接入",
        voicemail: "语音信箱",
      };
      const kinds = types.map((type) => words[type]);
      return `必须是有效的${format(kinds, "or")}号码${countries ? `（${format(countries, "or")}）` : ""}`;
    },
    "postalCode.message": ({ countries }, { format }) =>
      `必须是有效的邮政编码${countries ? `（${format(countries, "or")}）` : ""}`,
    "countryCode.message": "必须是有效的国家或地区代码，例如 CN",
    "currencyCode.message": "必须是有效的货币代码，例如 CNY",
    "nationalId.message": ({ country, type }) => `必须是有效的 ${type.toUpperCase()} 号码（${country}）`,

    "fileSize.message": ({ min, max }: CountBounds) => {
      const [least, most] = [min, max].map((bytes) => formatBytes(bytes ?? 0));
      return {
        exactly: `文件大小必须正好是${least}`,
        atLeast: `文件大小不能小于${least}`,
        atMost: `文件大小不能超过${most}`,
        between: `文件大小必须在${least}到${most}之间`,
      }[shapeOf({ min, max })];
    },
    "fileExtension.message": ({ allowed }, { format }) => `扩展名必须是${format(allowed, "or")}`,
    "fileType.message": ({ allowed }, { format }) => `文件类型必须是${format(allowed, "or")}`,
  },
};

export default zh;

import { describe, expect, it } from "vitest";
import * as p from "../index.js";
import { translations } from "../testing/translations.js";

const validator = p.createValidator({ bundles: translations });
const messageOf = (locale, constraint, value) =>
  validator.validate(p.unknown(constraint), value, { locale }).violations[0].message;

const COUNTS = [1, 2, 5, 21];

/** Where the count and its noun go in each message, and what stands there for each of the counts. */
const FORMS = {
  ar: {
    characters: ["يجب أن يحتوي على % على الأقل", "حرف واحد", "حرفين", "5 أحرف", "21 حرفًا"],
    items: ["يجب أن يتكون من % بالضبط", "عنصر واحد", "عنصرين", "5 عناصر", "21 عنصرًا"],
    digits: ["يجب إدخال عدد صحيح لا يزيد على %", "رقم واحد", "رقمين", "5 أرقام", "21 رقمًا"],
  },
  az: {
    characters: ["ən azı % simvoldan ibarət olmalıdır"],
    items: ["dəqiq % elementdən ibarət olmalıdır"],
    digits: ["ən çoxu % rəqəmli tam ədəd olmalıdır"],
  },
  cs: {
    characters: ["musí mít alespoň %", "1 znak", "2 znaky", "5 znaků", "21 znaků"],
    items: ["musí mít přesně %", "1 položku", "2 položky", "5 položek", "21 položek"],
    digits: ["musí být celé číslo s nejvýše %", "1 číslicí", "2 číslicemi", "5 číslicemi", "21 číslicemi"],
  },
  da: {
    characters: ["skal indeholde mindst % tegn"],
    items: ["skal indeholde præcis %", "1 element", "2 elementer", "5 elementer", "21 elementer"],
    digits: ["skal være et heltal med højst %", "1 ciffer", "2 cifre", "5 cifre", "21 cifre"],
  },
  de: {
    characters: ["muss mindestens % Zeichen haben"],
    items: ["muss genau % haben", "1 Eintrag", "2 Einträge", "5 Einträge", "21 Einträge"],
    digits: ["muss eine ganze Zahl mit höchstens % sein", "1 Stelle", "2 Stellen", "5 Stellen", "21 Stellen"],
  },
  es: {
    characters: ["debe tener al menos %", "1 carácter", "2 caracteres", "5 caracteres", "21 caracteres"],
    items: ["debe tener exactamente %", "1 elemento", "2 elementos", "5 elementos", "21 elementos"],
    digits: ["debe ser un número entero de % como máximo", "1 dígito", "2 dígitos", "5 dígitos", "21 dígitos"],
  },
  fa: {
    characters: ["باید حداقل % نویسه داشته باشد"],
    items: ["باید دقیقاً % مورد داشته باشد"],
    digits: ["باید عددی صحیح با حداکثر % رقم باشد"],
  },
  fr: {
    characters: ["doit contenir au moins %", "1 caractère", "2 caractères", "5 caractères", "21 caractères"],
    items: ["doit contenir exactement %", "1 élément", "2 éléments", "5 éléments", "21 éléments"],
    digits: ["doit être un nombre entier de % au plus", "1 chiffre", "2 chiffres", "5 chiffres", "21 chiffres"],
  },
  hu: {
    characters: ["legalább % karakterből kell állnia"],
    items: ["pontosan % elemet kell tartalmaznia"],
    digits: ["legfeljebb % jegyű egész számnak kell lennie"],
  },
  it: {
    characters: ["deve contenere almeno %", "1 carattere", "2 caratteri", "5 caratteri", "21 caratteri"],
    items: ["deve contenere esattamente %", "1 elemento", "2 elementi", "5 elementi", "21 elementi"],
    digits: ["deve essere un numero intero con al massimo %", "1 cifra", "2 cifre", "5 cifre", "21 cifre"],
  },
  ja: {
    characters: ["%文字以上で入力してください"],
    items: ["%件で入力してください"],
    digits: ["%桁以内の整数を入力してください"],
  },
  ko: {
    characters: ["%자 이상이어야 합니다"],
    items: ["정확히 %개여야 합니다"],
    digits: ["%자리 이하의 정수여야 합니다"],
  },
  mn: {
    characters: ["хамгийн багадаа % тэмдэгттэй байх ёстой"],
    items: ["яг % элементтэй байх ёстой"],
    digits: ["хамгийн ихдээ % оронтой бүхэл тоо байх ёстой"],
  },
  nl: {
    characters: ["moet minimaal % bevatten", "1 teken", "2 tekens", "5 tekens", "21 tekens"],
    items: ["moet precies % bevatten", "1 item", "2 items", "5 items", "21 items"],
    digits: ["moet een geheel getal van maximaal % zijn", "1 cijfer", "2 cijfers", "5 cijfers", "21 cijfers"],
  },
  pl: {
    characters: ["musi mieć co najmniej %", "1 znak", "2 znaki", "5 znaków", "21 znaków"],
    items: ["musi mieć dokładnie %", "1 element", "2 elementy", "5 elementów", "21 elementów"],
    digits: ["musi być liczbą całkowitą mającą najwyżej %", "1 cyfrę", "2 cyfry", "5 cyfr", "21 cyfr"],
  },
  pt: {
    characters: ["deve ter pelo menos %", "1 caractere", "2 caracteres", "5 caracteres", "21 caracteres"],
    items: ["deve ter exatamente %", "1 item", "2 itens", "5 itens", "21 itens"],
    digits: ["deve ser um número inteiro com no máximo %", "1 dígito", "2 dígitos", "5 dígitos", "21 dígitos"],
  },
  ro: {
    characters: ["trebuie să aibă cel puțin %", "1 caracter", "2 caractere", "5 caractere", "21 de caractere"],
    items: ["trebuie să aibă exact %", "1 element", "2 elemente", "5 elemente", "21 de elemente"],
    digits: ["trebuie să fie un număr întreg cu cel mult %", "1 cifră", "2 cifre", "5 cifre", "21 de cifre"],
  },
  ru: {
    characters: ["должно содержать не менее %", "1 символа", "2 символов", "5 символов", "21 символа"],
    items: ["должно содержать ровно %", "1 элемент", "2 элемента", "5 элементов", "21 элемент"],
    digits: ["должно быть целым числом не длиннее %", "1 цифры", "2 цифр", "5 цифр", "21 цифры"],
  },
  sk: {
    characters: ["musí mať aspoň %", "1 znak", "2 znaky", "5 znakov", "21 znakov"],
    items: ["musí mať presne %", "1 položku", "2 položky", "5 položiek", "21 položiek"],
    digits: ["musí byť celé číslo s najviac %", "1 číslicou", "2 číslicami", "5 číslicami", "21 číslicami"],
  },
  sv: {
    characters: ["måste innehålla minst % tecken"],
    items: ["måste innehålla exakt %", "1 post", "2 poster", "5 poster", "21 poster"],
    digits: ["måste vara ett heltal med högst %", "1 siffra", "2 siffror", "5 siffror", "21 siffror"],
  },
  tr: {
    characters: ["en az % karakter olmalıdır"],
    items: ["tam olarak % öğe içermelidir"],
    digits: ["en fazla % basamaklı bir tam sayı olmalıdır"],
  },
  uk: {
    characters: ["має містити щонайменше %", "1 символ", "2 символи", "5 символів", "21 символ"],
    items: ["має містити рівно %", "1 елемент", "2 елементи", "5 елементів", "21 елемент"],
    digits: ["має бути цілим числом, що містить щонайбільше %", "1 цифру", "2 цифри", "5 цифр", "21 цифру"],
  },
  zh: { characters: ["至少需要%个字符"], items: ["必须正好有%项"], digits: ["必须是不超过%位的整数"] },
  "zh-TW": { characters: ["至少需要%個字元"], items: ["必須剛好有%個項目"], digits: ["必須是不超過%位數的整數"] },
};

describe.each(translations)("$locale", ({ locale }) => {
  it.each([
    ["characters", (count) => p.size({ min: count }), ""],
    ["items", (count) => p.size({ min: count, max: count }), []],
    ["digits", (count) => p.digits({ integer: count, fraction: 0 }), 0.5],
  ])("counts 1, 2, 5 and 21 %s", (noun, constraintFor, value) => {
    // A noun that does not change with the count is a part of the sentence.
    const [sentence, ...forms] = FORMS[locale][noun];
    expect(COUNTS.map((count) => messageOf(locale, constraintFor(count), value))).toEqual(
      COUNTS.map((count, at) => sentence.replace("%", forms[at] ?? count)),
    );
  });
});

it.each([
  ["ru", { min: 2, max: 21 }, "должно содержать от 2 до 21 символа"],
  ["uk", { min: 1, max: 2 }, "має містити від 1 до 2 символів"],
  ["pl", { min: 1, max: 22 }, "musi mieć od 1 do 22 znaków"],
  ["pl", { min: 22 }, "musi mieć co najmniej 22 znaki"],
  ["ro", { min: 101 }, "trebuie să aibă cel puțin 101 caractere"],
  ["ar", { min: 100 }, "يجب أن يحتوي على 100 حرف على الأقل"],
])("%s puts the noun in the form that %j needs", (locale, bounds, expected) => {
  expect(messageOf(locale, p.size(bounds), "")).toBe(expected);
});

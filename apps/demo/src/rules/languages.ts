import de from "@proviso/core/locales/de";
import es from "@proviso/core/locales/es";
import fr from "@proviso/core/locales/fr";
import ja from "@proviso/core/locales/ja";
import ko from "@proviso/core/locales/ko";
import pt from "@proviso/core/locales/pt";
import zh from "@proviso/core/locales/zh";

/** The built-in constraints' messages in each language that the demo offers beside English. */
export const languages = [de, es, fr, ja, ko, pt, zh];

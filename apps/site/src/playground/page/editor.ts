import { javascript } from "@codemirror/lang-javascript";
import { json } from "@codemirror/lang-json";
import { StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";

const sdl = StreamLanguage.define({
  token(stream) {
    if (stream.match(/#.*/)) return "comment";
    if (stream.match(/"(?:[^"\\]|\\.)*"?/)) return "string";
    if (stream.match(/-?\d[\d.]*/)) return "number";
    if (stream.match(/@\w+|(?:input|enum|scalar|type|true|false)\b(?!:)/)) return "keyword";
    if (stream.match(/[A-Z]\w*/)) return "typeName";
    if (!stream.match(/\w+/)) stream.next();
    return null;
  },
});

const LANGUAGES = { typescript: javascript({ typescript: true }), json: json(), sdl };

export class Editor {
  #view: EditorView | undefined;

  constructor(
    private readonly parent: HTMLElement,
    private readonly label: string,
    private readonly onEdit: () => void,
  ) {}

  get text(): string {
    return this.#view?.state.doc.toString() ?? "";
  }

  load(text: string, language: keyof typeof LANGUAGES): void {
    this.close();
    this.#view = new EditorView({
      parent: this.parent,
      doc: text,
      extensions: [
        basicSetup,
        LANGUAGES[language],
        syntaxHighlighting(classHighlighter),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": this.label }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && this.onEdit()),
      ],
    });
  }

  close(): void {
    this.#view?.destroy();
  }
}

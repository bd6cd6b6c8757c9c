import { languages } from "virtual:playground";
import { MAX_TEXT, type Reply, type State, VIEWS } from "../messages.js";
import { Editor } from "./editor.js";
import { startEvaluator } from "./evaluator.js";
import { examples } from "./examples.js";
import markup from "./playground.html?raw";
import { viewNodes } from "./render.js";
import { fromFragment, toFragment } from "./share.js";
import "./playground.css";

const HINTS = {
  typescript: "The default export is the schema. Types are not checked.",
  sdl: "The first input type is checked. tRPC and HTTP use the schema that codegen writes for it.",
};
const TOO_LONG = `The rules and the input may each have ${MAX_TEXT.toLocaleString("en")} characters.`;
const PAUSE_MS = 200;

const nameOf = (locale: string) => new Intl.DisplayNames("en", { type: "language" }).of(locale);

/** Fills `root` with the playground, which runs until `left` aborts. */
export async function mountPlayground(root: HTMLElement, left: AbortSignal): Promise<void> {
  root.innerHTML = markup;
  // The casts in this function name what playground.html guarantees.
  const byId = <T extends HTMLElement>(id: string) => root.querySelector(`#${id}`) as T;
  const example = byId<HTMLSelectElement>("example");
  const locale = byId<HTMLSelectElement>("locale");
  const syntax = byId<HTMLSelectElement>("syntax");
  const answer = byId("answer");
  const notice = byId("notice");
  const rules = new Editor(byId("rules"), "Rules", edited);
  const input = new Editor(byId("input"), "Input", edited);
  const evaluator = startEvaluator(left);

  let shown = "result";
  let reply: Reply | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let edits = 0;
  let running = false;
  /** What was last in the editors for each syntax, so that switching loses nothing. */
  const drafts = new Map<string, State>();
  let loadedSyntax: State["syntax"] = "typescript";

  const state = (): State => ({ syntax: loadedSyntax, rules: rules.text, input: input.text, locale: locale.value });
  const isTooLong = () => Math.max(rules.text.length, input.text.length) > MAX_TEXT;

  function render(): void {
    if (!reply) return;
    const view = reply.views?.[shown] ?? { tone: "bad", headline: reply.problem ?? "The code sent no answer." };
    answer.replaceChildren(...viewNodes(view, locale.value));
  }

  /** Runs the newest state. Edits that come meanwhile are run after it, as one. */
  async function evaluate(): Promise<void> {
    if (running || left.aborted) return;
    running = true;
    const editsAtStart = edits;
    const latest = isTooLong()
      ? { problem: TOO_LONG }
      : await evaluator.then(
          (run) => run(state()),
          (error) => ({ problem: `The playground could not be loaded. ${error}` }),
        );
    running = false;
    if (edits !== editsAtStart) return evaluate();
    reply = latest;
    render();
    answer.ariaBusy = "false";
  }

  function changed(): void {
    edits++;
    answer.ariaBusy = "true";
    clearTimeout(timer);
    timer = setTimeout(evaluate, PAUSE_MS);
  }

  /** The address always holds the visitor's work, so that a reload keeps it. */
  async function remember(): Promise<void> {
    const fragment = await toFragment(state());
    if (!left.aborted && !isTooLong()) history.replaceState(history.state, "", fragment);
  }

  let saving: ReturnType<typeof setTimeout> | undefined;
  function edited(): void {
    notice.textContent = "";
    changed();
    clearTimeout(saving);
    saving = setTimeout(remember, 2 * PAUSE_MS);
  }

  function load(next: Omit<State, "locale">): void {
    if (rules.text) drafts.set(loadedSyntax, state());
    loadedSyntax = next.syntax;
    syntax.value = next.syntax;
    example.selectedIndex = examples.findIndex((one) => one.rules === next.rules) + 1;
    byId("hint").textContent = HINTS[next.syntax];
    rules.load(next.rules, next.syntax);
    input.load(next.input, "json");
  }

  async function openLink(): Promise<void> {
    clearTimeout(saving);
    const linked = location.hash ? await fromFragment(location.hash) : undefined;
    if (linked) {
      locale.value = languages.includes(linked.locale) ? linked.locale : "en";
      load(linked);
      notice.textContent = "These rules come from the link. What they answer is their author's text.";
    } else {
      if (!rules.text) load(examples[0]);
      notice.textContent = location.hash ? "The link is damaged or too large, and was not opened." : "";
    }
    changed();
  }

  async function share(): Promise<void> {
    await remember();
    if (isTooLong()) notice.textContent = TOO_LONG;
    else {
      try {
        await navigator.clipboard.writeText(location.href);
        notice.textContent = "The link is copied.";
      } catch {
        notice.textContent = "Copy the link from the address bar.";
      }
    }
  }

  example.append(Object.assign(new Option("Your own"), { disabled: true }));
  example.append(...examples.map(({ title }) => new Option(title)));
  locale.append(...languages.map((tag) => new Option(nameOf(tag), tag)));
  for (const [name, title] of Object.entries(VIEWS)) {
    const radio = Object.assign(document.createElement("input"), { type: "radio", name: "view" });
    radio.checked = name === shown;
    radio.onchange = () => {
      shown = name;
      render();
    };
    byId("views").appendChild(document.createElement("label")).append(radio, title);
  }

  example.onchange = () => {
    load(examples[example.selectedIndex - 1] ?? examples[0]);
    edited();
  };
  syntax.onchange = () => {
    load(drafts.get(syntax.value) ?? examples.find((one) => one.syntax === syntax.value) ?? examples[0]);
    edited();
  };
  locale.onchange = edited;
  byId("share").onclick = share;
  addEventListener("hashchange", openLink, { signal: left });
  left.addEventListener("abort", () => {
    rules.close();
    input.close();
  });
  await openLink();
}

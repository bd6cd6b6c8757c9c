import { createValidator } from "@proviso/core";
import { languages } from "../rules/languages.js";
import type { Example } from "./calls.js";
import { answerNodes, note, sourceNodes } from "./render.js";
import { type Scenario, scenarios } from "./scenarios.js";
import { type Answer, findingOf, send } from "./send.js";

// The page's Content-Security-Policy forbids generated code.
const validator = createValidator({ bundles: [...languages, ...BUNDLES], codegen: false });

// The two casts below name what index.html and the picker's own options guarantee.
const byId = <T extends HTMLElement>(id: string) => document.getElementById(id) as T;
const scenario = () => scenarios[picker.selectedIndex] as Scenario;

const picker = byId<HTMLSelectElement>("scenario");
const language = byId<HTMLSelectElement>("language");
const editor = byId<HTMLTextAreaElement>("editor");
const file = byId<HTMLSelectElement>("file");

const latest = new Map<string, unknown>();

/** Shows an answer once it arrives, unless a newer one has been asked for. */
async function show(id: string, answer: Promise<Answer> | string): Promise<void> {
  const locale = language.value;
  latest.set(id, answer);
  byId(id).ariaBusy = "true";
  const nodes =
    typeof answer === "string"
      ? [note(answer)]
      : await answer.then(
          (one) => answerNodes(one, locale),
          (error) => [note(`No answer: ${error.message}`)],
        );
  if (latest.get(id) !== answer) return;
  byId(id).replaceChildren(...nodes);
  byId(id).classList.remove("stale");
  byId(id).ariaBusy = "false";
}

/** The example in the editor, or what is wrong with its text. */
function typed(): Example | string {
  try {
    const value = JSON.parse(editor.value);
    return typeof value === "object" && value !== null ? value : "The example must be a JSON object.";
  } catch (error) {
    return `The example is not JSON yet. ${error instanceof Error ? error.message : ""}`;
  }
}

async function check({ schema, options, read }: Scenario, example: Example): Promise<Answer> {
  // Async only for the upload, whose content has to be read.
  const value = read ? read(example) : example;
  const { valid, violations } = await validator.validateAsync(schema, value, { ...options, locale: language.value });
  return { accepted: valid, verdict: valid ? "Valid" : "Not valid", findings: violations.map(findingOf) };
}

const PROTOCOLS = ["express", "trpc", "graphql"] as const;

function checkHere(): void {
  const example = typed();
  show("browser", typeof example === "string" ? example : check(scenario(), example));
}

function askServer(): void {
  const example = typed();
  checkHere();
  for (const protocol of PROTOCOLS) {
    const call = scenario()[protocol];
    byId(`${protocol}-call`).textContent = call?.label ?? "";
    if (!call) show(protocol, "Not part of this scenario.");
    else show(protocol, typeof example === "string" ? "Nothing was sent." : send(call, example, language.value));
  }
}

function loadExample(kind: "valid" | "invalid"): void {
  editor.value = JSON.stringify(scenario().examples[kind], null, 2);
  editor.rows = Math.max(9, editor.value.split("\n").length);
  askServer();
}

function showSource(): void {
  byId("source").replaceChildren(...sourceNodes(SOURCES[file.value] ?? ""));
  byId("source").scrollTop = 0;
}

function loadScenario(): void {
  byId("summary").textContent = scenario().summary;
  byId<HTMLAnchorElement>("manual").href = `/manual/docs/${scenario().manual}.html`;
  file.replaceChildren(...scenario().sources.map((path) => new Option(path)));
  showSource();
  loadExample("invalid");
}

const nameOf = (locale: string) => new Intl.DisplayNames(locale, { type: "language" }).of(locale);
for (const { group, title } of scenarios) {
  const parent = group
    ? ([...picker.querySelectorAll("optgroup")].find(({ label }) => label === group) ??
      picker.appendChild(Object.assign(document.createElement("optgroup"), { label: group })))
    : picker;
  parent.append(new Option(title));
}
language.append(...validator.locales.map((lang) => Object.assign(new Option(nameOf(lang), lang), { lang })));

picker.addEventListener("change", loadScenario);
language.addEventListener("change", askServer);
file.addEventListener("change", showSource);
byId("valid").addEventListener("click", () => loadExample("valid"));
byId("invalid").addEventListener("click", () => loadExample("invalid"));
byId("send").addEventListener("click", askServer);
editor.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) askServer();
});
editor.addEventListener("input", () => {
  checkHere();
  for (const protocol of PROTOCOLS) byId(protocol).classList.add("stale");
});

// It scrolls, and not every browser lets the keyboard reach it by itself.
byId("source").tabIndex = 0;

loadScenario();

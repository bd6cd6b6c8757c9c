import { byField } from "@proviso/core";
import { html, type Markup } from "./html.js";

const FIELDS = [
  { name: "username", label: "Username", type: "text", autocomplete: "username" },
  { name: "password", label: "Password", type: "password", autocomplete: "new-password" },
  { name: "confirmPassword", label: "Password again", type: "password", autocomplete: "new-password" },
  { name: "email", label: "Email", type: "email", autocomplete: "email" },
  { name: "confirmEmail", label: "Email again", type: "email", autocomplete: "email" },
  { name: "phone", label: "Phone", type: "tel", autocomplete: "tel-national" },
  { name: "address[street]", label: "Street", type: "text", autocomplete: "address-line1" },
  { name: "address[city]", label: "City", type: "text", autocomplete: "address-level2" },
  { name: "address[country]", label: "Country code", type: "text", autocomplete: "country" },
];

/** The input `address[city]` has its messages under `address.city`. */
const pathOf = (name: string) => name.replace(/\[(\w+)\]/g, ".$1");

const page = (title: string, content: Markup) =>
  html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Proviso demo</title>
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/style.css">
<main class="narrow">
  <p><a href="/">Proviso demo</a></p>
  <h1>${title}</h1>
  ${content}
</main>
</html>`.text;

/** The form, with what was typed into it (never a password) and what is wrong with that. */
export function formPage(typed: Record<string, unknown> = {}, errors = byField([]), locale = "en"): string {
  const paths = FIELDS.map(({ name }) => pathOf(name));
  // A message for which there is no input goes on top too, so that none is lost.
  const others = Object.entries(errors.fields).filter(([path]) => !paths.includes(path));
  const onTop = [...errors.global, ...others.map(([path, messages]) => `${path}: ${messages.join("; ")}`)];
  const firstInvalid = paths.find((path) => errors.fields[path]);

  const inputs = FIELDS.map(({ name, label, type, autocomplete }) => {
    const id = pathOf(name);
    const messages = errors.fields[id] ?? [];
    const value = type !== "password" && typeof typed[name] === "string" && typed[name];
    return html`
    <div class="field">
      <label for="${id}">${label}</label>
      <input id="${id}" name="${name}" type="${type}" autocomplete="${autocomplete}" value="${value}"
        aria-invalid="${String(messages.length > 0)}" aria-describedby="${id}-errors"${id === firstInvalid && " autofocus"}>
      <div id="${id}-errors" lang="${locale}">${messages.map((one) => html`<p class="problem">${one}</p>`)}</div>
    </div>`;
  });

  const alert = html`<div class="alert" role="alert" lang="${locale}">${onTop.map((one) => html`<p class="problem">${one}</p>`)}</div>`;
  return page(
    "Register",
    html`${onTop.length > 0 && alert}
  <form method="post" action="/register" novalidate>${inputs}
    <button class="primary">Register</button>
  </form>`,
  );
}

export const welcomePage = (): string =>
  page("Welcome", html`<p>Your account has been stored. <a href="/register">Register another</a>.</p>`);

import { byField } from "@proviso/core";
import type { RequestResult } from "@proviso/express";
import type { Registration } from "../rules/registration.js";
import { html, type Markup } from "./html.js";

type Typed = RequestResult<{ body: typeof Registration }>["submitted"]["body"];

/** An input and its messages go by the same name. A password is never sent back. */
const fieldsWith = (typed: Typed) => [
  { name: "username", label: "Username", type: "text", autocomplete: "username", text: typed.username },
  { name: "password", label: "Password", type: "password", autocomplete: "new-password" },
  { name: "confirmPassword", label: "Password again", type: "password", autocomplete: "new-password" },
  { name: "email", label: "Email", type: "email", autocomplete: "email", text: typed.email },
  { name: "confirmEmail", label: "Email again", type: "email", autocomplete: "email", text: typed.confirmEmail },
  { name: "phone", label: "Phone", type: "tel", autocomplete: "tel-national", text: typed.phone },
  { name: "address.street", label: "Street", type: "text", autocomplete: "address-line1", text: typed.address?.street },
  { name: "address.city", label: "City", type: "text", autocomplete: "address-level2", text: typed.address?.city },
  {
    name: "address.country",
    label: "Country code",
    type: "text",
    autocomplete: "country",
    text: typed.address?.country,
  },
];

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

/** The form, with what was typed into it and what is wrong with that. */
export function formPage(typed: Typed = {}, errors = byField([]), locale = "en"): string {
  const fields = fieldsWith(typed);
  const paths = fields.map(({ name }) => name);
  // A message for which there is no input goes on top too, so that none is lost.
  const others = Object.entries(errors.fields).filter(([path]) => !paths.includes(path));
  const onTop = [...errors.global, ...others.map(([path, messages]) => `${path}: ${messages.join("; ")}`)];
  const firstInvalid = paths.find((path) => errors.fields[path]);

  const inputs = fields.map(({ name, label, type, autocomplete, text }) => {
    const messages = errors.fields[name] ?? [];
    const value = typeof text === "string" && text;
    return html`
    <div class="field">
      <label for="${name}">${label}</label>
      <input id="${name}" name="${name}" type="${type}" autocomplete="${autocomplete}" value="${value}"
        aria-invalid="${String(messages.length > 0)}" aria-describedby="${name}-errors"${name === firstInvalid && " autofocus"}>
      <div id="${name}-errors" lang="${locale}">${messages.map((one) => html`<p class="problem">${one}</p>`)}</div>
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

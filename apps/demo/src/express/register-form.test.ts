import { expect, test } from "vitest";
import { loseNextRace, serve } from "../testing/serve.js";

const fields = {
  username: "user_new",
  password: "Correct horse 9",
  confirmPassword: "Correct horse 9",
  email: "new@example.com",
  confirmEmail: "new@example.com",
  phone: "2025550123",
  "address.street": "1 Main St",
  "address.city": "San José",
  "address.country": "US",
};

async function submit({ url }, form, headers = {}) {
  const body = new URLSearchParams(form);
  const response = await fetch(`${url}/register`, { method: "POST", body, headers, redirect: "manual" });
  const page = await response.text();
  const pairs = (pattern) => Object.fromEntries([...page.matchAll(pattern)].map(([, key, value]) => [key, value]));
  return {
    status: response.status,
    location: response.headers.get("location"),
    page,
    values: pairs(/<input id="([^"]+)"[^>]* value="([^"]*)"/g),
    errors: pairs(/<div id="([^"]+)-errors"[^>]*><p class="problem">([^<]*)/g),
    onTop: page.match(/role="alert"[^>]*><p class="problem">([^<]*)/)?.[1],
  };
}

test("8. a refused form comes back with its values, its errors and no password", async () => {
  const demo = await serve();
  const password = "My user_new 9";
  const answer = await submit(demo, { ...fields, password, "address.country": "CA" });
  expect(answer.status).toBe(422);
  expect(answer.onTop).toBe("The password must not contain the username");
  expect(answer.errors).toEqual({ confirmPassword: "must match password", "address.country": "must be US" });
  expect(answer.values).toEqual({
    username: "user_new",
    password: "",
    confirmPassword: "",
    email: "new@example.com",
    confirmEmail: "new@example.com",
    phone: "2025550123",
    "address.street": "1 Main St",
    "address.city": "San José",
    "address.country": "CA",
  });
  expect(answer.page).not.toMatch(/My user_new|horse/);
  expect(await demo.rows("SELECT username FROM users")).toEqual([{ username: "user_taken" }]);
});

test("a valid form is stored, and redirects", async () => {
  const demo = await serve();
  expect(await submit(demo, fields)).toMatchObject({ status: 303, location: "/register/done" });
  expect(await demo.rows("SELECT username, profile ->> '$.address.city' AS city FROM users WHERE id = 2")).toEqual([
    { username: "user_new", city: "San José" },
  ]);
});

test("typed markup comes back as text", async () => {
  const { values } = await submit(await serve(), { ...fields, username: `"><b>&'` });
  expect(values.username).toBe("&#34;&#62;&#60;b&#62;&#38;&#39;");
});

test("a message that has no input goes on top", async () => {
  const { onTop, errors } = await submit(await serve(), "username=user_a&username=user_b");
  expect(onTop).toBe("address: is required");
  expect(errors.username).toBe("must be text");
});

test("losing the race for a name shows the form again, in the browser's language", async () => {
  const demo = await serve();
  loseNextRace(demo, "user_new");
  const { status, errors } = await submit(demo, fields, { "accept-language": "es" });
  expect([status, errors]).toEqual([422, { username: "ya está en uso" }]);
});

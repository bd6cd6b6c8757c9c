"use client";
import { useActionState } from "react";
import { signUp } from "./sign-up";

export default function Page() {
  const [state, action] = useActionState(signUp, null);

  const field = (label: string, name: string, type = "text") => (
    <div>
      <label>
        {label}
        <input
          type={type}
          name={name}
          defaultValue={state?.typed[name]?.toString()}
          aria-describedby={`${name}-error`}
        />
      </label>
      <p id={`${name}-error`}>{state?.fields[name]?.join("; ")}</p>
    </div>
  );

  return (
    <form action={action}>
      <p id="form-error">{state?.global.join("; ")}</p>
      {field("Name", "name")}
      {field("Born", "born", "date")}
      {field("City", "address.city")}
      <button type="submit">Sign up</button>
    </form>
  );
}

// @vitest-environment happy-dom
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { ValidatorError } from "@proviso/core";
import { FormApi } from "@tanstack/react-form";
import { createFormControl } from "react-hook-form";
import { describe, expect, it, vi } from "vitest";
import { Order, validator } from "../.samples/order.js";
import { brokenStock, draft, order, stockOf } from "./testing/shop.js";

const schemaWith = (stock = stockOf("tea", "jam")) => validator.bind(Order, { services: { stock } });

it("the schema refuses its own output", async () => {
  const { issues } = await schemaWith()["~standard"].validate(order);
  expect(issues.map(({ path }) => path)).toEqual([["coupons"]]);
});

describe("react-hook-form", () => {
  const formWith = (stock) =>
    createFormControl({ defaultValues: draft, resolver: standardSchemaResolver(schemaWith(stock)) });

  it("submits the output unless it is asked for raw", async () => {
    const onValid = vi.fn();
    await formWith().handleSubmit(onValid)();
    expect(onValid.mock.calls[0][0]).toEqual(order);
  });

  it("gets a violation's message, but not its code", async () => {
    const onInvalid = vi.fn();
    await formWith(stockOf("jam")).handleSubmit(vi.fn(), onInvalid)();
    expect(onInvalid.mock.calls[0][0]).toEqual({ items: [{ sku: { message: "is sold out", type: "" } }] });
  });

  it("rejects the submission if a look-up fails", async () => {
    const onValid = vi.fn();
    await expect(formWith(brokenStock).handleSubmit(onValid)()).rejects.toThrow(ValidatorError);
    expect(onValid).not.toHaveBeenCalled();
  });
});

describe("TanStack Form", () => {
  function formWith(validators) {
    const onSubmit = vi.fn();
    return { form: new FormApi({ defaultValues: draft, validators, onSubmit }), onSubmit };
  }

  it("submits the input", async () => {
    const { form, onSubmit } = formWith({ onChangeAsync: schemaWith() });
    await form.handleSubmit();
    expect(onSubmit.mock.calls[0][0].value).toEqual(draft);
  });

  it("throws on an async rule in a sync slot", async () => {
    const { form } = formWith({ onChange: schemaWith() });
    await expect(form.handleSubmit()).rejects.toThrow("async function passed to sync validator");
  });

  it("keeps a failed look-up as the form's error, and does not submit", async () => {
    const { form, onSubmit } = formWith({ onChangeAsync: schemaWith(brokenStock) });
    await form.handleSubmit();
    expect(form.state.errors).toEqual([expect.any(ValidatorError)]);
    expect(onSubmit).not.toHaveBeenCalled();
  });
});

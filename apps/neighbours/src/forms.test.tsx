// @vitest-environment happy-dom
import { cleanup, configure, render, screen, waitFor } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { afterEach, describe, expect, it, vi } from "vitest";
import { fastifyOrders } from "../.samples/fastify-orders.js";
import { OrderForm } from "../.samples/tanstack-form.js";
import { brokenStock, draft, listenFastify, order, stockOf } from "./testing/shop.js";

configure({ asyncUtilTimeout: 5_000 });
afterEach(cleanup);

/** The messages on the page, by the name of the input that they describe. The form's own is under "". */
function shown() {
  const atInputs = [...document.querySelectorAll("input")].map((input) => {
    const id = input.getAttribute("aria-describedby");
    return [id.replace(/-error$/, "").replace(/\[(\d+)\]/g, ".$1"), document.getElementById(id).textContent];
  });
  return Object.fromEntries([["", screen.getByRole("alert").textContent], ...atInputs].filter(([, text]) => text));
}

const expectShown = (messages) => waitFor(() => expect(shown()).toEqual(messages));
const submit = () => userEvent.click(screen.getByText("Order"));

async function type(label, text, index = 0) {
  const input = screen.getAllByLabelText(label)[index];
  await userEvent.clear(input);
  await userEvent.paste(text);
}

describe("TanStack Form", () => {
  /** Renders the form as a page of a real server. `answers` has the status and body of each response. */
  async function open({ locale = "en", stock = stockOf("tea", "jam"), serverStock = stock, onRequest } = {}) {
    const answers = [];
    const app = fastifyOrders(serverStock).addHook("onSend", async (_, reply, body) => {
      answers.push([reply.statusCode, JSON.parse(body)]);
    });
    if (onRequest) app.addHook("preHandler", async (request) => onRequest(request));
    window.happyDOM.setURL(await listenFastify(app));
    const onSent = vi.fn();
    render(<OrderForm draft={structuredClone(draft)} locale={locale} stock={stock} onSent={onSent} />);
    return { answers, sent: () => waitFor(() => expect(onSent).toHaveBeenCalledOnce()), onSent };
  }

  it("sends the input, which the server transforms", async () => {
    const { answers, sent } = await open();
    await type("Quantity", "1");
    await submit();
    await sent();
    expect(answers).toEqual([[201, order]]);
  });

  it("shows nested, list and look-up violations under the group and language, and sends nothing", async () => {
    const { answers, sent } = await open({ locale: "de" });
    await type("City", " ");
    await type("Article", "caviar", 1);
    await submit();
    await expectShown({ "address.city": "muss ausgefüllt werden", "items.1.sku": "is sold out" });
    expect(answers).toEqual([]);

    await type("City", "Bern");
    await type("Article", "jam", 1);
    await expectShown({});
    await submit();
    await sent();
  });

  it("shows a violation on the whole object until it is mended", async () => {
    const { answers, sent } = await open();
    await type("Quantity", "9");
    await submit();
    await expectShown({ "": "An order holds at most 10 pieces" });
    expect(answers).toEqual([]);

    await type("Quantity", "8");
    await submit();
    await sent();
    await expectShown({});
  });

  it("shows the server's violations at their fields, and sends again once they are mended", async () => {
    const { sent, onSent } = await open({ stock: stockOf("tea", "jam"), serverStock: stockOf("tea") });
    await submit();
    await expectShown({ "items.1.sku": "is sold out" });
    expect(onSent).not.toHaveBeenCalled();

    await type("Article", "tea", 1);
    await expectShown({});
    await submit();
    await sent();
  });

  it("shows the server's nested and object-level violations in the form's language", async () => {
    const onRequest = ({ body }) =>
      Object.assign(body, { address: { city: "" }, items: [{ sku: "tea", quantity: 11 }] });
    await open({ locale: "de", onRequest });
    await submit();
    await expectShown({ "": "An order holds at most 10 pieces", "address.city": "muss ausgefüllt werden" });
  });

  it("says that the server failed, and lets the user try again", async () => {
    const serverStock = { ...brokenStock };
    const { sent } = await open({ serverStock });
    await submit();
    await expectShown({ "": "The order could not be sent" });

    Object.assign(serverStock, stockOf("tea", "jam"));
    await submit();
    await sent();
    await expectShown({});
  });
});

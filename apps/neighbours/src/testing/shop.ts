import { onTestFinished } from "vitest";

export const draft = {
  email: " Ada@Example.com ",
  address: { city: "Bern" },
  items: [
    { sku: "tea", quantity: 1 },
    { sku: "jam", quantity: "2" },
  ],
  coupons: "SPRING VIP",
};

/** What the schema makes of `draft`. */
export const order = {
  email: "ada@example.com",
  address: { city: "Bern" },
  items: [
    { sku: "tea", quantity: 1 },
    { sku: "jam", quantity: 2 },
  ],
  coupons: ["SPRING", "VIP"],
};

export const stockOf = (...skus) => ({ has: async (sku) => skus.includes(sku) });

export const brokenStock = { has: () => Promise.reject(new Error("db-7 is down")) };

/** Lets a Fastify app listen until the test ends. Gives its origin. */
export function listenFastify(app) {
  onTestFinished(() => {
    app.server.closeAllConnections();
    return app.close();
  });
  return app.listen({ host: "127.0.0.1", port: 0 });
}

// A client as another team would write it. A test compiles it beside the types that openapi-typescript writes.
import createClient from "openapi-fetch";
import type { paths } from "./api-types.js";

export async function useApi(baseUrl: string) {
  const client = createClient<paths>({ baseUrl });
  const beans = { name: "beans", category: "canned", quantity: 2 };

  const added = await client.POST("/api/pantry/food", { body: beans });
  const refused = await client.POST("/api/fridge/food", { body: beans });
  const listed = await client.GET("/api/{place}/food", {
    params: { path: { place: "pantry" }, query: { tag: ["canned", "grains"], limit: 5 } },
  });
  const updated = await client.PUT("/api/employees", { body: { id: 1, firstName: "Ada" } });

  const mistakes = () => [
    // @ts-expect-error a quantity is a number
    client.POST("/api/pantry/food", { body: { ...beans, quantity: "2" } }),
    // @ts-expect-error there is no such place
    client.GET("/api/{place}/food", { params: { path: { place: "cellar" } } }),
    // @ts-expect-error an update needs the id
    client.PUT("/api/employees", { body: { firstName: "Ada" } }),
    // @ts-expect-error an answer has only the declared fields
    added.data?.price,
  ];
  void mistakes;

  return {
    refrigerated: added.data?.refrigerated satisfies boolean | undefined,
    refusal: refused.error?.violations.map(({ code, path }) => [code, ...path]),
    names: listed.data?.items.map(({ name }) => name),
    employee: updated.data?.firstName,
  };
}

import { expectTypeOf } from "vitest";
import * as p from "../index.js";

const Signup = p.object({
  email: p.string(p.trim(), p.toLowerCase(), p.email()).meta({ examples: ["ada@example.com"] }),
  page: p.integer(p.min(1)).coerce().default(1),
  teams: p.commaList(p.array(p.integer().coerce(), p.size({ max: 5 }))),
  settings: p.jsonText(p.object({ theme: p.enumOf(["light", "dark"]) })),
  words: p
    .string()
    .transform((text) => text.split(" "))
    .pipe(p.array(p.string()))
    .with(p.notEmpty()),
  created: p.date().defaultWith(() => new Date()),
  note: p.string().nullish(),
  link: p.instanceOf(URL),
  stock: p.record(p.integer(), p.boolean()),
});
expectTypeOf<p.Output<typeof Signup>>().toEqualTypeOf<{
  email: string;
  page: number;
  teams: number[];
  settings: { theme: "light" | "dark" };
  words: string[];
  created: Date;
  note?: string | null | undefined;
  link: URL;
  stock: Record<number, boolean>;
}>();
expectTypeOf<p.Input<typeof Signup>["page"]>().toEqualTypeOf<number | string | undefined>();
expectTypeOf<p.Input<typeof Signup>["words" | "settings"]>().toEqualTypeOf<string>();
expectTypeOf<p.Output<typeof Signup.shape.link>>().toEqualTypeOf<URL>();
export const anySchema: p.Schema<unknown, unknown> = Signup;

const Noted = Signup.pick(["note", "page"]).required(["note"]);
expectTypeOf<p.Output<typeof Noted>>().toEqualTypeOf<{ note: string | null; page: number }>();

// A refusal adds nothing to the output's type, and services flow from the context.
const Parsed = p.string().transform((text, context) => (text ? Number(text) : context.addViolation({})));
expectTypeOf<p.Output<typeof Parsed>>().toEqualTypeOf<number>();
const Priced = p.number().transform((n, { services }: p.ValidatorContext<{ rate: number }>) => n * services.rate);
expectTypeOf<p.ServicesOf<typeof Priced>>().toEqualTypeOf<{ rate: number }>();
p.unknown()
  .transform((value) => value)
  .pipe(Signup);
p.string().transform(JSON.parse as (text: string) => ReturnType<typeof JSON.parse>);

// @ts-expect-error a normaliser is for strings
p.integer(p.trim());
// @ts-expect-error a transform is sync
p.string().transform(async (text) => text);
// @ts-expect-error the output is a number
p.string().transform(Number).with(p.email());
// @ts-expect-error no string is a number
p.string().pipe(p.number());
// @ts-expect-error not a list
p.commaList(p.string());
// @ts-expect-error an example is an input
p.string().meta({ examples: [1] });

const fields = { kind: p.enumOf(["person", "company"]), vat: p.string().optional(), age: p.integer() };
const registered = p.checkAsync(async (vat: string, { services }: p.ValidatorContext<{ vats: Set<string> }>) =>
  services.vats.has(vat),
);
const Customer = p.object(
  fields,
  p.when({ kind: "company" }, { vat: [p.notBlank(), registered], age: [p.check((age) => age.toFixed() !== "")] }),
  p.when(
    ({ age }, { services }: p.ValidatorContext<{ adult: number }>) => age < services.adult,
    { vat: [p.isNull()] },
    { reads: ["age"] },
  ),
);
expectTypeOf<p.ServicesOf<typeof Customer>>().toEqualTypeOf<{ vats: Set<string> } & { adult: number }>();
const Merged = Noted.extend(Customer);
expectTypeOf<p.ServicesOf<typeof Merged>>().toEqualTypeOf<p.ServicesOf<typeof Customer>>();
expectTypeOf<keyof p.Output<typeof Merged>>().toEqualTypeOf<"note" | "page" | "kind" | "vat" | "age">();
p.validate(p.object(fields).with(p.when({ kind: ["company"] }, { vat: [p.notBlank()] })), {});

// @ts-expect-error no such field
p.object(fields, p.when({ knid: "company" }, { vat: [p.notBlank()] }));
// @ts-expect-error no such value
p.object(fields, p.when({ kind: "firm" }, { vat: [p.notBlank()] }));
// @ts-expect-error no such target
p.object(fields, p.when({ kind: "company" }, { vat: [], vta: [p.notBlank()] }));
// @ts-expect-error a constraint of the wrong kind
p.object(fields, p.when({ kind: "company" }, { vat: [p.min(1)] }));
p.object(
  fields,
  // @ts-expect-error no such field to read
  p.when(() => true, { vat: [p.notBlank()] }, { reads: ["aeg"] }),
);

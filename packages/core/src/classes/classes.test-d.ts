// Compiled twice: with standard decorators, and with `experimentalDecorators`.
import { expectTypeOf } from "vitest";
import * as p from "../index.js";
import { checked, classOf, field, rules, schemaOf } from "./index.js";

class Address {
  @field(p.string()) city!: string;
  label(): string {
    return this.city;
  }
}

@rules(p.fieldsMatch({ field: "password", match: "confirm" }))
class Signup {
  @field(p.string(p.trim(), p.email())) email!: string;
  @field(p.string()) password!: string;
  @field(p.string()) confirm!: string;
  @field(p.date().optional()) born?: Date;
  @field(p.array(schemaOf(Address)).default([])) addresses!: Address[];
  get domain(): string {
    return this.email;
  }
}

// A field's type has to admit its schema's output.
export class Fields {
  @field(p.enumOf(["a", "b"])) wider!: string;
  @field(p.integer().nullable()) nullable!: number | null;
  @field(p.string().transform((text) => text.length)) transformed!: number;
  @field(p.string()) readonly fixed!: string;
  @field(p.string()) protected hidden!: string;
  @field(p.string()) accessor stored = "";
  @field(p.array(p.lazy(() => schemaOf(Fields)))) children!: Fields[];
  @field(p.string()) set written(_text: string) {}
  // @ts-expect-error a number is no string
  @field(p.integer()) wrong!: string;
  // @ts-expect-error the field has to be optional too
  @field(p.string().optional()) absent!: string;
  // @ts-expect-error the schema gives any string
  @field(p.string()) narrower!: "a" | "b";
  // @ts-expect-error plain data has no methods
  @field(p.object({ city: p.string() })) address!: Address;
  // @ts-expect-error a class is no schema
  @field(Address) bare!: Address;
}

// Constraints have to fit what they are put on.
export class Staff extends Signup {
  @rules(p.toLowerCase(), p.endsWith("@example.com"), p.size({ max: 40 })) override email = "";
  @field(p.string().optional()) @rules(p.notNull()) desk?: string;
  @field(p.string()) @rules(p.check((text: string) => text !== "root")) login!: string;
  // @ts-expect-error email is for text
  @field(p.integer()) @rules(p.email()) age!: number;
  // @ts-expect-error the predicate takes a number
  @field(p.string()) @rules(p.check((count: number) => count > 1)) room!: string;
}

// @ts-expect-error there is no such field
@rules(p.fieldsMatch({ field: "password", match: "confrim" }))
export class Misspelt extends Signup {}

// @ts-expect-error email is for text
@rules(p.email())
export class Misplaced extends Signup {}

@rules(
  p.check((address) => address.label() !== ""),
  p.when({ city: "Bern" }, { zip: [p.notBlank()] }),
)
export class Inferred extends Address {
  @field(p.string().optional()) zip?: string;
}

// @ts-expect-error there is no such field
@rules(p.when({ city: "Bern" }, { zap: [p.notBlank()] }))
export class MisspeltTarget extends Address {}

// The output is the class, until the fields change.
const S = schemaOf(Signup);
expectTypeOf(p.assertValid(S, {})).toEqualTypeOf<Signup>();
expectTypeOf(p.assertValid(S.optional(), {})).toEqualTypeOf<Signup | undefined>();
expectTypeOf(p.assertValid(S.unknownKeys("reject").meta({ title: "A" }), {})).toEqualTypeOf<Signup>();
expectTypeOf(p.assertValid(S.with(p.check(({ domain }) => domain !== "")), {})).toEqualTypeOf<Signup>();
expectTypeOf(p.assertValid(S.pick(["email", "born"]), {})).toEqualTypeOf<{ email: string; born?: Date }>();
expectTypeOf(p.assertValid(schemaOf(Address).partial(), {})).toEqualTypeOf<{ city?: string | undefined }>();
expectTypeOf(p.assertValid(p.object({ id: p.integer() }).extend(schemaOf(Address)), {})).toEqualTypeOf<{
  id: number;
  city: string;
}>();
// @ts-expect-error a method is no field
schemaOf(Address).pick(["label"]);

// The input has no methods, and needs no getter.
export const sent: p.Input<typeof S> = {
  email: "",
  password: "",
  confirm: "",
  born: "2000-01-01",
  addresses: [{ city: "" }],
};

// classOf keeps the input exact.
class Page extends classOf(p.object({ size: p.integer().default(20), tags: p.string().transform((text) => [text]) })) {
  first(): string | undefined {
    return this.tags[0];
  }
}
const PageSchema = schemaOf(Page);
expectTypeOf<p.Input<typeof PageSchema>>().toEqualTypeOf<{ tags: string; size?: number | undefined }>();
expectTypeOf<p.Output<typeof PageSchema>>().toEqualTypeOf<Page>();
class StrictAddress extends classOf(schemaOf(Address).unknownKeys("reject")) {}
expectTypeOf(new StrictAddress().label()).toEqualTypeOf<string>();
// @ts-expect-error it has to be an object
classOf(p.string());

// Services are named by hand, or come with classOf.
interface Services {
  users: Set<string>;
}
const isFree = p.check((name: string, { services }: p.ValidatorContext<Services>) => !services.users.has(name));
class User {
  @field(p.string()) @rules(isFree) name!: string;
}
class Account extends classOf(p.object({ name: p.string(isFree) })) {}
p.validate(schemaOf<User, Services>(User), {}, { services: { users: new Set<string>() } });
// @ts-expect-error users is missing
p.validate(schemaOf<User, Services>(User), {});
// @ts-expect-error users is missing
p.validate(schemaOf(Account), {});

class NeedsArguments {
  constructor(readonly id: number) {}
}
// @ts-expect-error the class is made without arguments
schemaOf(NeedsArguments);

export class Bookings {
  @checked({ parameters: p.object({ nights: p.integer() }), returns: p.integer() })
  quote(nights: number): number {
    return nights;
  }
  @checked({ returns: p.integer() })
  static async count(): Promise<number> {
    return 1;
  }
  // @ts-expect-error users is missing
  @checked({ parameters: p.object({ name: p.string(isFree) }) })
  register(_name: string): void {}
  // @ts-expect-error it is for methods
  @checked({ returns: p.integer() }) total = 0;
}

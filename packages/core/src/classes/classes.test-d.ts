// Compiled twice: with standard decorators, and with `experimentalDecorators`.
import { expectTypeOf } from "vitest";
import * as p from "../index.js";
import { annotation, checked, classOf, field, fromClass, rules, schemaOf } from "./index.js";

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

// A constraint that takes field names sees a record.
const same = p.defineConstraint({
  name: "same",
  attributes: { field: p.fieldName(), match: p.fieldName() },
  validatedBy: {
    object:
      ({ field, match }) =>
      (value) =>
        value[field] === value[match],
  },
});
@rules(same({ field: "password", match: "confirm" }))
export class Compared extends Signup {
  @rules(same({ field: "city", match: "city" })) @field(schemaOf(Address)) home!: Address;
}
@rules(
  same({ field: "password", match: "confirm" }),
  p.check((signup) => signup.domain !== ""),
)
export class ComparedAndInferred extends Signup {}
// @ts-expect-error there is no such field
@rules(same({ field: "password", match: "confrim" }))
export class MisspeltComparison extends Signup {}
schemaOf(Signup).with(same({ field: "password", match: "confirm" }));

// An annotation is typed as its constraint is.
class CouponValidator {
  constructor(readonly codes: Set<string>) {}
  async isValid(code: string, _context: p.ValidatorContext, { shop }: { shop: string }) {
    return this.codes.has(shop + code);
  }
}
const validatedBy = { string: fromClass(CouponValidator) };
const ValidCoupon = annotation(
  p.defineConstraint({
    name: "validCoupon",
    mode: "async",
    attributes: { shop: p.string() },
    validatedBy: { string: fromClass(CouponValidator) },
  }),
);
const [Same, Min, Size, Pattern] = [annotation(same), annotation(p.min), annotation(p.size), annotation(p.pattern)];
const FieldsMatch = annotation(p.fieldsMatch);
const Postcode = annotation((digits: number) => p.pattern(`\\d{${digits}}`));

@Same({ field: "coupon", match: "zip" })
@FieldsMatch({ field: "coupon", match: "zip" })
export class Checkout {
  @ValidCoupon({ shop: "eu", message: "is used up" }) @field(p.string()) coupon!: string;
  @Min(1) @field(p.integer().optional()) count?: number;
  @Postcode(5) @Pattern(/1.*/) @Size({ max: 5 }) @field(p.string()) zip!: string;
  @Size({ max: 5 }) @field(p.array(schemaOf(Address))) addresses!: Address[];
  // @ts-expect-error a coupon is text
  @ValidCoupon({ shop: "eu" }) @field(p.integer()) number!: number;
  // @ts-expect-error the shop is missing
  @ValidCoupon() @field(p.string()) anywhere!: string;
  // @ts-expect-error it has to be called
  @Size @field(p.string()) bare!: string;
}
// @ts-expect-error there is no such field
@Same({ field: "password", match: "confrim" })
export class MisspeltAnnotation extends Signup {}
// @ts-expect-error there is no such field
@FieldsMatch({ field: "password", match: "confrim" })
export class MisspeltBuiltIn extends Signup {}

// A validator class has to fit its definition.
// @ts-expect-error it needs a shop
p.defineConstraint({ name: "a", mode: "async", validatedBy });
// @ts-expect-error it is async
p.defineConstraint({ name: "a", attributes: { shop: p.string() }, validatedBy });
const forNumbers = { number: validatedBy.string };
// @ts-expect-error it takes text
p.defineConstraint({ name: "a", mode: "async", attributes: { shop: p.string() }, validatedBy: forNumbers });
// @ts-expect-error it has no isValid
fromClass(Address);
class AllKnown {
  async isValid(ids: number[], { services }: p.BatchContext<{ ids: Set<number> }>) {
    return ids.map((id) => services.ids.has(id));
  }
}
const known = p.defineConstraint({ name: "known", mode: "batch", validatedBy: { number: fromClass(AllKnown) } });
expectTypeOf(known()).toEqualTypeOf<p.Constraint<number, { ids: Set<number> }>>();
class Labelled {
  isValid(address: Address) {
    return address.label() !== "";
  }
}
const HasLabel = annotation(p.defineConstraint({ name: "hasLabel", validatedBy: { object: fromClass(Labelled) } }));
@HasLabel()
export class LabelledAddress extends Address {}
// @ts-expect-error it is no address
@HasLabel()
export class LabelledSignup extends Signup {}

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

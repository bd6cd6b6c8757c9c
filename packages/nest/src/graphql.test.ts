import { ApolloDriver } from "@nestjs/apollo";
import { ValidationPipe } from "@nestjs/common";
import {
  Args,
  ArgsType,
  Field,
  GraphQLModule,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Parent,
  PartialType,
  Query,
  ResolveField,
  Resolver,
} from "@nestjs/graphql";
import {
  array,
  check,
  createValidator,
  integer,
  min,
  notBlank,
  string,
  trim,
  ValidationError,
  violation,
} from "@proviso/core";
import { field, schemaOf } from "@proviso/core/classes";
import de from "@proviso/core/locales/de";
import { json } from "@proviso/testing/http";
import { describe, expect, test } from "vitest";
import { Unchecked, validatePipe } from "./index.js";
import { serve, shared, startUpError } from "./testing/serve.js";

@InputType("FoodInput")
@ObjectType()
class Food {
  @Field() @field(string(trim(), notBlank())) name: string;

  shout() {
    return this.name.toUpperCase();
  }
}

@ArgsType()
class Portion {
  @Field(() => Int) @field(integer(min(1))) grams: number;
}

const Crashing = string(check(() => JSON.parse("secret")));
const text = () => String;

@Resolver(() => Food)
class Foods {
  @Query(() => Food)
  blank() {
    return { name: "" };
  }

  @Mutation(text)
  add(@Args("food") food: Food, @Args("count", { type: () => Int }, validatePipe(integer(min(1)))) count: number) {
    return food.shout().repeat(count);
  }

  @Query(text)
  find(
    @Args("like", { nullable: true }) like: Food,
    @Args("tags", { type: () => [String], nullable: true }) _tags: string[],
  ) {
    return like?.shout() ?? "all";
  }

  @Mutation(text)
  addAll(@Args("foods", { type: () => [Food] }, validatePipe(array(schemaOf(Food)))) foods: Food[]) {
    return foods.map((food) => food.shout()).join();
  }

  @ResolveField(text)
  portion(@Parent() food: Food, @Args() { grams }: Portion) {
    return `${grams} g of "${food.name}"`;
  }

  @Query(text)
  thrown() {
    throw new ValidationError([violation(notBlank(), ["name"])]);
  }

  @Query(text)
  crash(@Args("text", validatePipe(Crashing)) _text: string) {}
}

@Resolver()
class Made {
  @Query(text)
  made(@Args() { grams }: Portion) {
    return `${grams}`;
  }
}

const graphql = (options = { autoSchemaFile: true }) => [
  GraphQLModule.forRoot({
    driver: ApolloDriver,
    playground: false,
    includeStacktraceInErrorResponses: false,
    ...options,
  }),
];
const foundIn = ({ errors }) => errors[0].extensions.violations.map(({ path, code }) => [path.join("."), code]);

describe("in a code-first schema, beside ValidationPipe's whitelist", () => {
  const send = shared({
    imports: graphql(),
    providers: [Foods, { provide: "made", useFactory: () => new Made() }],
    options: { validator: createValidator({ bundles: [de] }) },
    prepare: (app) => app.useGlobalPipes(new ValidationPipe({ whitelist: true })),
  });
  const ask = async (query, headers) => (await send("/graphql", json({ query }, headers))).body;

  test("a resolver gets instances", async () => {
    expect(await ask('mutation { add(food: { name: " fig " }, count: 2) addAll(foods: [{ name: "a" }]) }')).toEqual({
      data: { add: "FIGFIG", addAll: "A" },
    });
  });

  test("all arguments are refused in one error, in the request's language, and nothing is logged", async () => {
    const { errors } = await ask('mutation { add(food: { name: " " }, count: 0) }', { "accept-language": "de" });
    expect(errors).toHaveLength(1);
    expect(errors[0].message).toBe("food.name: muss ausgefüllt werden; count: muss mindestens 1 sein");
    expect(errors[0].extensions.code).toBe("BAD_USER_INPUT");
    expect(foundIn({ errors })).toEqual([
      ["food.name", "notBlank"],
      ["count", "min"],
    ]);
    expect(send.logged).toEqual([]);
  });

  test("a nullable argument may be left out or null, and is checked if it is sent", async () => {
    expect((await ask("{ a: find b: find(like: null) }")).data).toEqual({ a: "all", b: "all" });
    expect(foundIn(await ask('{ find(like: { name: "" }) }'))).toEqual([["like.name", "notBlank"]]);
  });

  test("a field resolver's arguments are checked, and its parent is not", async () => {
    expect((await ask("{ blank { portion(grams: 5) } }")).data).toEqual({ blank: { portion: '5 g of ""' } });
    expect(foundIn(await ask("{ blank { portion(grams: 0) } }"))).toEqual([["grams", "min"]]);
  });

  test("a resolver from a factory is checked", async () => {
    expect(foundIn(await ask("{ made(grams: 0) }"))).toEqual([["grams", "min"]]);
  });

  test("what a resolver throws is worded in the request's language", async () => {
    const { errors } = await ask("{ thrown }", { "accept-language": "de" });
    expect(errors).toMatchObject([{ message: "name: muss ausgefüllt werden", extensions: { code: "BAD_USER_INPUT" } }]);
  });

  test("a validator's fault is hidden", async () => {
    const answer = await ask('{ crash(text: "") }');
    expect(answer.errors[0].message).toBe("Internal server error");
    expect(JSON.stringify(answer)).not.toContain("secret");
  });
});

test("a checked class in a list, or inside an unchecked input, stops the application", async () => {
  @InputType()
  class Meal {
    @Field(() => [Food]) foods: Food[];
  }
  @Resolver()
  class Lists {
    @Query(text) list(@Args("foods", { type: () => [Food] }) _foods: Food[]) {}
  }
  @Resolver()
  class Meals {
    @Query(text) exempt(@Unchecked() @Args("meal") _meal: Meal) {}
    @Query(text) meal(@Args("meal") _meal: Meal) {}
  }
  const errorOf = (resolver) => startUpError({ imports: graphql(), providers: [Foods, resolver] });
  expect(await errorOf(Lists)).toMatch(/^Lists\.list: parameter 1 holds a class with @fields, Food,/);
  expect(await errorOf(Meals)).toMatch(/^Meals\.meal: parameter 1 holds a class with @fields, Food,/);
});

test("in a schema-first one, a class is checked and an erased one stops the application", async () => {
  const imports = graphql({ typeDefs: "type Query { weigh(grams: Int!): Int }" });
  @Resolver()
  class Bare {
    @Query() weigh(_root: unknown, portion: Portion) {
      return portion.grams;
    }
  }
  @Resolver()
  class Erased {
    @Query() weigh(@Args() _portion: Partial<Portion>) {}
  }
  const send = await serve({ imports, providers: [Bare] });
  expect((await send("/graphql", json({ query: "{ weigh(grams: 2) }" }))).body.data).toEqual({ weigh: 2 });
  expect(foundIn((await send("/graphql", json({ query: "{ weigh(grams: 0) }" }))).body)).toEqual([["grams", "min"]]);
  expect(await startUpError({ imports, providers: [Erased] })).toMatch(/^Erased\.weigh: parameter 1 has no class/);
});

test("a patch takes its GraphQL type from PartialType, and its rules from validatePipe", async () => {
  @InputType()
  class FoodPatch extends PartialType(Food, InputType) {}
  @Resolver()
  class Patches {
    @Query(text) patch(@Args("patch", validatePipe(schemaOf(Food).partial())) patch: FoodPatch) {
      return JSON.stringify(patch);
    }
  }
  const send = await serve({ imports: graphql(), providers: [Foods, Patches] });
  const ask = async (patch) => (await send("/graphql", json({ query: `{ patch(patch: ${patch}) }` }))).body;
  expect((await ask("{}")).data).toEqual({ patch: "{}" });
  expect((await ask('{ name: " fig " }')).data).toEqual({ patch: '{"name":"fig"}' });
  expect(foundIn(await ask('{ name: " " }'))).toEqual([["patch.name", "notBlank"]]);
  expect(foundIn(await ask("{ name: null }"))).toEqual([["patch.name", "notBlank"]]);
  expect(send.logged).toEqual([]);
});

test("a @Field without a @field of its name is a warning", async () => {
  @InputType()
  class Drink {
    @Field() @field(string()) name: string;
    @Field() note: string;
    @Field({ name: "ml" }) @field(integer().optional()) volume: number;
  }
  @Resolver()
  class Drinks {
    @Query(text) drink(@Args("drink") _drink: Drink) {}
  }
  const { logged } = await serve({ imports: graphql(), providers: [Foods, Drinks] });
  expect(logged.join().match(/Drink\.\w+ is a @Field/g)).toEqual(["Drink.note is a @Field", "Drink.ml is a @Field"]);
});

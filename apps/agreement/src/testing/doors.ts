// Each door serves one schema through an adapter. Its handler calls `handle` with the value and the warnings.
import { Body, Controller, Module, Post } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { validateRequest, validationErrorHandler } from "@proviso/express";
import { constraintDirective, toInputTypeDefs, warningsOf } from "@proviso/graphql";
import { ProvisoModule, validatePipe, Warnings } from "@proviso/nest";
import { validateInput, withViolations } from "@proviso/trpc";
import { initTRPC } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import express from "express";
import { createSchema, createYoga } from "graphql-yoga";

/** GraphQL refuses wrong types and missing values itself, before Proviso sees them. */
export const REFUSED_BY_GRAPHQL = "refused by GraphQL";
/** A default inside a wrapped schema cannot be seen, so the SDL requires the field, which core does not. */
export const LACKS_WRAPPED_FIELD = "lacks a wrapped field";

const asProblem = { path: "/", bodyOf: (input) => input, violationsIn: (problem) => problem.violations };

function expressDoor(schema, options, handle) {
  const app = express().use(express.json());
  app.post("/", validateRequest({ body: schema }, options), (req, res) => {
    handle(req.body, res.locals.warnings);
    res.json({});
  });
  return { ...asProblem, listener: app.use(validationErrorHandler()) };
}

function trpcDoor(schema, options, handle) {
  const t = initTRPC.create({ errorFormatter: withViolations });
  const send = t.procedure.concat(validateInput(schema, options)).mutation(({ input, ctx }) => {
    handle(input, ctx.warnings);
  });
  return {
    listener: createHTTPHandler({ router: t.router({ send }) }),
    path: "/send",
    bodyOf: (input) => input,
    violationsIn: ({ error }) => error?.data.violations,
  };
}

async function nestDoor(schema, options, handle) {
  class Requests {
    send(body, warnings) {
      handle(body, warnings);
      return {};
    }
  }
  Body(validatePipe(schema))(Requests.prototype, "send", 0);
  Warnings()(Requests.prototype, "send", 1);
  Post()(Requests.prototype, "send", Object.getOwnPropertyDescriptor(Requests.prototype, "send"));
  Controller()(Requests);
  class Application {}
  Module({ imports: [ProvisoModule.forRoot(options)], controllers: [Requests] })(Application);

  const app = await NestFactory.create(Application, { logger: false, abortOnError: false });
  await app.init();
  return { ...asProblem, listener: app.getHttpAdapter().getInstance(), close: () => app.close() };
}

/** A path starts at the argument. */
const belowArgument = (violations) => violations?.map((one) => ({ ...one, path: one.path.slice(1) }));

const graphqlDoor = (operation) => (schema, options, handle) => {
  const inputs = { Sent: schema };
  const { typeDefs, transform } = constraintDirective({ ...options, inputs });
  const sdl = `${toInputTypeDefs(inputs, { scalars: { standard: "Wrapped" } })}
    scalar Wrapped
    type Query { send(input: Sent!): Boolean }
    type Mutation { send(input: Sent!): Boolean }`;
  const send = (_parent, { input }, _context, info) => handle(input, belowArgument(warningsOf(info)));
  const resolvers = { Query: { send }, Mutation: { send } };
  return {
    listener: createYoga({ schema: transform(createSchema({ typeDefs: [typeDefs, sdl], resolvers })), logging: false }),
    path: "/graphql",
    bodyOf: (input) => ({ query: `${operation} ($input: Sent!) { send(input: $input) }`, variables: { input } }),
    violationsIn({ errors: [error] = [] }) {
      if (!error?.message.startsWith('Variable "$input"')) return belowArgument(error?.extensions?.violations);
      return error.message.endsWith('of required type "Wrapped!" was not provided.')
        ? LACKS_WRAPPED_FIELD
        : REFUSED_BY_GRAPHQL;
    },
  };
};

export const doors = {
  Express: expressDoor,
  tRPC: trpcDoor,
  Nest: nestDoor,
  "a GraphQL query": graphqlDoor("query"),
  "a GraphQL mutation": graphqlDoor("mutation"),
};

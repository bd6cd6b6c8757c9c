import {
  type AnySchema,
  array,
  check,
  createValidator,
  date,
  file,
  integer,
  object,
  string,
  type ValidatorContext,
} from "@proviso/core";
import express, { type Request, type RequestHandler } from "express";
import multer from "multer";
import { expectTypeOf } from "vitest";
import {
  checkRequest,
  type RequestViolation,
  type ValidatedHandler,
  validateRequest,
  validationErrorHandler,
} from "./index.js";

const app = express();
declare const auth: RequestHandler;
declare const needsRequest: (req: Request) => void;

const Team = object({ id: integer() });
const Page = object({ page: integer().default(1), tag: array(string()).optional() });
const Event = object({ at: date() });
const Upload = object({ document: file() });
const Version = object({ "X-Api-Version": integer() });

// As middleware, it types the handler that follows.
app.post("/events/:slug", validateRequest({ body: Event }), (req, res) => {
  expectTypeOf(req.body).toEqualTypeOf<{ at: Date }>();
  expectTypeOf(req.params.slug).toEqualTypeOf<string>();
  expectTypeOf(res.locals.warnings).toEqualTypeOf<readonly RequestViolation[]>();
  needsRequest(req);
});
app.get("/teams/:id", validateRequest({ params: Team, query: Page }, { failFast: true }), (req) => {
  expectTypeOf(req.params.id).toEqualTypeOf<number>();
  expectTypeOf(req.query.page).toEqualTypeOf<number>();
});
app.post("/uploads", auth, multer().single("document"), validateRequest({ body: Upload }), (req) => {
  expectTypeOf(req.body).toEqualTypeOf<{ document: File }>();
});
app.get("/teams/:id", auth, validateRequest({ params: Team, query: Page }), auth);
app.use(validateRequest({ headers: Version }));

// With a handler, every part is typed beside any other middleware.
app.post(
  "/teams/:id",
  auth,
  multer().single("document"),
  validateRequest({ params: Team, query: Page, headers: Version, body: Upload }, (req, res) => {
    expectTypeOf(req.params).toEqualTypeOf<{ id: number }>();
    expectTypeOf(req.query).toEqualTypeOf<{ page: number; tag?: string[] | undefined }>();
    expectTypeOf(req.headers["x-api-version"]).toEqualTypeOf<number>();
    expectTypeOf(req.headers["X-Api-Version"]).toEqualTypeOf<number>();
    expectTypeOf(req.headers.host).toEqualTypeOf<string | undefined>();
    expectTypeOf(req.body).toEqualTypeOf<{ document: File }>();
    expectTypeOf(res.locals.warnings).toEqualTypeOf<readonly RequestViolation[]>();
    res.json({ user: res.locals.user });
  }),
);
app.route("/events").post(
  validateRequest({ body: Event }, { locale: (req) => req.get("x-locale") }, async (req) => {
    expectTypeOf(req.body.at).toEqualTypeOf<Date>();
    needsRequest(req);
  }),
);

const listing = { query: Page };
const list: ValidatedHandler<typeof listing> = (req, res) => res.json(req.query.page + 1);
app.get("/teams", validateRequest(listing, list));
// @ts-expect-error The handler is for other schemas.
validateRequest({ query: Team }, list);
// @ts-expect-error A schema belongs under the name of a part.
validateRequest(Event);

// The services that any part needs must come from the options or the validator.
const Seats = object({
  seats: integer(check((seats, { services }: ValidatorContext<{ plan: number }>) => seats <= services.plan)),
});
const Named = object({
  name: string(check((name, { services }: ValidatorContext<{ names: string[] }>) => services.names.includes(name))),
});
const validator = createValidator({ services: { plan: 5 } });

validateRequest({ body: Seats }, { services: (req) => ({ plan: Number(req.get("x-plan")), more: true }) });
validateRequest({ body: Seats }, { validator }, (req) => expectTypeOf(req.body.seats).toEqualTypeOf<number>());
validateRequest({ query: Named, body: Seats }, { validator, services: () => ({ names: ["a"] }) });
validateRequest({ body: Event }, { services: () => ({ unused: 1 }) });
// @ts-expect-error No services.
validateRequest({ body: Seats });
// @ts-expect-error No services.
validateRequest({ query: Page, body: Seats }, () => {});
// @ts-expect-error No services.
validateRequest({ body: Seats }, { failFast: true });
// @ts-expect-error A service of the wrong type.
validateRequest({ body: Seats }, { services: () => ({ plan: "five" }) });
// @ts-expect-error The validator lacks `names`.
validateRequest({ query: Named, body: Seats }, { validator });

app.post("/form/:step", async (req) => {
  const result = await checkRequest(req, { query: Page, body: Event });
  if (result.valid) expectTypeOf(result.value.body).toEqualTypeOf<{ at: Date }>();
  else expectTypeOf(result.value).toEqualTypeOf<undefined>();
  await checkRequest(req, { body: Seats }, { validator });
  // @ts-expect-error No services.
  await checkRequest(req, { body: Seats });
});

app.use(validationErrorHandler({ format: (problem, req) => ({ first: problem.violations[0]?.in, path: req.path }) }));

// What was typed has the schema's objects and lists, and promises nothing about the rest.
app.post("/", async (req) => {
  const { submitted } = await checkRequest(req, { body: object({ rows: array(Event).optional(), team: Team }) });
  expectTypeOf(submitted.body.rows?.map((row) => row?.at)).toEqualTypeOf<unknown[] | undefined>();
  expectTypeOf(submitted.body.team?.id).toBeUnknown();
  // @ts-expect-error The query has no schema.
  submitted.query;
});

// A team's own wrapper, for any schema.
const withBody = <S extends AnySchema>(body: S) => validateRequest({ body });
app.post("/", withBody(Event), (req) => expectTypeOf(req.body.at).toEqualTypeOf<Date>());
const inGerman = <S extends AnySchema>(body: S) => validateRequest({ params: Team, body }, { locale: () => "de" });
app.post("/:id", inGerman(Event), (req) => expectTypeOf(req.body.at).toEqualTypeOf<Date>());

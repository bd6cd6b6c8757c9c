import { Test } from "@nestjs/testing";
import request from "supertest";
import { AppModule, Users, use } from "./nest";

test("the consumer runs", use, 60_000);

test("a provider that a test overrides reaches the validator", async () => {
  const module = await Test.createTestingModule({ imports: [AppModule] })
    .overrideProvider(Users)
    .useValue({ has: async (name: string) => name === "bo" })
    .compile();
  const app = module.createNestApplication();
  const server = await app.listen(0, "127.0.0.1");
  try {
    await request(server).post("/teams/1").send({ name: "ann" }).expect(201, { badge: "ann of 2" });
    const { body } = await request(server).post("/teams/1").send({ name: "bo" }).expect(400);
    expect(body.detail).toBe("name: is taken");
  } finally {
    await app.close();
  }
}, 60_000);

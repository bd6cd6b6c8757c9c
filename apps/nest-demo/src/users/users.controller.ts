import { Body, Controller, Post } from "@nestjs/common";
import { ValidationError, violation } from "@proviso/core";
import { Groups } from "@proviso/nest";
import { available, CheapFirst, Registration } from "./registration.js";
import { type User, UserStore } from "./user-store.js";

@Controller("users")
export class UsersController {
  constructor(private readonly users: UserStore) {}

  @Post()
  @Groups(CheapFirst)
  async register(@Body() { username, email }: Registration): Promise<User> {
    // Another request may have taken the name since the check. Its loser gets the same answer.
    if (!(await this.users.add({ username, email }))) throw new ValidationError([violation(available, ["username"])]);
    return { username, email };
  }
}

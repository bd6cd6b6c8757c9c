import { Injectable } from "@nestjs/common";

export interface User {
  readonly username: string;
  readonly email: string;
}

/** Stands where a database would, so its methods are async. It keeps no passwords. */
@Injectable()
export class UserStore {
  private readonly users = new Map<string, User>();

  async has(username: string): Promise<boolean> {
    return this.users.has(username);
  }

  /** False if the name is taken. */
  async add(user: User): Promise<boolean> {
    if (this.users.has(user.username)) return false;
    this.users.set(user.username, user);
    return true;
  }
}

import { Injectable } from "@nestjs/common";

@Injectable()
export class UserStore {
  async has(email: string): Promise<boolean> {
    return email === "taken@example.com";
  }
}

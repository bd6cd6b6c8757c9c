import {
  array,
  boolean,
  Default,
  email,
  group,
  integer,
  max,
  min,
  notBlank,
  notNull,
  size,
  string,
  trim,
} from "@proviso/core";
import { field } from "@proviso/core/classes";

export const OnUpdate = group("OnUpdate", { extends: [Default] });

export class Account {
  @field(string(trim(), notBlank())) name: string;
  @field(string(email(), size({ max: 20, payload: { severity: "warning" } }))) email: string;
  @field(integer(notNull({ groups: [OnUpdate] })).optional()) version?: number;

  greeting() {
    return `Hello, ${this.name}`;
  }
}

export class Page {
  @field(integer(min(1)).default(1)) page: number;
  @field(array(string()).default([])) tag: string[];
}

export class Filter {
  @field(boolean().default(false)) archived: boolean;
}

export class Trace {
  @field(integer(max(9)).optional()) "X-Retries"?: number;
}

export const ann = { name: "Ann", email: "ann@example.com" };

import { Default, group, sequence } from "@proviso/core";

/** The rules that ask the database. */
export const Lookups = group("Lookups", { extends: [] });

/** The database is asked only once every other rule has passed. */
export const CheapFirst = sequence("CheapFirst", [Default, Lookups]);

export const OnCreate = group("OnCreate", { extends: [Default] });
export const OnUpdate = group("OnUpdate", { extends: [Default] });

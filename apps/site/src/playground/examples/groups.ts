import { Default, group, integer, isNull, notBlank, notNull, object, string } from "@proviso/core";

const OnCreate = group("OnCreate", { extends: [Default] });
const OnUpdate = group("OnUpdate", { extends: [Default] });

export default object({
  id: integer(isNull({ groups: [OnCreate] }), notNull({ groups: [OnUpdate] })).optional(),
  name: string(notBlank()),
});

// Try OnUpdate. The options may also have failFast, expose, and those of createValidator.
export const options = { groups: [OnCreate] };

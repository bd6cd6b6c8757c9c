import { array, email, notBlank, size, string } from "@proviso/core";
import { field, schemaOf } from "@proviso/core/classes";

class Member {
  @field(string(email())) email!: string;
}

class Team {
  @field(string(notBlank())) name!: string;
  @field(array(schemaOf(Member), size({ min: 2 }))) members!: Member[];
}

export default schemaOf(Team);

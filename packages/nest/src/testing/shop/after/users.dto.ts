import { Injectable } from "@nestjs/common";
import { ApiHideProperty, ApiProperty, ApiPropertyOptional } from "@nestjs/swagger";
import {
  boolean,
  defineConstraint,
  email,
  enumOf,
  fieldsMatch,
  integer,
  max,
  min,
  notEmpty,
  pattern,
  size,
  string,
  trim,
} from "@proviso/core";
import { annotation, classOf, field, fromClass, rules, schemaOf } from "@proviso/core/classes";
import { UserStore } from "../user-store.js";

export enum Role {
  Member = "member",
  Admin = "admin",
}

@Injectable()
export class UniqueEmailValidator {
  constructor(private readonly users: UserStore) {}

  async isValid(email: string) {
    return !(await this.users.has(email));
  }
}

const UniqueEmail = annotation(
  defineConstraint({
    name: "uniqueEmail",
    message: "is taken",
    mode: "async",
    validatedBy: { string: fromClass(UniqueEmailValidator) },
  }),
);

export class AddressDto {
  @ApiProperty({ example: "Bern" }) @field(string(notEmpty())) city!: string;
  @ApiProperty({ description: "Four digits" }) @field(string(pattern(/^\d{4}$/))) zip!: string;
}

export class CreateUserDto {
  /** Where we write to. */
  @ApiProperty({ example: "ada@example.com" })
  @UniqueEmail()
  @field(string(trim(), email()))
  email!: string;

  @ApiProperty({ format: "password", writeOnly: true }) @field(string(size({ min: 8 }))) password!: string;

  @ApiPropertyOptional({ description: "Shown to others", deprecated: true })
  @field(string(size({ min: 2, max: 20 })).nullish())
  nickname?: string | null;

  @ApiProperty({ enum: Role, enumName: "Role" }) @field(enumOf(Role)) role!: Role;
  @ApiPropertyOptional({ description: "For deliveries" })
  @field(schemaOf(AddressDto).nullish())
  address?: AddressDto | null;
  @ApiHideProperty() @field(string().optional()) referrer?: string;
}

export class UpdateUserDto extends classOf(schemaOf(CreateUserDto).omit(["password"]).partial()) {}

export class InviteDto extends classOf(schemaOf(CreateUserDto).pick(["email", "role"])) {}

@rules(fieldsMatch({ field: "password", match: "confirm" }))
export class ChangePasswordDto extends classOf(schemaOf(CreateUserDto).pick(["password"])) {
  @ApiProperty({ description: "The password again" }) @field(string()) confirm!: string;
}

export class UserDto extends classOf(schemaOf(CreateUserDto).omit(["password"])) {
  @ApiProperty({ readOnly: true, example: 7 }) id!: number;
}

export class PaginationDto {
  @ApiPropertyOptional({ description: "Counted from one" }) @field(integer(min(1)).default(1)) page!: number;
  @ApiPropertyOptional({ example: 20 }) @field(integer(max(100)).optional()) limit?: number;
}

export class UserFilterDto {
  @ApiPropertyOptional({ enum: Role, enumName: "Role" }) @field(enumOf(Role).optional()) role?: Role;
  @ApiPropertyOptional() @field(boolean().optional()) active?: boolean;
}

export class UserQueryDto extends classOf(schemaOf(PaginationDto).extend(schemaOf(UserFilterDto))) {}

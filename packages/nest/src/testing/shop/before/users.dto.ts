import { Injectable } from "@nestjs/common";
import {
  ApiHideProperty,
  ApiProperty,
  ApiPropertyOptional,
  IntersectionType,
  OmitType,
  PartialType,
  PickType,
} from "@nestjs/swagger";
import { Transform, Type } from "class-transformer";
import {
  IsBoolean,
  IsEmail,
  IsEnum,
  IsInt,
  IsNotEmpty,
  IsOptional,
  IsString,
  Length,
  Matches,
  Max,
  Min,
  MinLength,
  Validate,
  ValidateNested,
  type ValidationArguments,
  ValidatorConstraint,
} from "class-validator";
import { UserStore } from "../user-store.js";

export enum Role {
  Member = "member",
  Admin = "admin",
}

@ValidatorConstraint({ async: true })
@Injectable()
export class UniqueEmailValidator {
  constructor(private readonly users: UserStore) {}

  async validate(email: string) {
    return !(await this.users.has(email));
  }
}

@ValidatorConstraint()
class SameAs {
  validate(value: unknown, { object, constraints }: ValidationArguments) {
    return value === Reflect.get(object, constraints[0]);
  }
}

export class AddressDto {
  @ApiProperty({ example: "Bern" }) @IsString() @IsNotEmpty() city!: string;
  @ApiProperty({ description: "Four digits" }) @Matches(/^\d{4}$/) zip!: string;
}

export class CreateUserDto {
  /** Where we write to. */
  @ApiProperty({ example: "ada@example.com" })
  @Transform(({ value }) => value?.trim())
  @IsEmail()
  @Validate(UniqueEmailValidator)
  email!: string;

  @ApiProperty({ format: "password", writeOnly: true }) @IsString() @MinLength(8) password!: string;
  @ApiPropertyOptional({ description: "Shown to others", deprecated: true })
  @IsOptional()
  @Length(2, 20)
  nickname?: string;
  @ApiProperty({ enum: Role, enumName: "Role" }) @IsEnum(Role) role!: Role;

  @ApiPropertyOptional({ description: "For deliveries" })
  @IsOptional()
  @ValidateNested()
  @Type(() => AddressDto)
  address?: AddressDto;

  @ApiHideProperty() @IsOptional() @IsString() referrer?: string;
}

export class UpdateUserDto extends PartialType(OmitType(CreateUserDto, ["password"])) {}

export class InviteDto extends PickType(CreateUserDto, ["email", "role"]) {}

export class ChangePasswordDto extends PickType(CreateUserDto, ["password"]) {
  @ApiProperty({ description: "The password again" }) @Validate(SameAs, ["password"]) confirm!: string;
}

export class UserDto extends OmitType(CreateUserDto, ["password"]) {
  @ApiProperty({ readOnly: true, example: 7 }) id!: number;
}

export class PaginationDto {
  @ApiPropertyOptional({ description: "Counted from one" })
  @IsOptional()
  @Type(() => Number)
  @IsInt()
  @Min(1)
  page: number = 1;
  @ApiPropertyOptional({ example: 20 }) @IsOptional() @Type(() => Number) @IsInt() @Max(100) limit?: number;
}

export class UserFilterDto {
  @ApiPropertyOptional({ enum: Role, enumName: "Role" }) @IsOptional() @IsEnum(Role) role?: Role;
  @ApiPropertyOptional() @IsOptional() @Transform(({ value }) => value === "true") @IsBoolean() active?: boolean;
}

export class UserQueryDto extends IntersectionType(PaginationDto, UserFilterDto) {}

import { ApiExtraModels, ApiProperty, ApiPropertyOptional, getSchemaPath } from "@nestjs/swagger";
import {
  array,
  boolean,
  date,
  integer,
  literal,
  notEmpty,
  positive,
  size,
  string,
  uuid,
  variant,
  when,
} from "@proviso/core";
import { field, rules, schemaOf } from "@proviso/core/classes";
import { creditCard, iban } from "@proviso/core/identifiers";

export class OrderLineDto {
  @ApiProperty({ format: "uuid" }) @field(string(uuid())) sku!: string;
  @ApiProperty({ example: 2 }) @field(integer(positive())) quantity!: number;
}

export class CardDto {
  @ApiProperty({ enum: ["card"] }) @field(literal("card")) kind!: "card";
  @ApiProperty({ description: "Without spaces" }) @field(string(creditCard())) number!: string;
}

export class TransferDto {
  @ApiProperty({ enum: ["transfer"] }) @field(literal("transfer")) kind!: "transfer";
  @ApiProperty() @field(string(iban())) iban!: string;
}

@ApiExtraModels(CardDto, TransferDto)
@rules(when({ gift: true }, { greeting: [notEmpty()] }))
export class CreateOrderDto {
  @ApiProperty({ type: [OrderLineDto] }) @field(array(schemaOf(OrderLineDto), notEmpty())) lines!: OrderLineDto[];

  @ApiProperty({ oneOf: [{ $ref: getSchemaPath(CardDto) }, { $ref: getSchemaPath(TransferDto) }] })
  @field(variant("kind", [schemaOf(CardDto), schemaOf(TransferDto)]))
  payment!: CardDto | TransferDto;

  @ApiProperty() @field(boolean()) gift!: boolean;
  @ApiPropertyOptional({ description: "Needed for a gift" }) @field(string().optional()) greeting?: string;
  @ApiPropertyOptional() @field(date().optional()) deliverAt?: Date;
}

export class CancelOrderDto {
  @ApiPropertyOptional({ example: "Too late" }) @field(string(size({ max: 200 })).optional()) reason?: string;
}

export class OrderSearchDto {
  @ApiPropertyOptional({ description: "The earliest" }) @field(date().optional()) from?: Date;
  @ApiPropertyOptional({ type: [String] }) @field(array(string(uuid())).optional()) sku?: string[];
}

import { ApiExtraModels, ApiProperty, ApiPropertyOptional, getSchemaPath } from "@nestjs/swagger";
import { Type } from "class-transformer";
import {
  ArrayNotEmpty,
  Equals,
  IsBoolean,
  IsCreditCard,
  IsDate,
  IsIBAN,
  IsInt,
  IsNotEmpty,
  IsOptional,
  IsPositive,
  IsString,
  IsUUID,
  MaxLength,
  ValidateIf,
  ValidateNested,
} from "class-validator";

export class OrderLineDto {
  @ApiProperty({ format: "uuid" }) @IsUUID() sku!: string;
  @ApiProperty({ example: 2 }) @IsInt() @IsPositive() quantity!: number;
}

export class CardDto {
  @ApiProperty({ enum: ["card"] }) @Equals("card") kind!: "card";
  @ApiProperty({ description: "Without spaces" }) @IsCreditCard() number!: string;
}

export class TransferDto {
  @ApiProperty({ enum: ["transfer"] }) @Equals("transfer") kind!: "transfer";
  @ApiProperty() @IsIBAN() iban!: string;
}

const subTypes = [
  { name: "card", value: CardDto },
  { name: "transfer", value: TransferDto },
];

@ApiExtraModels(CardDto, TransferDto)
export class CreateOrderDto {
  @ApiProperty({ type: [OrderLineDto] })
  @ArrayNotEmpty()
  @ValidateNested({ each: true })
  @Type(() => OrderLineDto)
  lines!: OrderLineDto[];

  @ApiProperty({ oneOf: [{ $ref: getSchemaPath(CardDto) }, { $ref: getSchemaPath(TransferDto) }] })
  @ValidateNested()
  @Type(() => Object, { discriminator: { property: "kind", subTypes }, keepDiscriminatorProperty: true })
  payment!: CardDto | TransferDto;

  @ApiProperty() @IsBoolean() gift!: boolean;
  @ApiPropertyOptional({ description: "Needed for a gift" })
  @ValidateIf(({ gift }) => gift)
  @IsString()
  @IsNotEmpty()
  greeting?: string;
  @ApiPropertyOptional() @IsOptional() @Type(() => Date) @IsDate() deliverAt?: Date;
}

export class CancelOrderDto {
  @ApiPropertyOptional({ example: "Too late" }) @IsOptional() @MaxLength(200) reason?: string;
}

export class OrderSearchDto {
  @ApiPropertyOptional({ description: "The earliest" }) @IsOptional() @Type(() => Date) @IsDate() from?: Date;
  @ApiPropertyOptional({ type: [String] }) @IsOptional() @IsUUID("all", { each: true }) sku?: string[];
}

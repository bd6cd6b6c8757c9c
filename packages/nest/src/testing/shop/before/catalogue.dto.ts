import { ApiProperty, ApiPropertyOptional, ApiSchema, PartialType } from "@nestjs/swagger";
import { Type } from "class-transformer";
import {
  ArrayMaxSize,
  IsArray,
  IsIn,
  IsMongoId,
  IsNumber,
  IsObject,
  IsOptional,
  IsString,
  IsUrl,
  MaxLength,
  Min,
  ValidateNested,
} from "class-validator";

export class CategoryDto {
  @ApiProperty({ example: "Food" }) @IsString() name!: string;

  @ApiProperty({ type: () => [CategoryDto], description: "Narrower ones" })
  @IsArray()
  @ValidateNested({ each: true })
  @Type(() => CategoryDto)
  children!: CategoryDto[];
}

@ApiSchema({ name: "Money", description: "An amount in one currency" })
export class MoneyDto {
  @ApiProperty({ example: 9.5 }) @IsNumber() @Min(0) amount!: number;
  @ApiProperty({ enum: ["CHF", "EUR"] }) @IsIn(["CHF", "EUR"]) currency!: "CHF" | "EUR";
}

export class CreateProductDto {
  /**
   * As on the label.
   * @example "Rye bread"
   */
  @ApiProperty() @IsString() @MaxLength(80) title!: string;
  @ApiProperty() @ValidateNested() @Type(() => MoneyDto) price!: MoneyDto;
  @ApiProperty({ type: [String], example: ["vegan"] }) @ArrayMaxSize(3) @IsString({ each: true }) tags!: string[];
  @ApiPropertyOptional({ type: [String], format: "uri" }) @IsOptional() @IsUrl({}, { each: true }) images?: string[];

  @ApiPropertyOptional({ type: "object", additionalProperties: true, description: "Whatever the maker says" })
  @IsOptional()
  @IsObject()
  facts?: Record<string, unknown>;
}

export class UpdateProductDto extends PartialType(CreateProductDto) {}

export class ProductParamsDto {
  @ApiProperty({ description: "The product's id", example: "507f1f77bcf86cd799439011" }) @IsMongoId() id!: string;
}

export class ProductPageDto {
  @ApiProperty({ type: [CreateProductDto] }) items!: CreateProductDto[];
  @ApiProperty() total!: number;
}

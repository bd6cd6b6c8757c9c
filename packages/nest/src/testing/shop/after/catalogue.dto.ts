import { ApiProperty, ApiPropertyOptional, ApiSchema } from "@nestjs/swagger";
import { array, check, enumOf, lazy, min, number, record, size, string, unknown, url } from "@proviso/core";
import { classOf, field, schemaOf } from "@proviso/core/classes";
import validator from "validator";

const mongoId = check((text: string) => validator.isMongoId(text), { code: "mongoId", message: "must be an id" });

export class CategoryDto {
  @ApiProperty({ example: "Food" }) @field(string()) name!: string;

  @ApiProperty({ type: () => [CategoryDto], description: "Narrower ones" })
  @field(array(lazy(() => schemaOf(CategoryDto))))
  children!: CategoryDto[];
}

@ApiSchema({ name: "Money", description: "An amount in one currency" })
export class MoneyDto {
  @ApiProperty({ example: 9.5 }) @field(number(min(0))) amount!: number;
  @ApiProperty({ enum: ["CHF", "EUR"] }) @field(enumOf(["CHF", "EUR"])) currency!: "CHF" | "EUR";
}

export class CreateProductDto {
  /**
   * As on the label.
   * @example "Rye bread"
   */
  @ApiProperty() @field(string(size({ max: 80 }))) title!: string;
  @ApiProperty() @field(schemaOf(MoneyDto)) price!: MoneyDto;
  @ApiProperty({ type: [String], example: ["vegan"] }) @field(array(string(), size({ max: 3 }))) tags!: string[];
  @ApiPropertyOptional({ type: [String], format: "uri" }) @field(array(string(url())).optional()) images?: string[];

  @ApiPropertyOptional({ type: "object", additionalProperties: true, description: "Whatever the maker says" })
  @field(record(string(), unknown()).optional())
  facts?: Record<string, unknown>;
}

export class UpdateProductDto extends classOf(schemaOf(CreateProductDto).partial()) {}

export class ProductParamsDto {
  @ApiProperty({ description: "The product's id", example: "507f1f77bcf86cd799439011" })
  @field(string(mongoId))
  id!: string;
}

export class ProductPageDto {
  @ApiProperty({ type: [CreateProductDto] }) items!: CreateProductDto[];
  @ApiProperty() total!: number;
}

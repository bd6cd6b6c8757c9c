import { Body, Controller, Get, Param, Patch, Post, Query } from "@nestjs/common";
import { ApiBody, ApiCreatedResponse, ApiOkResponse } from "@nestjs/swagger";
import {
  CategoryDto,
  CreateProductDto,
  ProductPageDto,
  ProductParamsDto,
  UpdateProductDto,
} from "./before/catalogue.dto.js";
import { CancelOrderDto, CreateOrderDto, OrderSearchDto } from "./before/orders.dto.js";
import {
  ChangePasswordDto,
  CreateUserDto,
  InviteDto,
  UniqueEmailValidator,
  UpdateUserDto,
  UserDto,
  UserQueryDto,
} from "./before/users.dto.js";
import { UserStore } from "./user-store.js";

export const providers = [UserStore, UniqueEmailValidator];

/** It stays as it is while its classes move from class-validator, in `before/`, to Proviso, in `after/`. */
@Controller()
export class ShopController {
  @Post("users") @ApiCreatedResponse({ type: UserDto }) createUser(@Body() user: CreateUserDto) {
    return user;
  }
  @Patch("users") updateUser(@Body() patch: UpdateUserDto) {
    return patch;
  }
  @Get("users") @ApiOkResponse({ type: [UserDto] }) findUsers(@Query() query: UserQueryDto) {
    return query;
  }
  @Post("invitations") invite(@Body() invitation: InviteDto) {
    return invitation;
  }
  @Post("password") @ApiBody({ type: ChangePasswordDto, description: "Ends all sessions" }) changePassword(
    @Body() _change: ChangePasswordDto,
  ) {}
  @Post("categories") createCategory(@Body() category: CategoryDto) {
    return category;
  }
  @Post("products") createProduct(@Body() product: CreateProductDto) {
    return product;
  }
  @Patch("products/:id") updateProduct(@Param() _params: ProductParamsDto, @Body() patch: UpdateProductDto) {
    return patch;
  }
  @Get("products") @ApiOkResponse({ type: ProductPageDto }) findProducts() {}
  @Post("orders") createOrder(@Body() order: CreateOrderDto) {
    return order;
  }
  @Post("cancellations") cancelOrder(@Body() cancellation: CancelOrderDto) {
    return cancellation;
  }
  @Get("orders") findOrders(@Query() search: OrderSearchDto) {
    return search;
  }
}

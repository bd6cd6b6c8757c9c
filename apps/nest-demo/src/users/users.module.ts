import { Module } from "@nestjs/common";
import { UserStore } from "./user-store.js";
import { UsersController } from "./users.controller.js";

@Module({ controllers: [UsersController], providers: [UserStore], exports: [UserStore] })
export class UsersModule {}

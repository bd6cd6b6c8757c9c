import { Module } from "@nestjs/common";
import { UsernameValidator } from "./registration.js";
import { UserStore } from "./user-store.js";
import { UsersController } from "./users.controller.js";

@Module({ controllers: [UsersController], providers: [UserStore, UsernameValidator] })
export class UsersModule {}

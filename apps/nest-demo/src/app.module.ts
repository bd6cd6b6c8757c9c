import { Module } from "@nestjs/common";
import { createValidator } from "@proviso/core";
import de from "@proviso/core/locales/de";
import { ProvisoModule } from "@proviso/nest";
import { FoodController } from "./food/food.controller.js";
import { UsersModule } from "./users/users.module.js";

const ownGerman = {
  locale: "de",
  messages: { "foodCategory.message": "muss {allowed:or} sein", "usernameAvailable.message": "ist bereits vergeben" },
};

@Module({
  imports: [UsersModule, ProvisoModule.forRoot({ validator: createValidator({ bundles: [de, ownGerman] }) })],
  controllers: [FoodController],
})
export class AppModule {}

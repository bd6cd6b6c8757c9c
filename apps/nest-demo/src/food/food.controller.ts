import { Body, Controller, Get, Post, Query } from "@nestjs/common";
import { integer, range } from "@proviso/core";
import { validatePipe } from "@proviso/nest";
// Not `import type`, which would erase the classes. The app would then refuse to start.
import { FridgeFood, PantryFood } from "./food.js";

const Limit = integer(range({ min: 1, max: 100 })).default(20);

const labelled = (food: FridgeFood) => ({ ...food, label: food.label() });

@Controller()
export class FoodController {
  private readonly fridge: FridgeFood[] = [];
  private readonly pantry: PantryFood[] = [];

  @Post("fridge")
  addToFridge(@Body() food: FridgeFood) {
    this.fridge.push(food);
    return labelled(food);
  }

  @Post("pantry")
  addToPantry(@Body() food: PantryFood) {
    this.pantry.push(food);
    return labelled(food);
  }

  @Get("fridge")
  listFridge(@Query("limit", validatePipe(Limit)) limit: number) {
    return this.fridge.slice(0, limit).map(labelled);
  }

  @Get("pantry")
  listPantry(@Query("limit", validatePipe(Limit)) limit: number) {
    return this.pantry.slice(0, limit).map(labelled);
  }
}

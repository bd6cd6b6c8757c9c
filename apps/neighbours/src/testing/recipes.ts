export async function setup() {
  await import("../../extract-recipes.js");
}

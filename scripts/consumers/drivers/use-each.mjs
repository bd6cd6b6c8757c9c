// Runs the consumers that the arguments name, and prints the name of each that ends well.
import process from "node:process";

for (const file of process.argv.slice(2)) {
  const { use } = await import(`./${file}`);
  await use();
  console.log(file);
}

// Runs each adapter from one folder with the declarations from another, and prints the name of each that ends well:
// use-copies.mjs <the adapters' folder> <the declarations' folder> <adapters>
import process from "node:process";

const [ours, theirs, ...adapters] = process.argv.slice(2);
const { use } = await import(`./${ours}/use.js`);
const application = await import(`./${theirs}/declared.js`);
for (const adapter of adapters) {
  const { open } = await import(`./${ours}/${adapter}.js`);
  await use(open, application);
  console.log(adapter);
}

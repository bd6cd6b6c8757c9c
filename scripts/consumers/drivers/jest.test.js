const { consumers, specifiers } = require("./subjects.json");

test.each(specifiers)("%s loads from its CommonJS build", (specifier) => {
  expect(require.resolve(specifier)).toMatch(/dist[\\/]commonjs/);
  expect(Object.keys(require(specifier))).not.toEqual([]);
});

test.each(consumers)("the consumer %s runs", (name) => require(`./${name}.ts`).use(), 60_000);

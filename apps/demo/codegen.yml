schema: src/rules/food.graphql
errorsOnly: true
generates:
  src/rules/food.generated.ts:
    plugins: ["@proviso/graphql/codegen"]
    config:
      importFrom: ./food-constraints.js

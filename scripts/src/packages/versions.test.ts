import { expect, test } from "vitest";
import { currentVersions, lowestVersions } from "./versions.js";

const manifests = [
  { name: "@proviso/core", dependencies: { parser: "^21.3.4" } },
  {
    name: "@proviso/web",
    peerDependencies: { "@proviso/core": ">=0.1.0 <1", server: "^4.18.0 || ^5", "@trpc/server": ">=11.4.0" },
    devDependencies: { server: "^5.3.0", vitest: "^4.1.0" },
  },
];

test("the lowest versions hold the floor of each alternative of each range", () => {
  expect(lowestVersions(manifests)).toEqual([
    { parser: "21.3.4", server: "4.18.0", "@trpc/server": "11.4.0", "@trpc/client": "11.4.0" },
    { parser: "21.3.4", server: "5.0.0", "@trpc/server": "11.4.0", "@trpc/client": "11.4.0" },
  ]);
});

test("two ranges for one package are refused, since only one floor could be installed", () => {
  expect(() => lowestVersions([...manifests, { name: "@proviso/other", dependencies: { parser: "^21.0.0" } }])).toThrow(
    "@proviso/other asks for parser ^21.0.0, and another package for ^21.3.4: state one range",
  );
});

test("the current versions are the peers, as the packages' own tests have them", () => {
  expect(currentVersions(manifests)).toEqual({
    server: "^5.3.0",
    "@trpc/server": ">=11.4.0",
    "@trpc/client": ">=11.4.0",
  });
});

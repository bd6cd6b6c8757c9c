// bundle.ts makes the first two.

declare module "virtual:playground" {
  export const languages: readonly string[];
  export const compiler: string;
  export const runner: string;
}

declare module "virtual:bundles" {
  const bundles: readonly import("@proviso/core").Bundle[];
  export default bundles;
}

declare module "*?raw" {
  const text: string;
  export default text;
}

declare module "*.css";

import { defineConfig } from "vitest/config";

// Vite compiles decorators only in the older dialect. The benchmark itself runs what tsc makes of them.
export default defineConfig({ oxc: { decorator: { legacy: true } } });

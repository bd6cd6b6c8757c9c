import { project } from "../../testing/src/project.ts";

// Vite compiles decorators only in the older dialect. The benchmark itself runs what tsc makes of them.
export default project(import.meta.dirname, { oxc: { decorator: { legacy: true } } });

import { project } from "../testing/src/project.ts";

export default project(import.meta.dirname);

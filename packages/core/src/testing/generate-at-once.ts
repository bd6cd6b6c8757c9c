import { generation } from "../engine/walker.js";

// Most tests run a schema once, which would otherwise leave them all to the closures.
generation.afterWalks = 0;

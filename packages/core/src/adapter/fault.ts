import { DefinitionError, ReturnValueError, ValidatorError } from "../errors.js";

/** Whether an error of Proviso's is the server's mistake, which a client must not see. A refusal is not. */
export const isFault = (error: unknown): boolean =>
  error instanceof ValidatorError || error instanceof ReturnValueError || error instanceof DefinitionError;

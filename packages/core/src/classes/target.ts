import { invalidDefinition } from "../errors.js";
import { type Declarations, metadataKey, openDeclarations } from "./declarations.js";

// TypeScript gives standard decorators their metadata only if this symbol exists before the class is evaluated.
if (!("metadata" in Symbol)) {
  Reflect.defineProperty(Symbol, "metadata", { value: metadataKey(), writable: true, configurable: true });
}

/** What a decorator has been put on. */
interface Target {
  readonly kind: "class" | "field" | "method" | "getter" | "parameter";
  readonly name: string | symbol | undefined;
  /** It is static, `#private`, or named by a symbol, so no input can have it. */
  readonly isOutOfReach: boolean;
  readonly owner: object | undefined;
}

export const isStandardCall = (args: readonly unknown[]): args is [unknown, DecoratorContext] =>
  typeof args[1] === "object" && args[1] !== null;

function standardTarget(context: DecoratorContext): Target {
  const { kind, name, metadata } = context;
  return {
    kind: kind === "accessor" || kind === "setter" ? "field" : kind,
    name,
    isOutOfReach: kind !== "class" && (context.static || context.private || typeof name !== "string"),
    owner: metadata,
  };
}

function experimentalTarget(on: object, name?: string | symbol, descriptor?: PropertyDescriptor | number): Target {
  if (typeof descriptor === "number")
    return { kind: "parameter", name: "a parameter", isOutOfReach: true, owner: undefined };
  if (name === undefined) return { kind: "class", name, isOutOfReach: false, owner: Reflect.get(on, "prototype") };
  const isMethod = typeof descriptor?.value === "function";
  return {
    kind: isMethod ? "method" : descriptor?.get && !descriptor.set ? "getter" : "field",
    name,
    isOutOfReach: typeof on === "function" || typeof name !== "string",
    owner: on,
  };
}

/** Reads a decorator's arguments, as standard decorators or as `experimentalDecorators` pass them. */
export function targetOf(decorator: string, args: readonly unknown[]): Target {
  if (isStandardCall(args)) return standardTarget(args[1]);
  if (Object(args[0]) !== args[0]) invalidDefinition(`${decorator} is a decorator: put it in a class`);
  return experimentalTarget(...(args as Parameters<typeof experimentalTarget>));
}

/** The name of the field that a decorator is on. */
export function fieldNameOf(decorator: string, { kind, name, isOutOfReach }: Target): string {
  if (kind === "field" && !isOutOfReach) return name as string;
  const mend =
    kind === "getter"
      ? "put it on a field or a setter, or check a computed value with @rules(check(…)) on the class"
      : kind === "method" || kind === "parameter"
        ? "put it on a field, or use @checked for a method and its parameters"
        : "put it on a field that is not static, #private or named by a symbol";
  return invalidDefinition(`${decorator} cannot go on ${kind === "class" ? "a class" : String(name)}: ${mend}`);
}

export function declarationsAt(decorator: string, { owner }: Target): Declarations {
  if (!owner) invalidDefinition(`${decorator} needs decorator metadata, which this compiler or runtime does not give`);
  return openDeclarations(owner, decorator);
}

// The metadata that @nestjs/swagger's decorators leave. Proviso writes over some of it, and keeps what was declared.

export const KEY = {
  consumes: "swagger/apiConsumes",
  excluded: "swagger/apiExcludeEndpoint",
  extensions: "swagger/apiExtension",
  extraModels: "swagger/apiExtraModels",
  hidden: "swagger/apiModelPropertyHidden",
  parameters: "swagger/apiParameters",
  property: "swagger/apiModelProperties",
  propertyNames: "swagger/apiModelPropertiesArray",
  responses: "swagger/apiResponse",
  schema: "swagger/apiSchema",
} as const;

/** What a decorator such as `@ApiProperty` or `@ApiQuery` was given. */
export type Options = Readonly<Record<string, unknown>>;

const keptKey = (key: string) => `proviso:${key}`;

// `Reflect` takes undefined for "no property", though its types do not say so.
const on = (property: string | undefined) => property as string;

export function declaredOn<T>(key: string, target: object, property?: string): T | undefined {
  const isOverwritten = Reflect.hasOwnMetadata(keptKey(key), target, on(property));
  return Reflect.getOwnMetadata(isOverwritten ? keptKey(key) : key, target, on(property));
}

/** On the target, or else on the nearest parent. */
export function declared<T>(key: string, target: object | null, property?: string): T | undefined {
  if (!target) return undefined;
  return declaredOn<T>(key, target, property) ?? declared<T>(key, Object.getPrototypeOf(target), property);
}

export function overwrite(key: string, value: unknown, target: object, property?: string): void {
  Reflect.defineMetadata(keptKey(key), declaredOn(key, target, property), target, on(property));
  Reflect.defineMetadata(key, value, target, on(property));
}

/** What the compiler plugin says about a class's own members. */
export function fromPlugin(Class: object): Readonly<Record<string, Options | undefined>> | undefined {
  const FACTORY = "_OPENAPI_METADATA_FACTORY";
  return Object.hasOwn(Class, FACTORY) ? Reflect.get(Class, FACTORY).call(Class) : undefined;
}

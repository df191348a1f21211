// A caller's object may be an instance of a class, whose getters neither a spread nor `for…in` sees.

/** Whether a value is an object with members, from any realm: no array, `Map`, bytes or promise. */
export function isObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Whether a value is an object of no class, from any realm. */
export function isPlain(value: unknown): value is Readonly<Record<string, unknown>> {
  if (!isObject(value)) return false;
  const prototype = Reflect.getPrototypeOf(value);
  return prototype === null || Reflect.getPrototypeOf(prototype) === null;
}

function inheritedNames(object: object): string[] {
  const prototype = Reflect.getPrototypeOf(object);
  // This tells `Object.prototype` of any realm.
  if (!prototype || Object.hasOwn(prototype, 'isPrototypeOf')) return [];
  const names = Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor');
  return [...names, ...inheritedNames(prototype)];
}

/** The names of an object's members, with those of its class and of the objects that it extends. */
export function memberNames(object: object): string[] {
  const own = Object.keys(object);
  const inherited = inheritedNames(object);
  return inherited.length > 0 ? [...own, ...inherited] : own;
}

/**
 * A view of `base` in which some members are replaced. Unlike a spread, it keeps those that `base`
 * inherits. It is for reading members by name, and cannot be spread itself.
 *
 * @example
 * const inner = withChanges(options, { detachedPayload: undefined });
 */
export function withChanges<Base extends object, Changes extends object>(
  base: Base,
  changes: Changes,
): Omit<Base, keyof Changes> & Changes;
export function withChanges(base: object, changes: object): object {
  return new Proxy(changes, {
    get: (_, name): unknown => Reflect.get(Object.hasOwn(changes, name) ? changes : base, name),
  });
}

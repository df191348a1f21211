// A caller's object may be an instance of a class, whose getters neither a spread nor `for…in` sees.

/** Whether a value is an object with members, from any realm: no array, `Map`, bytes or promise. */
export function isObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function inheritedNames(object: object): string[] {
  const prototype = Reflect.getPrototypeOf(object);
  // This tells `Object.prototype` of any realm.
  if (!prototype || Object.hasOwn(prototype, 'isPrototypeOf')) return [];
  return [...Object.getOwnPropertyNames(prototype), ...inheritedNames(prototype)];
}

/** The names of an object's members, with those of its class and of the objects that it extends. */
export function memberNames(object: object): string[] {
  return [...Object.keys(object), ...inheritedNames(object)].filter(
    (name) => name !== 'constructor',
  );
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

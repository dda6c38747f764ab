/**
 * Replaces a method on one object, and gives the original, bound to that object. The replacement
 * inherits from it, so that a method which is a test's mock function keeps its members.
 */
export function intercept<
  Name extends string,
  Target extends Record<Name, (...args: never[]) => unknown>,
>(
  target: Target,
  name: Name,
  replacement: (...args: Parameters<Target[Name]>) => ReturnType<Target[Name]>,
): Target[Name] {
  const method = target[name];
  // Neither step changes the signature, which TypeScript cannot see of a generic one.
  target[name] = Object.setPrototypeOf(replacement, method) as Target[Name];
  return method.bind(target) as Target[Name];
}

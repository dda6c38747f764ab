/**
 * Replaces a method on one object, and gives the original, bound to that object. The replacement is
 * a proxy, so that a method which is a test's mock function keeps its members.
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
  target[name] = new Proxy(method, {
    apply: (_method, _self, args: Parameters<Target[Name]>) => replacement(...args),
  });
  // Binding changes nothing in the signature, which TypeScript cannot see of a generic one.
  return method.bind(target) as Target[Name];
}

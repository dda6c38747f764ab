/** `@lookupCompare`. */
import { wholeList } from '../indexes/keys.js';

type Comparison = (value: unknown) => unknown;

/**
 * Makes values match when a pure function gives the same for both. It is applied to each item of a
 * list. Where it throws, or gives null, there is no key.
 */
export function compareBy<Value>(normalize: (value: Value) => unknown): Comparison {
  const compare: Comparison = (value) => {
    if (Array.isArray(value)) return wholeList(value.map(compare));
    try {
      // The generated module names the scalar types of the argument and the field.
      return value == null ? null : (normalize(value as Value) ?? null);
    } catch {
      return null;
    }
  };
  return compare;
}

/** Only ASCII letters are folded, since servers fold the others differently. */
export const ignoreCase: Comparison = /* @__PURE__ */ compareBy((value) =>
  typeof value === 'string' ? value.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : value,
);

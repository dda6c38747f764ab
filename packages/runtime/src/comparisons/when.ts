/** `@lookupWhen`. */
import type { Arguments } from '../definitions.js';
import { isSame } from '../indexes/keys.js';

/** Makes a lookup apply only to the calls that have these values. */
export function whenArguments(values: Arguments): (args: Arguments) => Arguments | undefined {
  const wanted = Object.entries(values);
  return (args) =>
    wanted.every(([name, value]) => isSame(args[name] ?? null, value))
      ? Object.fromEntries(
          Object.entries(args).filter(([name]) => !Object.keys(values).includes(name)),
        )
      : undefined;
}

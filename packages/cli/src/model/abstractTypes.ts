import { orNothing, unique } from '../collections.js';
import type { NamedType, Schema } from '../schema/Schema.js';
import type { AbstractType } from './model.js';

/**
 * The abstract types that Relay asks a lookup's answer about, whatever the query selects: the
 * result's own, and `Node`, on which relay-compiler selects the ID of a union or an interface.
 */
export function abstractTypesOf(
  schema: Schema,
  result: NamedType,
  answers: readonly string[],
): AbstractType[] | undefined {
  const abstractTypes = unique(['Node', result.name])
    .map((name) => schema.type(name))
    .filter(({ kind }) => kind === 'interface' || kind === 'union')
    .flatMap((type) => {
      const except = answers.filter((answer) => !schema.isPossibleType(type, answer));
      if (except.length === answers.length) return [];
      return { name: type.name, except: orNothing(except) };
    });
  return orNothing(abstractTypes);
}

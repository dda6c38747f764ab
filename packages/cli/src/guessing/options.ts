/** The optional arguments of a field that are no part of its key. */
import { Kind, type InputValueDefinitionNode } from 'graphql/language/index.js';
import { namesOf } from '../schema/typeNodes.js';
import type { Candidate } from './evidence.js';
import { phrase, quoted } from './names.js';
import type { Doubts } from './suggestion.js';
import { aspectOf, harmOf, variantsIn } from './variants.js';

/** As with `followRenames: Boolean = true`, leaving it out finds all that any call finds. */
export function isWideByDefault({ name, defaultValue }: InputValueDefinitionNode): boolean {
  return (
    /^(follow|include) /.test(phrase(name.value)) &&
    defaultValue?.kind === Kind.BOOLEAN &&
    defaultValue.value
  );
}

/** Names the trap in optional arguments of the field itself. */
export function doubtsAboutOptions(
  { schema, record }: Candidate,
  options: readonly InputValueDefinitionNode[],
): Doubts {
  const variants = options.filter((option) => aspectOf(schema, option));
  const others = options.filter((option) => !variants.includes(option));
  return [
    variants.length > 0 &&
      `A cached ${record.name} may have been fetched with another ${quoted(namesOf(variants), 'or')}, so this can give ${harmOf(variantsIn(schema, variants))}.`,
    others.length > 0 &&
      `Check that ${quoted(namesOf(others), 'or')} never changes which ${record.name} is found.`,
  ];
}

/**
 * Guesses which fields of a schema are lookups. A wrong declaration can give a wrong record, so a
 * guess has a doubt unless the evidence shows what its key is, that it is unique, and whose it is.
 */
import { append } from '../collections.js';
import type { Surroundings } from '../model/context.js';
import { isComposite, type FieldOnType, type NamedType } from '../schema/Schema.js';
import { listDepth } from '../schema/typeNodes.js';
import { guessBatch } from './batch.js';
import type { AppEvidence, Evidence } from './evidence.js';
import { doubtsAboutFeeders } from './feeders.js';
import { guessFilter } from './filter.js';
import { findLists, listOf } from './lists.js';
import { findOtherForms } from './otherForms.js';
import { findCopiesOfRoot, withScope } from './scope.js';
import { guessSingle } from './single.js';
import { withDoubts, type Guess } from './suggestion.js';
import { doubtsAboutKey } from './uniqueness.js';

export function guessLookups(surroundings: Surroundings, app: AppEvidence): Guess[] {
  const { schema } = surroundings;
  const evidence = {
    ...app,
    ...surroundings,
    otherForms: findOtherForms(surroundings),
    lists: findLists(surroundings),
    copiesOfRoot: findCopiesOfRoot(surroundings),
  };
  const byRecord = new Map<NamedType, Guess[]>();
  for (const target of schema.objectFields()) {
    if (!target.field.arguments?.length || schema.isWriteRoot(target.owner.name)) continue;
    const guess = guessField(evidence, target);
    if (guess) append(byRecord, guess.record, guess);
  }
  return [...byRecord.values()].flatMap((siblings) =>
    siblings.map((guess) => {
      const others = siblings.filter((each) => each !== guess && each.directive === 'lookup');
      const scoped = withScope(guess, others);
      return withDoubts(scoped, ...doubtsAboutKey(scoped, others), ...doubtsAboutFeeders(scoped));
    }),
  );
}

function guessField(evidence: Evidence, target: FieldOnType): Guess | undefined {
  const { type } = target.field;
  const list = listOf(evidence, target.field);
  const candidate = { ...evidence, ...target, record: list?.record ?? evidence.schema.type(type) };
  if (!isComposite(candidate.record)) return undefined;
  if (!listDepth(type)) return list ? guessFilter(candidate, list.wrapper) : guessSingle(candidate);
  return list && (guessBatch(candidate) ?? guessFilter(candidate));
}

/**
 * Guesses which fields of a schema are lookups. A wrong declaration can give a wrong record, so a
 * guess has a doubt unless the evidence shows what its key is, that it is unique, and whose it is.
 */
import { append } from '../collections.js';
import type { Conventions } from '../config/project.js';
import type { FieldOnType, NamedType, Schema } from '../schema/Schema.js';
import { guessBatch } from './batch.js';
import { doubtAboutCopies } from './copies.js';
import type { AppEvidence, Evidence } from './evidence.js';
import { doubtsAboutFeeders } from './feeders.js';
import { guessFilter } from './filter.js';
import { prefersRowIDs } from './ids.js';
import { listOf } from './lists.js';
import { findOtherForms } from './otherForms.js';
import { withScope } from './scope.js';
import { guessSingle } from './single.js';
import { withDoubts, type Guess } from './suggestion.js';
import { doubtsAboutKey } from './uniqueness.js';

export function guessLookups(schema: Schema, conventions: Conventions, app: AppEvidence): Guess[] {
  const evidence = {
    ...app,
    schema,
    conventions,
    otherForms: findOtherForms({ schema, conventions }),
    prefersRowIDs: prefersRowIDs(schema),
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
      const scoped = withScope(evidence, guess, others);
      return withDoubts(
        scoped,
        ...doubtsAboutKey(evidence, scoped, others),
        ...doubtsAboutFeeders(evidence, scoped),
        doubtAboutCopies(evidence, scoped),
      );
    }),
  );
}

function guessField(evidence: Evidence, target: FieldOnType): Guess | undefined {
  const list = listOf(evidence, target.field);
  if (!list) return guessSingle(evidence, target);
  const batch = list.isPlain ? guessBatch(evidence, target, list.record) : undefined;
  return batch ?? guessFilter(evidence, target, list);
}

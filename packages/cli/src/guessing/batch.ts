import type { FieldOnType, NamedType } from '../schema/Schema.js';
import { argumentsOf, isRequired, itemType, listDepth } from '../schema/typeNodes.js';
import { readArgument } from './arguments.js';
import type { Evidence } from './evidence.js';
import { isCategory } from './fields.js';
import { strengthOf } from './identifiers.js';
import { isPaging } from './lists.js';
import { withDoubts, type Guess } from './suggestion.js';
import { aspectOf, doubtsAboutOptions } from './variants.js';

/** A list that takes a list of keys, as `posts(ids:)` does. */
export function guessBatch(
  evidence: Evidence,
  target: FieldOnType,
  record: NamedType,
): Guess | undefined {
  const { schema } = evidence;
  const [node, ...others] = argumentsOf(target.field).filter(
    (arg) => !isPaging(arg) && (isRequired(arg) || listDepth(arg.type)),
  );
  const type = node && itemType(node.type);
  if (!node || !type || others.length || isCategory(schema, node)) return undefined;
  const key = node.name.value.replace(/s$/, '');
  const item = readArgument(evidence, target, record, {
    ...node,
    type,
    name: { ...node.name, value: key },
  });
  if (!item?.paths.every((path) => strengthOf(evidence, record, path))) return undefined;

  // The specification of global object identification fixes what `nodes(ids:)` returns.
  const isStandard =
    target.field.name.value === 'nodes' &&
    record.name === 'Node' &&
    key === evidence.conventions.idField;
  const guess: Guess = {
    ...target,
    record,
    directive: 'lookupBatch',
    args: [{ node, paths: item.paths, map: item.map ?? key }],
  };
  const variants = argumentsOf(target.field).filter((arg) => aspectOf(schema, arg));
  return withDoubts(
    guess,
    !isStandard && `Check that it returns exactly one result for each ${key}, in order.`,
    ...doubtsAboutOptions(schema, record, variants),
  );
}

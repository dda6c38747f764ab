import { argumentsOf, isRequired, itemType, listDepth } from '../schema/typeNodes.js';
import { readArgument } from './arguments.js';
import type { Candidate } from './evidence.js';
import { isCategory } from './fields.js';
import { strengthOf } from './identifiers.js';
import { isPaging } from './lists.js';
import { doubtsAboutOptions } from './options.js';
import { withDoubts, type Guess } from './suggestion.js';
import { aspectOf } from './variants.js';

/** A list that takes a list of keys, as `posts(ids:)` does. */
export function guessBatch(candidate: Candidate): Guess | undefined {
  const { schema, conventions, field, record } = candidate;
  const [node, ...others] = argumentsOf(field).filter(
    (arg) => !isPaging(arg) && (isRequired(arg) || listDepth(arg.type)),
  );
  const type = node && itemType(node.type);
  if (!node || !type || others.length || isCategory(schema, node)) return undefined;
  const key = node.name.value.replace(/s$/, '');
  const item = readArgument(candidate, { ...node, type, name: { ...node.name, value: key } });
  if (!item?.paths.every((path) => strengthOf(candidate, path))) return undefined;

  // The specification of global object identification fixes what `nodes(ids:)` returns.
  const isStandard =
    field.name.value === 'nodes' && record.name === 'Node' && key === conventions.idField;
  const args = [{ node, paths: item.paths, map: item.map ?? key }];
  const variants = argumentsOf(field).filter((arg) => aspectOf(schema, arg));
  return withDoubts(
    { ...candidate, directive: 'lookupBatch', args },
    !isStandard && `Check that it returns exactly one result for each ${key}, in order.`,
    ...doubtsAboutOptions(candidate, variants),
  );
}

/** The indexes of `@lookupIndex`. */
import { intersect } from '../collections.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import { SelectionError } from '../selection/ast.js';
import { inString } from '../selection/inString.js';
import { parsePaths } from '../selection/parse.js';
import { startAt, walkToValue } from '../selection/walk.js';
import type { Context } from './context.js';
import type { IndexDeclaration } from './declarations.js';
import { toKeyField } from './keyFields.js';
import { isUsableName } from './names.js';

export function buildIndex(
  { schema, indexes }: Context,
  { owner, fields, name }: IndexDeclaration,
): void {
  if (name && !isUsableName(name.value)) {
    fail('LOOKUP_INDEX_INVALID', {
      message: `${JSON.stringify(name.value)} cannot be the name of an export.`,
      fix: 'Use letters, digits and underscores, and no reserved word: "RecordsByTag", say.',
      location: locateNode(name),
    });
  }
  const start = startAt(schema, owner);
  let { root } = start;
  const key = inString(fields, 'LOOKUP_INDEX_INVALID', (text) =>
    parsePaths(text).map((entry) => {
      const end = walkToValue(schema, start, entry, {
        message: 'This is a list, and an index holds one value for each record.',
        fix: 'Index a field that is not a list, or filter the result of getAllByType.',
      });
      if (end.root !== start.root) {
        root = { name: end.root.name, types: intersect(root.types, end.root.types) };
        if (!root.types.length) {
          throw new SelectionError(
            'No type meets this condition and the ones before it.',
            entry,
            'Declare one index for each type.',
          );
        }
      }
      return toKeyField(schema, end);
    }),
  );
  indexes.obtain(root, key, locateNode(fields), name?.value);
}

/** Reads `@lookupScope`. */
import type { StringValueNode } from 'graphql/language/index.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import type { NamedType, Schema } from '../schema/Schema.js';
import { listDepth } from '../schema/typeNodes.js';
import { SelectionError } from '../selection/ast.js';
import { inString } from '../selection/inString.js';
import { parsePaths } from '../selection/parse.js';
import { walk, type Position } from '../selection/walk.js';
import type { LookupDeclaration } from './declarations.js';
import { isSet, stringArgument } from './directives.js';

/** Refuses a scope that says nothing, contradicts itself, or does not suit the lookup. */
export function checkScope(schema: Schema, { scope, owner, kind }: LookupDeclaration): void {
  if (!scope) return;
  const containers = stringArgument(scope, 'in');
  const narrowing = stringArgument(scope, 'field') ?? containers;
  const reject = (message: string, fix: string, node = narrowing ?? scope): never =>
    fail('LOOKUP_SCOPE_INVALID', { message, fix, location: locateNode(node) });

  if (!narrowing && !isSet(scope, 'global')) {
    reject('This scope says nothing.', 'Give it `field`, `in` or `global: true`, or remove it.');
  }
  if (narrowing && isSet(scope, 'global')) {
    reject('A global lookup is not narrowed to its parent.', 'Remove this, or `global`.');
  }
  if (narrowing && owner.name === schema.roots.query) {
    inString(narrowing, 'LOOKUP_SCOPE_INVALID', (text) => {
      throw new SelectionError(
        'A lookup on the query root has no parent to be scoped by.',
        { start: 0, end: text.length },
        'Remove @lookupScope.',
      );
    });
  }
  if (containers && kind === 'lookupAll') {
    reject(
      'A @lookupAll cannot be scoped by the lists that hold its records.',
      'Use `field`, with the path from a record back to the parent.',
      containers,
    );
  }
}

/** The path of `@lookupScope(field:)`, from the result back to the parent. */
export function linkToParent(
  schema: Schema,
  parent: NamedType,
  link: StringValueNode,
  start: Position,
): Position {
  return inString(link, 'LOOKUP_SCOPE_INVALID', (text) => {
    const [entry, second] = parsePaths(text);
    if (!entry || second) {
      throw new SelectionError(
        'A scope is a single path.',
        second ?? { start: 0, end: text.length },
        'Keep the path that leads to the parent.',
      );
    }
    const end = walk(schema, start, entry.path);
    if (!end.fieldTypes.some((type) => schema.overlap(schema.type(type), parent))) {
      throw new SelectionError(
        `This leads to \`${end.scope.name}\`, but the parent is \`${parent.name}\`.`,
        entry,
        `Give the path from the result to its \`${parent.name}\`.`,
      );
    }
    if (end.fieldTypes.some(listDepth)) {
      throw new SelectionError(
        'This is a list, and `field` must lead to one parent.',
        entry,
        'Name the fields of the parent that hold the result with `in`, in place of `field`.',
      );
    }
    return end;
  });
}

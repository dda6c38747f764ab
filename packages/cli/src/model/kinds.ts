/** What each kind of lookup asks of its result and its arguments. */
import { print, type InputValueDefinitionNode } from 'graphql/language/index.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import { isComposite } from '../schema/Schema.js';
import { findNamed, listDepth } from '../schema/typeNodes.js';
import type { Context } from './context.js';
import { coordinateOf, type LookupDeclaration } from './declarations.js';
import { filterShape } from './filters.js';
import { buildList } from './lists.js';
import type { Shape } from './shape.js';

export function shapeOf(context: Context, declaration: LookupDeclaration): Shape {
  const { field, written, kind, args } = declaration;
  // In the order in which they were declared, which names the index.
  const declared = [...args]
    .filter(([, { when }]) => !when)
    .flatMap(([name]) => findNamed(field.arguments, name) ?? []);
  if (!declared.length && kind !== 'lookupAll') {
    context.reporter.report('LOOKUP_MUST_HAVE_ARGUMENTS', {
      message: `\`${coordinateOf(declaration)}\` has no arguments${args.size ? ' without @lookupWhen' : ''}, so it has no key.`,
      fix: `Declare the arguments that identify the record, or remove @${kind}.`,
      location: locateNode(written.name),
    });
  }
  const record = context.schema.type(field.type);
  if (!isComposite(record)) {
    fail('LOOKUP_RETURNS_LEAF', {
      message: `\`${coordinateOf(declaration)}\` returns \`${print(field.type)}\`, which is not a record.`,
      fix: `Remove @${kind}. A lookup returns an object type, an interface or a union.`,
      location: locateNode(written.type),
    });
  }
  if (kind === 'lookupAll') {
    return { record, keyArguments: declared, all: buildList(context, declaration) };
  }
  if (kind === 'lookupFilter') return filterShape(context, declaration, declared);
  if (kind === 'lookupBatch') {
    return { record, keyArguments: declared, batch: batchArgument(declaration, declared) };
  }
  if (listDepth(field.type)) {
    fail('LOOKUP_RETURNS_LIST', {
      message: `\`${coordinateOf(declaration)}\` returns a list, but a @lookup finds one record.`,
      fix: 'Use @lookupBatch for one result per key, or @lookupFilter for a list filtered by a key.',
      location: locateNode(written.type),
    });
  }
  return { record, keyArguments: declared };
}

function batchArgument(
  declaration: LookupDeclaration,
  declared: readonly InputValueDefinitionNode[],
): string {
  const { field, written } = declaration;
  if (listDepth(field.type) !== 1) {
    fail('LOOKUP_BATCH_INVALID', {
      message: `\`${coordinateOf(declaration)}\` returns \`${print(field.type)}\`, but a batch returns a flat list.`,
      fix: 'Use @lookup for a field that returns one record.',
      location: locateNode(written.type),
    });
  }
  const [list, ...others] = declared.filter(({ type }) => listDepth(type));
  if (!list || others.length) {
    fail('LOOKUP_BATCH_INVALID', {
      message: `A batch takes exactly one list of keys, and \`${coordinateOf(declaration)}\` takes ${list ? others.length + 1 : 'none'}.`,
      fix: 'Restate the field with one list argument, or use @lookupFilter.',
      location: locateNode(written.name),
    });
  }
  return list.name.value;
}

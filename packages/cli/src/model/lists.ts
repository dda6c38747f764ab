/** `@lookupAll`: client fields that list the cached records. */
import { print, type StringValueNode } from 'graphql/language/index.js';
import { append } from '../collections.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import type { NamedType, Schema } from '../schema/Schema.js';
import { listDepth } from '../schema/typeNodes.js';
import { inString } from '../selection/inString.js';
import { parseOrderings } from '../selection/parse.js';
import { startAt, walkToValue } from '../selection/walk.js';
import type { Context } from './context.js';
import { coordinateOf, type LookupDeclaration } from './declarations.js';
import { stringArgument } from './directives.js';
import type { ListModel } from './model.js';

export function buildList(context: Context, declaration: LookupDeclaration): ListModel {
  const { schema, clientFiles } = context;
  const { field, written, directive } = declaration;
  if (!clientFiles.has(field.loc?.source.name ?? '')) {
    fail('LOOKUP_ALL_INVALID', {
      message: `\`${coordinateOf(declaration)}\` is a field of the server, and a cache cannot know that its list is whole.`,
      fix: 'Declare a field of another name in a client schema extension (`schemaExtensions` in the Relay config).',
      location: locateNode(directive),
    });
  }
  if (listDepth(field.type) !== 1) {
    fail('LOOKUP_ALL_INVALID', {
      message: `\`${coordinateOf(declaration)}\` returns \`${print(field.type)}\`, but @lookupAll gives a flat list.`,
      fix: 'Return a list of records, or use @lookup for one record.',
      location: locateNode(written.type),
    });
  }
  const record = schema.type(field.type);
  const orderBy = stringArgument(directive, 'orderBy');
  return {
    types: schema.possibleTypes(record),
    orderBy: orderBy && readOrderings(schema, record, orderBy),
    clientFields: findClientFields(context),
  };
}

/** The root's are left out, since no member leads to it. */
function findClientFields({ schema, clientFiles }: Context): ListModel['clientFields'] {
  const fields = new Map<string, string[]>();
  for (const { owner, field } of schema.objectFields()) {
    const isClient = clientFiles.has(field.loc?.source.name ?? '');
    if (isClient && owner.name !== schema.roots.query) append(fields, owner.name, field.name.value);
  }
  return Object.fromEntries(fields);
}

function readOrderings(
  schema: Schema,
  record: NamedType,
  orderBy: StringValueNode,
): ListModel['orderBy'] {
  const start = startAt(schema, record);
  return inString(orderBy, 'LOOKUP_ALL_INVALID', (text) =>
    parseOrderings(text).map(({ entry, isDescending }) => {
      const end = walkToValue(schema, start, entry, {
        message: 'This is a list, and records are ordered by single values.',
        fix: 'Order by a field that is not a list.',
      });
      return {
        path: end.root === start.root ? end.steps : [end.root.types, ...end.steps],
        isDescending: isDescending || undefined,
      };
    }),
  );
}

/** Which parents a lookup answers for, and with which of the records that have its key. */
import { unique } from '../collections.js';
import { fail, type Details } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import type { Schema } from '../schema/Schema.js';
import { chainTo, hasChain, otherWayTo } from './chains.js';
import { findContainers, namedContainers } from './containers.js';
import type { Context } from './context.js';
import { coordinateOf, type Assignment, type LookupDeclaration } from './declarations.js';
import { stringArgument } from './directives.js';
import { ROOT_TYPE, type ContainerModel, type KeyModel, type LookupModel } from './model.js';
import { haveGlobalIDs } from './node.js';
import type { Shape } from './shape.js';

type Parents = Pick<LookupModel, 'parentTypes' | 'parentPath' | 'within'>;

const WAYS_TO_SCOPE = `Say which records are a parent's own. Add @lookupScope(in: "…") with the fields of the parent that hold them, @lookupScope(field: "…") with the path from the result back to the parent, or @lookupScope(global: true) if every parent gives the same answer.`;

export function resolveParents(
  context: Context,
  declaration: Assignment,
  shape: Shape,
  keys: readonly KeyModel[],
): Parents {
  const { schema } = context;
  const { owner, scope, types } = declaration;
  if (schema.isWriteRoot(owner.name) && !hasChain(schema, owner.name)) {
    refuseUnreachable(
      schema,
      declaration,
      'Remove the declaration. Only queries are answered from the cache.',
    );
  }
  if (!scope && !shape.all) return defaultParents(context, declaration, shape, keys);
  const names = stringArgument(scope, 'in');
  return {
    parentTypes: storedTypes(schema, types),
    within: names && namedContainers(context, types, shape.record, names),
  };
}

/** With no scope, any record may answer only where no other parent can own it. */
function defaultParents(
  context: Context,
  declaration: Assignment,
  shape: Shape,
  keys: readonly KeyModel[],
): Parents {
  const { schema } = context;
  const { types } = declaration;
  const { query } = schema.roots;
  if (types.includes(query)) return { parentTypes: storedTypes(schema, [query]) };

  const isByGlobalID = keys.every((key) => isGlobalID(context, key));
  const chain = chainTo(schema, types);
  if (!chain && !isByGlobalID) refuseUnreachable(schema, declaration, WAYS_TO_SCOPE);
  const parentPath = chain?.map(({ field }) => field);
  const other = chain && otherWayTo(schema, chain, types);
  if (chain && !other) return { parentTypes: types, parentPath };

  const within = shape.filter
    ? [{ field: declaration.field.name.value, lists: shape.filter.connection?.lists }]
    : findContainers(context, types, shape.record);
  if (chain && isByGlobalID && declaration.kind === 'lookup') {
    return { parentTypes: types, parentPath, within };
  }
  context.reporter.report('LOOKUP_MAY_NEED_SCOPE', {
    ...describeDefault(declaration, shape, within),
    related: other && {
      message: 'This leads to other parents:',
      location: locateNode(other.field.name),
    },
  });
  return { parentTypes: types, within };
}

function describeDefault(
  declaration: LookupDeclaration,
  { record }: Shape,
  within: readonly ContainerModel[],
): Details {
  const fields = unique(within.map(({ field }) => `\`${field}\``)).join(', ');
  const reach = fields
    ? `it answers only with those that this parent holds in ${fields}`
    : 'it never answers, since no field of this parent holds one';
  return {
    message: `A cached \`${record.name}\` may belong to another \`${declaration.owner.name}\`, and \`${coordinateOf(declaration)}\` has no scope. So ${reach}.`,
    fix: WAYS_TO_SCOPE,
    location: locateNode(declaration.written.name),
  };
}

function refuseUnreachable(schema: Schema, declaration: LookupDeclaration, fix: string): never {
  fail('LOOKUP_UNREACHABLE', {
    message: `No chain of fields without arguments leads from \`${schema.roots.query}\` to \`${coordinateOf(declaration)}\`.`,
    fix,
    location: locateNode(declaration.written.name),
  });
}

/** A query type that some field returns again is stored under its own name. */
function storedTypes(schema: Schema, types: readonly string[]): string[] {
  return types.flatMap((name) => (name === schema.roots.query ? [ROOT_TYPE, name] : name));
}

/** Whether the key includes the ID that is unique across the whole schema. */
function isGlobalID({ schema, conventions }: Context, { index }: KeyModel): boolean {
  const field = index.key.find(({ path }) => path.length === 1 && path[0] === conventions.idField);
  return !!field?.isID && haveGlobalIDs(schema, index.types);
}

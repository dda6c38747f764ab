/** Which parent records a lookup may answer for. */
import { intersect, sortBy } from '../collections.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import { isComposite, type FieldOnType, type Schema } from '../schema/Schema.js';
import { listDepth } from '../schema/typeNodes.js';
import { SelectionError } from '../selection/ast.js';
import { inString } from '../selection/inString.js';
import { parsePaths } from '../selection/parse.js';
import { requireRecord, walk, type Position } from '../selection/walk.js';
import type { Context, RootStep } from './context.js';
import { coordinateOf, type LookupDeclaration } from './declarations.js';
import { ROOT_TYPE, type KeyModel, type LookupModel } from './model.js';

/** Of two equally short paths, the one through these fields is meant. */
const PREFERRED = ['viewer', 'me', 'currentUser'];

/** For each concrete type that has one, the shortest path of singular fields without arguments. */
export function findRootPaths(schema: Schema): Map<string, readonly RootStep[]> {
  const paths = new Map<string, readonly RootStep[]>([[schema.roots.query, []]]);
  const visited = new Set<string>();
  // A map's iterator visits the entries that are added on the way, so this is breadth first.
  for (const [name, path] of paths) {
    const fields = sortBy(schema.type(name).fields, ([field]) =>
      PREFERRED.includes(field) ? ` ${field}` : field,
    );
    for (const [field, { type, arguments: args }] of fields) {
      const result = schema.type(type);
      if (args?.length || listDepth(type) || !isComposite(result) || visited.has(result.name)) {
        continue;
      }
      visited.add(result.name);
      for (const concrete of schema.possibleTypes(result)) {
        if (!paths.has(concrete)) paths.set(concrete, [...path, { field, type: result.name }]);
      }
    }
  }
  return paths;
}

/** The path of `@lookupScope`, from the result back to the parent. */
export function scopePath(
  { schema }: Context,
  { scope, owner }: LookupDeclaration,
  start: Position,
): Position | undefined {
  if (!scope) return undefined;
  return inString(scope, 'LOOKUP_SCOPE_INVALID', (text) => {
    const [entry, second] = parsePaths(text);
    const whole = { start: 0, end: text.length };
    if (!entry || second) {
      throw new SelectionError(
        'A scope is a single path.',
        second ?? whole,
        'Keep the path that leads to the parent.',
      );
    }
    if (owner.name === schema.roots.query) {
      throw new SelectionError(
        'A lookup on the query root has no parent to be scoped by.',
        whole,
        'Remove @lookupScope.',
      );
    }
    const end = walk(schema, start, entry.path);
    if (!intersect(end.scope.types, schema.possibleTypes(owner)).length) {
      throw new SelectionError(
        `This leads to \`${end.scope.name}\`, but the parent is \`${owner.name}\`.`,
        entry,
        `Give the path from the result to its \`${owner.name}\`.`,
      );
    }
    requireRecord(schema, end, entry);
    return end;
  });
}

export function resolveParents(
  context: Context,
  declaration: LookupDeclaration,
  types: readonly string[],
  keys: readonly KeyModel[],
): Pick<LookupModel, 'parentTypes' | 'parentPath'> {
  const { schema, rootPaths } = context;
  const { query } = schema.roots;
  // A query type that some field returns again is stored under its own name.
  const stored = (names: readonly string[]): string[] =>
    names.flatMap((name) => (name === query ? [ROOT_TYPE, name] : name));

  if (
    !schema.isWriteRoot(declaration.owner.name) &&
    (declaration.scope || keys.every((key) => isGlobalID(context, key)))
  ) {
    return { parentTypes: stored(types) };
  }
  if (types.includes(query)) return { parentTypes: stored([query]) };

  const reachable = new Set(types);
  const path = [...rootPaths].find(([name]) => reachable.has(name))?.[1];
  const coordinate = coordinateOf(declaration);
  const location = locateNode(declaration.written.name);
  const addScope = 'add @lookupScope(field: "…") with the path from the result back to the parent.';
  if (!path) {
    fail('LOOKUP_UNREACHABLE', {
      message: `No chain of fields without arguments leads from \`${query}\` to \`${coordinate}\`.`,
      fix: schema.isWriteRoot(declaration.owner.name)
        ? 'Remove the declaration. Only queries are answered from the cache.'
        : `If the key is unique within each \`${declaration.owner.name}\`, ${addScope}`,
      location,
    });
  }

  const parentPath = path.map(({ field }) => field);
  const other = otherWayTo(schema, path);
  if (other) {
    context.reporter.report('LOOKUP_MAY_NEED_SCOPE', {
      message: `\`${coordinate}\` answers only under \`${parentPath.join('.')}\`, but with any cached record that has the key, and \`${coordinateOf(other)}\` leads to other parents.`,
      fix: `If two parents can have records with the same key, ${addScope}`,
      location,
      related: { message: 'The other way to that type:', location: locateNode(other.field.name) },
    });
  }
  return { parentTypes: types, parentPath };
}

/** Whether the key includes the ID that is unique across the whole schema. */
function isGlobalID({ schema, conventions }: Context, { index }: KeyModel): boolean {
  const field = index.key.find(({ path }) => path.length === 1 && path[0] === conventions.idField);
  const node = schema.types.get('Node');
  if (!field || node?.kind !== 'interface') return field?.isID ?? false;
  return (
    field.isID && intersect(index.types, schema.possibleTypes(node)).length === index.types.length
  );
}

/** A field, off the path, that returns one of the types on it. */
function otherWayTo(schema: Schema, path: readonly RootStep[]): FieldOnType | undefined {
  for (const [i, { field, type }] of path.entries()) {
    const result = schema.type(type);
    // Relay keeps every `Viewer` without an ID in one record.
    if (type === 'Viewer' && !result.fields.has('id')) continue;
    const owners = schema.possibleTypes(schema.type(path[i - 1]?.type ?? schema.roots.query));
    const other = [type, ...schema.possibleTypes(result)]
      .flatMap((name) => schema.fieldsReturning(name))
      .find(
        (each) =>
          each.field.name.value !== field ||
          !(owners.includes(each.owner.name) || isPayload(schema, each.owner.name)),
      );
    if (other) return other;
  }
  return undefined;
}

/** A mutation's payload may repeat a field such as `viewer`, and means the same record by it. */
function isPayload(schema: Schema, name: string): boolean {
  const returners = schema.fieldsReturning(name);
  return returners.length > 0 && returners.every(({ owner }) => schema.isWriteRoot(owner.name));
}

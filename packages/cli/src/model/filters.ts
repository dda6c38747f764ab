/** Lists and connections that are filtered by a unique key. */
import {
  print,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  type StringValueNode,
} from 'graphql/language/index.js';
import type { Conventions } from '../config/project.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import { isComposite, type NamedType, type Schema } from '../schema/Schema.js';
import {
  argumentsOf,
  findNamed,
  isRequired,
  listDepth,
  nameOf,
  namesOf,
} from '../schema/typeNodes.js';
import { valueOf } from '../schema/values.js';
import type { Alternatives } from '../selection/bind.js';
import type { Context } from './context.js';
import { coordinateOf, type LookupDeclaration } from './declarations.js';
import type { ConnectionList, ConnectionModel } from './model.js';
import type { Shape } from './shapes.js';

const LIMITS = ['first', 'last', 'limit', 'take'];
const OFFSETS = ['offset', 'skip'];
const CURSORS = ['after', 'before'];
const ORDERS = ['orderBy', 'order_by', 'order', 'sort', 'sortBy'];

const INEXACT_OPERATOR =
  /\._?(n?i?like|n?i?regex|neq?|not(EqualTo)?|[gl]te?|(greater|less)Than\w*|contains|includes|(starts|ends)With)$/;

export interface Collection {
  /** The type of the items. */
  readonly record: NamedType;
  readonly connection?: ConnectionModel;
}

/** The items of a field that returns a list of records, or a connection. */
export function collectionOf(
  schema: Schema,
  conventions: Conventions,
  field: FieldDefinitionNode,
): Collection | undefined {
  const type = schema.type(field.type);
  if (listDepth(field.type)) {
    return listDepth(field.type) === 1 && isComposite(type) ? { record: type } : undefined;
  }
  if (type.kind !== 'object') return undefined;

  const child = (
    parent: NamedType | undefined,
    name: string,
    depth: number,
  ): NamedType | undefined => {
    const found = parent?.fields.get(name);
    return found && !found.arguments?.length && listDepth(found.type) === depth
      ? schema.type(found.type)
      : undefined;
  };
  const edge = child(type, conventions.edges, 1);
  const edgeNode = edge?.kind === 'object' ? child(edge, conventions.node, 0) : undefined;
  const listedNode = child(type, 'nodes', 1);
  const record = edgeNode ?? listedNode;
  if (!record || !isComposite(record)) return undefined;

  const lists: ConnectionList[] = [];
  if (edge && edgeNode) {
    lists.push({ field: conventions.edges, edge: { type: edge.name, node: conventions.node } });
  }
  if (listedNode === record) lists.push({ field: 'nodes' });
  const pageInfo = child(type, conventions.pageInfo, 0);
  return {
    record,
    connection: {
      type: type.name,
      lists,
      count: child(type, 'totalCount', 0)?.name === 'Int' ? 'totalCount' : undefined,
      pageInfo: pageInfo && {
        field: conventions.pageInfo,
        type: pageInfo.name,
        flags: conventions.pageFlags.filter((flag) => pageInfo.fields.has(flag)),
      },
    },
  };
}

export function isPagingArgument({ name }: InputValueDefinitionNode): boolean {
  return [...LIMITS, ...OFFSETS, ...CURSORS, ...ORDERS].includes(name.value);
}

export function filterShape(
  { schema, conventions }: Context,
  declaration: LookupDeclaration,
  declared: readonly InputValueDefinitionNode[],
): Shape {
  const { field, written, args } = declaration;
  const collection = collectionOf(schema, conventions, field);
  if (!collection) {
    fail('LOOKUP_FILTER_INVALID', {
      message: `\`${print(field.type)}\` is neither a list of records nor a connection with \`${conventions.edges}\` or \`nodes\`.`,
      fix: 'Use @lookup for a field that returns one record.',
      location: locateNode(written.type),
    });
  }

  const mapped = declared.filter(({ name }) => args.get(name.value));
  const keyArguments = mapped.length ? mapped : declared.filter((arg) => !isPagingArgument(arg));
  if (args.size && !keyArguments.length) {
    fail('LOOKUP_FILTER_INVALID', {
      message: `No argument of \`${coordinateOf(declaration)}\` holds a key.`,
      fix: 'Mark the filter with @is, as in @is(field: "{ email: { eq: email } }").',
      location: locateNode(written.name),
    });
  }

  const others = argumentsOf(field).filter((arg) => !keyArguments.includes(arg));
  for (const arg of others) refuseStandingCondition(declaration, arg);
  const numbers = namesOf(others.filter(({ type }) => nameOf(type) === 'Int'));
  const orEmpty = (names: string[]): string[] | undefined => (names.length ? names : undefined);
  return {
    record: collection.record,
    keyArguments,
    // To skip nothing is the same as not to say.
    defaults: Object.fromEntries(
      numbers.filter((name) => OFFSETS.includes(name)).map((name) => [name, 0]),
    ),
    filter: {
      limits: orEmpty(numbers.filter((name) => LIMITS.includes(name))),
      orders: orEmpty(namesOf(others).filter((name) => ORDERS.includes(name) && args.has(name))),
      connection: collection.connection,
    },
  };
}

/** Other records than the one that equals the value can pass such a filter. */
export function refuseInexactOperators(alternatives: Alternatives, map: StringValueNode): void {
  for (const { input, output } of alternatives.flat()) {
    const operator = INEXACT_OPERATOR.exec(input.path)?.[1];
    if (operator && operator !== output.steps.at(-1)) {
      fail('LOOKUP_FILTER_INVALID', {
        message: `\`${input.path}\` does not test for equality, so it is not a key.`,
        fix: "Use the schema's operator for equality, such as `eq`.",
        location: locateNode(map),
      });
    }
  }
}

/** An argument that is in force on every call may leave the match out of the server's result. */
function refuseStandingCondition(
  { args, written }: LookupDeclaration,
  arg: InputValueDefinitionNode,
): void {
  const name = arg.name.value;
  if (LIMITS.includes(name) || ORDERS.includes(name)) return;
  const standing = arg.defaultValue ? valueOf(arg.defaultValue) : null;
  // Leaving an argument out of a restatement says that its default does no harm.
  const isRisky = OFFSETS.includes(name)
    ? Boolean(standing)
    : args.has(name) && (standing !== null || isRequired(arg));
  if (isRisky) {
    fail('LOOKUP_FILTER_INVALID', {
      message: `\`${name}\` applies to every call and is no part of the key, so it could exclude the match.`,
      fix: OFFSETS.includes(name)
        ? 'Remove @lookupFilter.'
        : 'Make it part of the key with @is. If its default excludes nothing, restate the field without it in lookups.graphql.',
      location: locateNode(findNamed(written.arguments, name) ?? written),
    });
  }
}

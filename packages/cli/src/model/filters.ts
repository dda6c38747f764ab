/** Lists and connections that are filtered by a unique key. */
import {
  print,
  type InputValueDefinitionNode,
  type StringValueNode,
} from 'graphql/language/index.js';
import { orNothing } from '../collections.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import { suggest } from '../diagnostics/suggest.js';
import type { NamedType } from '../schema/Schema.js';
import { argumentsOf, findNamed, isRequired, nameOf, namesOf } from '../schema/typeNodes.js';
import { valueOf } from '../schema/values.js';
import type { Alternatives } from '../selection/bind.js';
import { childType, collectionOf, type Collection } from './connections.js';
import type { Context } from './context.js';
import { coordinateOf, type LookupDeclaration } from './declarations.js';
import { stringArgument } from './directives.js';
import type { Shape } from './shape.js';

const LIMITS = ['first', 'last', 'limit', 'take'];
const OFFSETS = ['offset', 'skip'];
const CURSORS = ['after', 'before'];
const ORDERS = ['orderBy', 'order_by', 'order', 'sort', 'sortBy'];

const INEXACT_OPERATOR =
  /\._?(n?i?like|n?i?regex|neq?|not(EqualTo)?|[gl]te?|(greater|less)Than\w*|contains|includes|(starts|ends)With)$/;

export function isPagingArgument({ name }: InputValueDefinitionNode): boolean {
  return [...LIMITS, ...OFFSETS, ...CURSORS, ...ORDERS].includes(name.value);
}

export function filterShape(
  context: Context,
  declaration: LookupDeclaration,
  declared: readonly InputValueDefinitionNode[],
): Shape {
  const { field, written, args } = declaration;
  const collection = readCollection(context, declaration);
  const mapped = declared.filter(({ name }) => args.get(name.value)?.map);
  const keyArguments = mapped.length ? mapped : declared.filter((arg) => !isPagingArgument(arg));
  if (declared.length && !keyArguments.length) {
    fail('LOOKUP_FILTER_INVALID', {
      message: `No argument of \`${coordinateOf(declaration)}\` holds a key.`,
      fix: 'Mark the filter with @is, as in @is(field: "{ email: { eq: email } }").',
      location: locateNode(written.name),
    });
  }

  const others = argumentsOf(field).filter(
    (arg) => !keyArguments.includes(arg) && !args.get(arg.name.value)?.when,
  );
  for (const arg of others) {
    refuseStandingCondition(declaration, arg);
    refuseIdleComparison(declaration, arg);
  }
  const numbers = namesOf(others.filter(({ type }) => nameOf(type) === 'Int'));
  return {
    record: collection.record,
    keyArguments,
    // To skip nothing is the same as not to say.
    defaults: Object.fromEntries(
      numbers.filter((name) => OFFSETS.includes(name)).map((name) => [name, 0]),
    ),
    filter: {
      limits: orNothing(numbers.filter((name) => LIMITS.includes(name))),
      orders: orNothing(namesOf(others).filter((name) => ORDERS.includes(name) && args.has(name))),
      connection: collection.connection,
    },
  };
}

/** The field's result, as `items` and `count` describe it. */
function readCollection(
  { schema, conventions }: Context,
  { field, written, directive }: LookupDeclaration,
): Collection {
  const items = stringArgument(directive, 'items');
  const count = stringArgument(directive, 'count');
  const wrapper = schema.type(field.type);
  const collection = collectionOf({ schema, conventions }, field, items?.value);
  if (items && !collection?.connection?.lists.some((list) => list.field === items.value)) {
    refuseMember(wrapper, items, `is not a list of the matches in \`${print(field.type)}\``);
  }
  if (!collection) {
    fail('LOOKUP_FILTER_INVALID', {
      message: `\`${print(field.type)}\` is neither a list of records nor a connection with \`${conventions.edges}\` or \`nodes\`.`,
      fix: 'Name the list of a wrapper with @lookupFilter(items: "…"), or use @lookup for one record.',
      location: locateNode(written.type),
    });
  }
  if (!count) return collection;
  if (!collection.connection || childType(schema, wrapper, count.value, 0)?.name !== 'Int') {
    refuseMember(
      wrapper,
      count,
      `is not an \`Int\` that counts the matches in \`${print(field.type)}\``,
    );
  }
  return { ...collection, connection: { ...collection.connection, count: count.value } };
}

function refuseMember(wrapper: NamedType, name: StringValueNode, fault: string): never {
  const advice = 'Name a field of the wrapper that takes no arguments. A plain list needs none.';
  fail('LOOKUP_FILTER_INVALID', {
    message: `${JSON.stringify(name.value)} ${fault}.`,
    fix: wrapper.fields.has(name.value)
      ? advice
      : suggest(name.value, wrapper.fields.keys(), advice),
    location: locateNode(name),
  });
}

function refuseIdleComparison(
  { args }: LookupDeclaration,
  { name }: InputValueDefinitionNode,
): void {
  const compare = args.get(name.value)?.compare;
  if (compare) {
    fail('LOOKUP_COMPARE_INVALID', {
      message: `\`${name.value}\` is no part of the filter's key, so it is compared with no field.`,
      fix: 'Make it part of the key with @is, or remove @lookupCompare.',
      location: locateNode(compare),
    });
  }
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
        : 'Make it part of the key with @is, or fix its value with @lookupWhen. If its default excludes nothing, restate the field without it in lookups.graphql.',
      location: locateNode(findNamed(written.arguments, name) ?? written),
    });
  }
}

/** `@lookupWhen`: the values that arguments must have for a lookup to apply. */
import { GraphQLError } from 'graphql/error/GraphQLError.js';
import {
  Kind,
  parseConstValue,
  print,
  type ConstValueNode,
  type InputValueDefinitionNode,
  type StringValueNode,
} from 'graphql/language/index.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Schema } from '../schema/Schema.js';
import { argumentsOf, isNonNull, nameOf } from '../schema/typeNodes.js';
import { isCoercible, valueOf, type Value } from '../schema/values.js';
import type { LookupDeclaration } from './declarations.js';
import { isPagingArgument } from './filters.js';
import type { LookupModel } from './model.js';

export function conditionsOf(schema: Schema, declaration: LookupDeclaration): LookupModel['when'] {
  const conditions: [string, Value][] = [];
  for (const arg of argumentsOf(declaration.field)) {
    const text = declaration.args.get(arg.name.value)?.when;
    if (!text) continue;
    checkPlace(declaration, arg, text);
    conditions.push([arg.name.value, readValue(schema, arg, text)]);
  }
  return conditions.length ? Object.fromEntries(conditions) : undefined;
}

function checkPlace(
  { kind, args }: LookupDeclaration,
  arg: InputValueDefinitionNode,
  text: StringValueNode,
): void {
  const name = arg.name.value;
  if (kind === 'lookupAll') {
    reject(text, 'A @lookupAll has no server to leave other calls to.', 'Remove @lookupWhen.');
  }
  if (args.get(name)?.map || args.get(name)?.compare) {
    reject(
      text,
      `With @lookupWhen, \`${name}\` is no part of the key, so it is compared with no field.`,
      'Keep either @lookupWhen, or @is and @lookupCompare.',
    );
  }
  if (kind === 'lookupFilter' && isPagingArgument(arg)) {
    reject(
      text,
      `\`${name}\` pages or orders the list, which a filter already allows for.`,
      'Remove @lookupWhen.',
    );
  }
}

function readValue(schema: Schema, arg: InputValueDefinitionNode, text: StringValueNode): Value {
  const value = parseOrNothing(text.value);
  if (value?.kind === Kind.NULL && !isNonNull(arg.type)) {
    reject(
      text,
      'Relay does not tell a null argument from one that is left out.',
      `Restate the field without \`${arg.name.value}\`. A call that sets it then misses.`,
    );
  }
  if (!value || !isCoercible(schema, value, arg.type)) {
    reject(
      text,
      `This is not a GraphQL literal of the type \`${print(arg.type)}\`.`,
      ['String', 'ID'].includes(nameOf(arg.type))
        ? `A string needs its own quotes: ${JSON.stringify(JSON.stringify(text.value))}.`
        : suggest(text.value, schema.type(arg.type).enumValues, 'Write the value as in a query.'),
    );
  }
  return valueOf(value);
}

function parseOrNothing(text: string): ConstValueNode | undefined {
  try {
    return parseConstValue(text);
  } catch (error) {
    if (error instanceof GraphQLError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function reject(text: StringValueNode, message: string, fix: string): never {
  fail('LOOKUP_WHEN_INVALID', { message, fix, location: locateNode(text) });
}

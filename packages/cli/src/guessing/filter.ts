/** Lists that can be filtered by a unique key. */
import type { InputValueDefinitionNode } from 'graphql/language/index.js';
import { presenceOf, type Presence } from '../artifacts/arguments.js';
import { isPagingArgument } from '../model/filters.js';
import { argumentsOf, isRequired, listDepth, nameOf, namesOf } from '../schema/typeNodes.js';
import { valueOf } from '../schema/values.js';
import { callsOf, type Candidate } from './evidence.js';
import { ownPath } from './fields.js';
import { identifies } from './identifiers.js';
import { readID } from './ids.js';
import { EQUALITIES, isFilter, isPaging, type Wrapper } from './lists.js';
import { quoted } from './names.js';
import { doubtsAboutOptions, isWideByDefault } from './options.js';
import { withDoubts, type Condition, type Guess, type GuessedArgument } from './suggestion.js';

export function guessFilter(candidate: Candidate, wrapper?: Wrapper): Guess | undefined {
  const all = argumentsOf(candidate.field);
  const filter = findFilter(candidate, 'given') ?? findFilter(candidate, 'maybe');
  if (!filter || all.some((arg) => arg !== filter.node && isRequired(arg))) return undefined;

  // A sort order is ignored only if it is restated.
  const orders = all.filter((arg) => isPagingArgument(arg) && /order|sort/.test(arg.name.value));
  const args = [filter, ...orders.map((order) => ({ node: order, paths: [] }))];

  const options = all.filter(
    (arg) =>
      arg !== filter.node &&
      !isPaging(arg) &&
      !isWideByDefault(arg) &&
      (!isFilter(arg) || hasStandingValue(arg)),
  );
  return withDoubts(
    { ...candidate, directive: 'lookupFilter', wrapper, args },
    filter.doubt,
    ...doubtsAboutOptions(candidate, options),
  );
}

/** The first filter that can hold a key, by the conditions that the app gives, or may give. */
function findFilter(candidate: Candidate, presence: Presence): GuessedArgument | undefined {
  for (const node of argumentsOf(candidate.field).filter(isFilter)) {
    const conditions = conditionsOf(candidate, node).filter(
      ({ steps }) => presenceInApp(candidate, [node.name.value, ...steps].join('.')) === presence,
    );
    if (!conditions.length) continue;
    const names = conditions.map(({ name }) => name);
    const doubt = `Check that a query passes ${quoted(names, 'or')}, and nothing else, in \`${node.name.value}\`: the source does not show its value.`;
    return {
      node,
      paths: conditions.map(({ path }) => path),
      map: conditions.map(printCondition).join(' | '),
      conditions,
      doubt: presence === 'maybe' ? doubt : undefined,
    };
  }
  return undefined;
}

export function hasStandingValue({ defaultValue }: InputValueDefinitionNode): boolean {
  return !!defaultValue && !['{}', '[]', 'null'].includes(JSON.stringify(valueOf(defaultValue)));
}

function conditionsOf(
  candidate: Candidate,
  filter: InputValueDefinitionNode,
  above: readonly string[] = [],
): Condition[] {
  const { schema, record } = candidate;
  if (listDepth(filter.type)) return [];
  return [...schema.type(filter.type).inputFields].flatMap(([name, member]): Condition[] => {
    if (name === 'sys' && !above.length) return conditionsOf(candidate, member, [name]);
    const { kind, inputFields } = schema.type(member.type);
    const operator = EQUALITIES.map((each) => inputFields.get(each)).find(Boolean);
    if (listDepth(member.type) || (kind === 'input' && !operator)) return [];
    const path =
      name === 'id' && !above.length
        ? readID(candidate, { ...member, type: (operator ?? member).type }).at(-1)
        : ownPath(schema, record, [...above, name].join('.'));
    if (!path || !identifies(candidate, path)) return [];
    const isExact =
      !!operator ||
      filter.name.value === 'condition' ||
      nameOf(member.type) !== 'String' ||
      name === 'id';
    return [{ name, steps: [...above, name, ...namesOf(operator && [operator])], path, isExact }];
  });
}

function printCondition({ steps, path }: Condition): string {
  if (steps.join() === path) return `{ ${path} }`;
  return steps.reduceRight((inner, step) => `{ ${step}: ${inner} }`, path);
}

/** Whether some query gives the condition. Where the app never calls the field, any may be meant. */
function presenceInApp(candidate: Candidate, path: string): Presence {
  const found = callsOf(candidate).map(({ args }) => presenceOf(args, path));
  if (!found.length || found.includes('given')) return 'given';
  return found.includes('maybe') ? 'maybe' : 'absent';
}

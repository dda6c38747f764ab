/** Lists that can be filtered by a unique key. */
import { print, type InputValueDefinitionNode } from 'graphql/language/index.js';
import { presenceOf, type Presence } from '../artifacts/arguments.js';
import { coordinateOf } from '../model/declarations.js';
import { isPagingArgument } from '../model/filters.js';
import type { FieldOnType, NamedType } from '../schema/Schema.js';
import { argumentsOf, isRequired, listDepth, nameOf, namesOf } from '../schema/typeNodes.js';
import type { Evidence } from './evidence.js';
import { ownPath } from './fields.js';
import { identifies } from './identifiers.js';
import { readID } from './ids.js';
import { EQUALITIES, isFilter, isPaging, type List } from './lists.js';
import { quoted } from './names.js';
import { withDoubts, type Condition, type Guess } from './suggestion.js';
import { doubtsAboutOptions, isWideByDefault } from './variants.js';

interface KeyedFilter {
  readonly node: InputValueDefinitionNode;
  readonly conditions: readonly Condition[];
  /** False if the app passes it only in variables whose values the source does not show. */
  readonly isSeen: boolean;
}

export function guessFilter(
  evidence: Evidence,
  target: FieldOnType,
  { record, wrapper }: List,
): Guess | undefined {
  const { schema } = evidence;
  const all = argumentsOf(target.field);
  const filters = (presence: Presence): KeyedFilter[] =>
    all.filter(isFilter).map((node) => ({
      node,
      isSeen: presence === 'given',
      conditions: conditionsOf(evidence, target, record, node).filter(
        ({ steps }) =>
          presenceInApp(evidence, target, [node.name.value, ...steps].join('.')) === presence,
      ),
    }));
  const best = [...filters('given'), ...filters('maybe')].find((each) => each.conditions.length);
  if (!best || all.some((arg) => arg !== best.node && isRequired(arg))) return undefined;

  const { node, conditions, isSeen } = best;
  const filter = {
    node,
    paths: conditions.map(({ path }) => path),
    map: conditions.map(printCondition).join(' | '),
    conditions,
  };
  // A sort order is ignored only if it is restated.
  const orders = all.filter((arg) => isPagingArgument(arg) && /order|sort/.test(arg.name.value));
  const args = [filter, ...orders.map((order) => ({ node: order, paths: [] }))];

  const options = all.filter(
    (arg) =>
      arg !== node &&
      !isPaging(arg) &&
      !isWideByDefault(arg) &&
      (!isFilter(arg) || hasStandingValue(arg)),
  );
  const names = quoted(
    conditions.map(({ name }) => name),
    'or',
  );
  return withDoubts(
    { ...target, record, directive: 'lookupFilter', wrapper, args },
    !isSeen &&
      `Check that a query passes ${names}, and nothing else, in \`${node.name.value}\`: the source does not show its value.`,
    ...doubtsAboutOptions(schema, record, options),
  );
}

export function hasStandingValue({ defaultValue }: InputValueDefinitionNode): boolean {
  return !!defaultValue && !['{}', '[]', 'null'].includes(print(defaultValue));
}

function conditionsOf(
  evidence: Evidence,
  target: FieldOnType,
  record: NamedType,
  filter: InputValueDefinitionNode,
  above: readonly string[] = [],
): Condition[] {
  const { schema } = evidence;
  if (listDepth(filter.type)) return [];
  return [...schema.type(filter.type).inputFields].flatMap(([name, member]): Condition[] => {
    if (name === 'sys' && !above.length) {
      return conditionsOf(evidence, target, record, member, [name]);
    }
    const { kind, inputFields } = schema.type(member.type);
    const operator = EQUALITIES.map((each) => inputFields.get(each)).find(Boolean);
    if (listDepth(member.type) || (kind === 'input' && !operator)) return [];
    const path =
      name === 'id' && !above.length
        ? readID(evidence, target, record, { ...member, type: (operator ?? member).type }).at(-1)
        : ownPath(schema, record, [...above, name].join('.'));
    if (!path || !identifies(evidence, record, path)) return [];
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
function presenceInApp({ calls }: Evidence, target: FieldOnType, path: string): Presence {
  const found = calls.get(coordinateOf(target))?.map(({ args }) => presenceOf(args, path));
  if (!found || found.includes('given')) return 'given';
  return found.includes('maybe') ? 'maybe' : 'absent';
}

/** Finds the additions that would clash with a field of the same name, and so need an alias. */
import { Kind, print, type SelectionNode } from 'graphql/language/index.js';
import type { PathStep } from '../../../model/model.js';
import type { NamedType, Schema } from '../../../schema/Schema.js';
import { findNamed } from '../../../schema/typeNodes.js';
import { ownerOf, type Addition, type Plan } from './plan.js';
import { fieldNameOf, printPath } from '../keyPaths.js';
import { fieldsIn, responseKeyOf, type Occurrence, type SelectionSet } from './selectionSets.js';

export function findClashes(
  schema: Schema,
  plan: Plan,
  merges: readonly SelectionSet[][],
): Set<Addition> {
  const { sets } = plan;
  const additions = Map.groupBy(plan.additions, ({ set }) => set.node);
  const clashes = new Set<Addition>();

  for (const merged of merges) {
    // What the earlier additions to this merge have made of each name.
    const shapes = new Map<string, string>();
    for (const addition of merged.flatMap(({ node }) => additions.get(node) ?? [])) {
      if (clashes.has(addition)) continue;
      const owner = ownerOf(schema, addition);
      const [step = ''] = addition.path;
      const shape = shapeOfStep(owner, step);
      const isFree = (shapes.get(fieldNameOf(step)) ?? shape) === shape;
      if (isFree && !isTaken(merged, owner, addition.path)) shapes.set(fieldNameOf(step), shape);
      else clashes.add(addition);
    }
  }
  return clashes;

  function isTaken(
    merged: readonly SelectionSet[],
    owner: NamedType,
    [step, ...rest]: readonly PathStep[],
  ): boolean {
    if (!step) return false;
    if (typeof step !== 'string') return step.some((t) => isTaken(merged, schema.type(t), rest));
    const name = fieldNameOf(step);
    const namesakes = fieldsIn(merged).filter(({ field }) => responseKeyOf(field) === name);
    const type = owner.fields.get(name)?.type;
    return (
      merged.some(({ node }) => node.selections.some((each) => aliasOf(each) === name)) ||
      namesakes.some((each) => shapeOfField(each) !== shapeOfStep(owner, step)) ||
      (!!type && isTaken(sets.below(namesakes), schema.type(type), rest))
    );
  }

  function shapeOfStep(owner: NamedType, step: PathStep): string {
    return `${printPath(schema, owner, [step])}: ${typeOf(owner, fieldNameOf(step))}`;
  }
}

/** The name that `@alias` gives a fragment, among the fields around it. */
function aliasOf(selection: SelectionNode): string | undefined {
  const directive = findNamed(selection.directives, 'alias');
  if (!directive || selection.kind === Kind.FIELD) return undefined;
  const given = directive.arguments?.[0]?.value;
  if (given?.kind === Kind.STRING) return given.value;
  return ('name' in selection ? selection : selection.typeCondition)?.name.value;
}

/** Two fields can share a response key only if this is the same for both. */
function shapeOfField({ field, set }: Occurrence): string {
  const call = print({ ...field, alias: undefined, directives: [], selectionSet: undefined });
  return `${call}: ${typeOf(set.type, field.name.value)}`;
}

function typeOf(owner: NamedType, field: string): string {
  const type = owner.fields.get(field)?.type;
  return type ? print(type) : '';
}

/** Finds the additions that would clash with a field of the same name, and so need an alias. */
import { Kind, print, type SelectionNode, type SelectionSetNode } from 'graphql/language/index.js';
import { append } from '../../../collections.js';
import type { PathStep } from '../../../model/model.js';
import type { NamedType, Schema } from '../../../schema/Schema.js';
import { ownerOf, type Addition, type Plan } from './plan.js';
import { fieldNameOf, printPath } from './printKey.js';
import {
  fieldsIn,
  findDirective,
  responseKeyOf,
  type Occurrence,
  type SelectionSet,
} from './selectionSets.js';

export function findClashes(
  schema: Schema,
  plan: Plan,
  merges: readonly SelectionSet[][],
): Set<Addition> {
  const { sets } = plan;
  const additions = new Map<SelectionSetNode, Addition[]>();
  for (const addition of plan.additions) append(additions, addition.set.node, addition);
  const clashes = new Set<Addition>();

  function visit(merged: readonly SelectionSet[]): void {
    const added = merged.flatMap(({ node }) => additions.get(node) ?? []);
    const shapes = new Map<string, string>();
    for (const addition of added.filter((each) => !clashes.has(each))) {
      const [step = ''] = addition.path;
      const shape = shapeOfStep(ownerOf(schema, addition), step);
      const isFree = (shapes.get(fieldNameOf(step)) ?? shape) === shape;
      if (!isFree || isTaken(merged, ownerOf(schema, addition), addition.path)) {
        clashes.add(addition);
      } else shapes.set(fieldNameOf(step), shape);
    }
  }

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

  merges.forEach(visit);
  return clashes;
}

/** The name that `@alias` gives a fragment, among the fields around it. */
function aliasOf(selection: SelectionNode): string | undefined {
  const directive = findDirective(selection, 'alias');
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

/** The selection sets in the source that Relay merges into one place of a response. */
import {
  Kind,
  print,
  type DirectiveNode,
  type FieldNode,
  type FragmentSpreadNode,
  type InlineFragmentNode,
  type SelectionSetNode,
} from 'graphql/language/index.js';
import { append, memoize, unique } from '../../../collections.js';
import type { NamedType, Schema } from '../../../schema/Schema.js';
import { findNamed } from '../../../schema/typeNodes.js';
import type { Tag } from '../../../sources/tags.js';
import { parseTag, type Definition } from './parseTag.js';

export interface SelectionSet {
  readonly node: SelectionSetNode;
  readonly type: NamedType;
  readonly definition: Definition;
  /** The type conditions between the field and this set. */
  readonly conditions: readonly NamedType[];
  /** Whether a directive between the field and this set can keep its fields out of a response. */
  readonly isConditional: boolean;
  /** Whether one can keep out the field itself, or any field above it. */
  readonly isOptional: boolean;
  /** The directive around this set that acts on an error in any of its fields, if there is one. */
  readonly onError: 'throwOnFieldError' | 'catch' | undefined;
}

export interface Occurrence {
  readonly field: FieldNode;
  readonly set: SelectionSet;
}

interface WithDirectives {
  readonly directives?: readonly DirectiveNode[];
}

const CONDITIONAL = ['include', 'skip', 'defer', 'module', 'updatable', 'assignable'];

export class SelectionSets {
  private readonly definitionsIn = memoize(parseTag);

  constructor(
    private readonly schema: Schema,
    private readonly tags: ReadonlyMap<string, Tag>,
  ) {}

  /** The top of an operation or a fragment, with all that is merged into it. */
  of(name: string): SelectionSet[] {
    const definition = this.definition(name);
    if (!definition) return [];
    const { node } = definition;
    const type =
      node.kind === Kind.FRAGMENT_DEFINITION
        ? node.typeCondition
        : this.schema.roots[node.operation];
    return this.merge([
      {
        node: node.selectionSet,
        type: this.schema.type(type),
        definition,
        conditions: [],
        isConditional: false,
        isOptional: false,
        onError: onErrorIn(node, undefined),
      },
    ]);
  }

  below(occurrences: readonly Occurrence[]): SelectionSet[] {
    return this.merge(
      occurrences.flatMap(({ field, set }) => {
        const type = set.type.fields.get(field.name.value)?.type;
        if (!field.selectionSet || !type) return [];
        return {
          node: field.selectionSet,
          type: this.schema.type(type),
          definition: set.definition,
          conditions: [],
          isConditional: false,
          isOptional: set.isOptional || set.isConditional || isConditional(field),
          onError: onErrorIn(field, set.onError),
        };
      }),
    );
  }

  /** Each group of sets that is merged anywhere, once. Tests count, since they must compile too. */
  everyMerge(): SelectionSet[][] {
    const merges = new Map<string, SelectionSet[]>();
    const visit = (merged: SelectionSet[]): void => {
      const key = merged.map(keyOf).join();
      if (merges.has(key)) return;
      merges.set(key, merged);
      const byKey = new Map<string, Occurrence[]>();
      for (const each of fieldsIn(merged)) append(byKey, responseKeyOf(each.field), each);
      for (const occurrences of byKey.values()) visit(this.below(occurrences));
    };
    for (const name of this.tags.keys()) visit(this.of(name));
    return [...merges.values()];
  }

  /** Whether a record of a concrete type gets the fields of a set. */
  appliesTo({ conditions }: SelectionSet, type: string): boolean {
    return conditions.every((each) => this.schema.isPossibleType(each, type));
  }

  private definition(name: string): Definition | undefined {
    const tag = this.tags.get(name);
    return tag && this.definitionsIn(tag).find((each) => each.name === name);
  }

  /** Adds the fragments in some sets. One that is reached again in the same way is passed over. */
  private merge(starts: readonly SelectionSet[]): SelectionSet[] {
    const merged = new Map<string, SelectionSet>();
    const visit = (set: SelectionSet): void => {
      const key = keyOf(set);
      if (merged.has(key)) return;
      merged.set(key, set);
      for (const selection of set.node.selections) {
        const inner = selection.kind !== Kind.FIELD && this.enter(set, selection);
        if (inner) visit(inner);
      }
    };
    starts.forEach(visit);
    return [...merged.values()];
  }

  private enter(
    set: SelectionSet,
    selection: FragmentSpreadNode | InlineFragmentNode,
  ): SelectionSet | undefined {
    const isInline = selection.kind === Kind.INLINE_FRAGMENT;
    const definition = isInline ? set.definition : this.definition(selection.name.value);
    if (!definition) return undefined;
    const fragment = isInline ? selection : definition.node;
    const condition = 'typeCondition' in fragment ? fragment.typeCondition : undefined;
    const type = condition ? this.schema.type(condition) : set.type;
    const isReadByParent =
      isInline || findNamed(fragment.directives, 'inline') || isUnmasked(selection);
    return {
      node: fragment.selectionSet,
      type,
      definition,
      conditions: unique([...set.conditions, type]),
      isConditional: set.isConditional || isConditional(selection) || isConditional(fragment),
      isOptional: set.isOptional,
      onError: onErrorIn(fragment, isReadByParent ? set.onError : undefined),
    };
  }
}

/** The same for a set that is reached twice in the same way. */
function keyOf({ definition, node, conditions, ...way }: SelectionSet): string {
  const types = conditions.map(({ name }) => name).sort();
  return [
    definition.name,
    node.loc?.start,
    types,
    way.isConditional,
    way.isOptional,
    way.onError,
  ].join();
}

function onErrorIn(node: WithDirectives, outer: SelectionSet['onError']): SelectionSet['onError'] {
  if (findNamed(node.directives, 'catch')) return 'catch';
  return outer ?? (findNamed(node.directives, 'throwOnFieldError') && 'throwOnFieldError');
}

function isUnmasked(spread: WithDirectives): boolean {
  return !!findNamed(spread.directives, 'relay')?.arguments?.some(
    (each) => print(each) === 'mask: false',
  );
}

export function isConditional(node: WithDirectives): boolean {
  return CONDITIONAL.some((name) => findNamed(node.directives, name));
}

export function fieldsIn(sets: readonly SelectionSet[]): Occurrence[] {
  return sets.flatMap((set) =>
    set.node.selections.flatMap((field) => (field.kind === Kind.FIELD ? { field, set } : [])),
  );
}

export function responseKeyOf({ alias, name }: FieldNode): string {
  return (alias ?? name).value;
}

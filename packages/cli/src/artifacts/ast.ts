/** The parts of relay-compiler's reader and normalization ASTs that are read here. */
export type Argument =
  | { readonly kind: 'Literal'; readonly name: string; readonly value: unknown }
  | { readonly kind: 'Variable'; readonly name: string; readonly variableName: string }
  | { readonly kind: 'ObjectValue'; readonly name: string; readonly fields: readonly Argument[] }
  | {
      readonly kind: 'ListValue';
      readonly name: string;
      readonly items: readonly (Argument | null)[];
    };

export interface Selection {
  readonly kind: string;
  readonly name?: string;
  readonly alias?: string | null;
  readonly args?: readonly Argument[] | null;
  readonly storageKey?: string | null;
  readonly plural?: boolean;
  readonly selections?: readonly Selection[];
  /** The type condition of a fragment. */
  readonly type?: string | null;
  /** Where Relay keeps whether a type belongs to an interface or a union, such as `__isNode`. */
  readonly abstractKey?: string | null;
  /** A fragment, or the name of the artifact that holds the selections. */
  readonly fragment?: Selection | string | null;
  /** The fragment of a `@module`. */
  readonly fragmentName?: string;
  readonly argumentDefinitions?: readonly VariableDefinition[];
  readonly backingField?: Selection;
  /** The field under `@required` or `@catch`. */
  readonly field?: Selection;
  /** The variable of `@include` or `@skip`, and the value for which the selections apply. */
  readonly condition?: string;
  readonly passingValue?: boolean;
  /** A handle, such as `connection`, with its key and the arguments that tell its copies apart. */
  readonly handle?: string;
  readonly key?: string;
  readonly filters?: readonly string[] | null;
}

export interface VariableDefinition {
  readonly kind: 'LocalArgument' | 'RootArgument';
  readonly name: string;
  readonly defaultValue?: unknown;
}

/** What one component reads: a fragment, or an operation without the fragments that it spreads. */
export interface Reader extends Selection {
  readonly name: string;
  readonly selections: readonly Selection[];
  readonly metadata?: { readonly refetch?: { readonly operation?: string } } | null;
}

/** The selections that a node wraps, as a condition, an inline fragment or a resolver does. */
export function childrenOf({ selections, fragment, backingField, field }: Selection): Selection[] {
  const wrapped = [fragment, backingField, field].filter((each) => typeof each === 'object');
  return [...(selections ?? []), ...wrapped.filter((each) => each !== null)];
}

export function isField({ kind }: Selection): boolean {
  return kind === 'ScalarField' || kind === 'LinkedField';
}

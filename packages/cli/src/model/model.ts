/**
 * The lookup model: plain, validated data that says all that the modules need to say. Its shapes are
 * the runtime's, with data in place of functions and with what only the CLI needs to know.
 */
import type * as Format from '../../../runtime/src/definitions.js';
import type { UserFunction } from '../inputs/functions.js';
import type { Value } from '../schema/values.js';

export type PathStep = Format.PathStep;
export type ConnectionList = Format.ConnectionList;
export type ConnectionModel = Format.ConnectionShape;
export type ContainerModel = Format.ContainerShape;
export type ListModel = Format.ListShape;
export type AbstractType = Format.AbstractType;

/** `Base`, with some members of another type. */
type Replace<Base, Members> = Omit<Base, keyof Members> & Members;

export interface Model {
  /** Both sorted by name. */
  readonly indexes: readonly IndexModel[];
  readonly lookups: readonly LookupModel[];
}

export type ValueType =
  | { readonly kind: 'scalar'; readonly name: string }
  | { readonly kind: 'enum'; readonly values: readonly string[] }
  | { readonly kind: 'list'; readonly item: ValueType }
  /** The data ID of a lookup's parent. */
  | { readonly kind: 'parent' };

export type Comparison = 'ignoreCase' | UserFunction;

export type KeyFieldModel = Replace<
  Format.KeyField,
  {
    readonly isID: boolean;
    readonly compare?: Comparison;
    /** More than one where the members of a union differ, or a function compares two types. */
    readonly valueTypes: readonly ValueType[];
  }
>;

export type IndexModel = Replace<
  Required<Format.IndexDefinition>,
  {
    /** The type that it is declared for, which may be abstract. */
    readonly typeName: string;
    readonly key: readonly KeyFieldModel[];
  }
>;

/** Stands for the parent record where a key's value would be an argument. */
export const PARENT = '__parent';

export type KeyModel = Replace<Format.LookupKey, { readonly index: IndexModel }>;

type FilterModel = Replace<
  NonNullable<Format.Lookup['filter']>,
  { readonly connection?: ConnectionModel }
>;

export type LookupModel = Replace<
  Format.Lookup,
  {
    readonly keys: readonly KeyModel[];
    readonly defaults?: Readonly<Record<string, Value>>;
    /** By argument, the value that it must have. */
    readonly when?: Readonly<Record<string, Value>>;
    readonly within?: readonly ContainerModel[];
    readonly all?: ListModel;
    readonly filter?: FilterModel;
  }
>;

/** Relay's type for the root record, whatever the schema calls its query type. */
export const ROOT_TYPE = '__Root';

/** The lookup that needs no declaration. */
export function isNodeLookup({ field, parentTypes }: LookupModel): boolean {
  return field === 'node' && parentTypes.includes(ROOT_TYPE);
}

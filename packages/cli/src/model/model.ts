/** The lookup model: plain, validated data that says all that the modules need to say. */
import type { Value } from '../schema/values.js';

export interface Model {
  /** Both sorted by name. */
  readonly indexes: readonly IndexModel[];
  readonly lookups: readonly LookupModel[];
}

/** A storage key to follow, or the concrete types that the record reached so far must have. */
export type PathStep = string | readonly string[];

export type ValueType =
  | { readonly kind: 'scalar'; readonly name: string }
  | { readonly kind: 'enum'; readonly values: readonly string[] }
  | { readonly kind: 'list'; readonly item: ValueType }
  /** The data ID of a lookup's parent. */
  | { readonly kind: 'parent' };

export interface KeyFieldModel {
  readonly name: string;
  readonly path: readonly PathStep[];
  readonly isID: boolean;
  /** More than one where the members of a union differ. */
  readonly valueTypes: readonly ValueType[];
}

export interface IndexModel {
  readonly name: string;
  /** The type that it is declared for, which may be abstract. */
  readonly typeName: string;
  readonly types: readonly string[];
  readonly key: readonly KeyFieldModel[];
}

/** Stands for the parent record where a key's value would be an argument. */
export const PARENT = '__parent';

export interface KeyModel {
  readonly index: IndexModel;
  /** By key field, a dotted path into the arguments, or `PARENT`. */
  readonly args: Readonly<Record<string, string>>;
  /** The key fields given as an `ID`, if those are not the index's own `ID` fields. */
  readonly ids?: readonly string[];
}

export interface ConnectionList {
  readonly field: string;
  readonly edge?: { readonly type: string; readonly node: string };
}

export interface ConnectionModel {
  readonly type: string;
  readonly lists: readonly ConnectionList[];
  readonly count?: string;
  readonly pageInfo?: {
    readonly field: string;
    readonly type: string;
    readonly flags: readonly string[];
  };
}

export interface FilterModel {
  readonly limits?: readonly string[];
  readonly orders?: readonly string[];
  readonly connection?: ConnectionModel;
}

/** Mirrors the runtime's `Lookup`, which documents each member. */
export interface LookupModel {
  readonly name: string;
  readonly field: string;
  readonly parentTypes: readonly string[];
  readonly parentPath?: readonly string[];
  readonly keys: readonly KeyModel[];
  readonly defaults?: Readonly<Record<string, Value>>;
  readonly batch?: string;
  readonly filter?: FilterModel;
}

/** Relay's type for the root record, whatever the schema calls its query type. */
export const ROOT_TYPE = '__Root';

/** The lookup that needs no declaration. */
export function isNodeLookup({ field, parentTypes }: LookupModel): boolean {
  return field === 'node' && parentTypes.includes(ROOT_TYPE);
}

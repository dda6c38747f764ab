/** What the schema and lookups.graphql declare, as it was written. */
import type {
  ConstDirectiveNode,
  FieldDefinitionNode,
  StringValueNode,
} from 'graphql/language/index.js';
import type { FieldOnType, NamedType } from '../schema/Schema.js';

export const KINDS = ['lookup', 'lookupBatch', 'lookupFilter', 'lookupAll'] as const;

export interface LookupDeclaration extends FieldOnType {
  readonly kind: (typeof KINDS)[number];
  /** The directive of that kind. */
  readonly directive: ConstDirectiveNode;
  /** The field as it was declared: in the schema, or restated with fewer arguments. */
  readonly written: FieldDefinitionNode;
  /** The arguments that are declared, by name. */
  readonly args: ReadonlyMap<string, ArgumentDeclaration>;
  /** Its `@lookupScope`. */
  readonly scope?: ConstDirectiveNode;
}

/** A declaration, with the concrete types whose field it describes. */
export interface Assignment extends LookupDeclaration {
  readonly types: readonly string[];
}

/** The strings of an argument's `@is`, `@lookupCompare` and `@lookupWhen`. */
export interface ArgumentDeclaration {
  readonly map?: StringValueNode;
  readonly compare?: StringValueNode;
  readonly when?: StringValueNode;
}

export interface IndexDeclaration {
  readonly owner: NamedType;
  readonly fields: StringValueNode;
  readonly name?: StringValueNode;
}

export interface Declarations {
  /** By coordinate. `undefined` is a field that is restated as no lookup, or declared wrongly. */
  readonly lookups: Map<string, LookupDeclaration | undefined>;
  readonly indexes: IndexDeclaration[];
}

export function coordinateOf({ owner, field }: FieldOnType): string {
  return `${owner.name}.${field.name.value}`;
}

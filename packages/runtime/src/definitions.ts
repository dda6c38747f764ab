/**
 * The shape of generated modules. Users commit those, so every later version of the runtime must
 * read these shapes as they are: add optional members, and change or remove none.
 */

/** A storage key to follow, or the concrete types that the record reached so far must have. */
export type PathStep = string | readonly string[];

export interface KeyField {
  /** The field's name in the index's key type. */
  readonly name: string;
  /** The way from a record to the value. A path that ends at a link gives the linked data ID. */
  readonly path: readonly PathStep[];
  /** Whether a number matches its string. */
  readonly isID?: boolean;
  /** `ignoreCase`, or the result of `compareBy`. Values match when it gives the same for both. */
  readonly compare?: (value: unknown) => unknown;
}

export interface IndexDefinition {
  readonly name: string;
  /** The concrete types to index. Absent: all of them. */
  readonly types?: readonly string[];
  readonly key: readonly KeyField[];
}

/** An index whose records are found by a key of type `Key`. */
export interface Index<Key> extends IndexDefinition {
  /** Never set: it carries the key's type. */
  readonly __key?: Key;
}

/** The type of an index's key. */
export type KeyOf<I extends Index<unknown>> = NonNullable<I['__key']>;

/** One way to turn a field's arguments into the key of an index. */
export interface LookupKey {
  readonly index: IndexDefinition;
  /** Where each key field's value is: a dotted path into the arguments, or `__parent`. */
  readonly args: Readonly<Record<string, string>>;
  /** The key fields given as an `ID`, where the arguments' types differ from the index's. */
  readonly ids?: readonly string[];
}

/** A list of a connection: its nodes, or its edges that each link to a node. */
export interface ConnectionList {
  readonly field: string;
  readonly edge?: { readonly type: string; readonly node: string };
}

/** The parts of a connection that are known once its only node is. */
export interface ConnectionShape {
  readonly type: string;
  readonly lists: readonly ConnectionList[];
  /** The field that counts the matches. */
  readonly count?: string;
  readonly pageInfo?: {
    readonly field: string;
    readonly type: string;
    /** The fields that say whether there are more pages. */
    readonly flags: readonly string[];
  };
}

/** A field of a parent that holds records: a link, a list, or a connection or wrapper of lists. */
export interface ContainerShape {
  readonly field: string;
  /** Present when the field links to a connection or a wrapper. */
  readonly lists?: readonly ConnectionList[];
}

/** The result of `containedIn`. */
export interface Containment {
  readonly containers: readonly ContainerShape[];
}

export interface Ordering {
  readonly path: readonly PathStep[];
  readonly isDescending?: boolean;
}

/** What `defineList` takes and gives. */
export interface ListShape {
  /** The concrete types of the members. */
  readonly types: readonly string[];
  readonly orderBy?: readonly Ordering[];
  /**
   * By type, the fields of client schema extensions, which a member may leave unset. Below a client
   * field, an artifact does not mark them. Without this, a member need have none of its fields.
   */
  readonly clientFields?: Readonly<Record<string, readonly string[]>>;
}

/** An interface or a union that the answers of a lookup belong to. */
export interface AbstractType {
  readonly name: string;
  /** The concrete types that can be an answer, but are not members. */
  readonly except?: readonly string[];
}

export type Arguments = Readonly<Record<string, unknown>>;

/** A field of the schema that finds records by a unique key, or lists all that have a key. */
export interface Lookup {
  /** The field's schema coordinate, such as `Viewer.task`. */
  readonly name: string;
  readonly field: string;
  /** The concrete types that have the field. */
  readonly parentTypes: readonly string[];
  /** The fields from the root to the parent to answer for. Others are answered only `within`. */
  readonly parentPath?: readonly string[];
  readonly keys: readonly LookupKey[];
  /** What the server assumes for arguments that a call leaves out. */
  readonly defaults?: Readonly<Record<string, unknown>>;
  /** The result of `whenArguments`: a call's other arguments, if the lookup applies to it. */
  readonly when?: (args: Arguments) => Arguments | undefined;
  /** The parent's fields that must hold the record. A `__parent` key field can stand in for them. */
  readonly within?: Containment;
  /** What to tell Relay about an answer's type, which it would otherwise ask the server. */
  readonly abstractTypes?: readonly AbstractType[];
  /** Present when the result is every match. A call that gives no key matches the whole type. */
  readonly all?: ListShape;
  /** The argument that holds one key for each result. */
  readonly batch?: string;
  /** Present when the result is a list, or a connection, of the one match. */
  readonly filter?: {
    /** Page sizes, which cannot exclude the match unless they are zero. */
    readonly limits?: readonly string[];
    /** Sort orders, which make no difference to one match. */
    readonly orders?: readonly string[];
    /** The result of `defineConnection`. */
    readonly connection?: ConnectionShape;
  };
}

export type MissReason =
  /** The arguments give no whole key. */
  | 'no-key'
  /** An argument outside the key may change the result. */
  | 'other-arguments'
  /** The parent is not the record that the lookup answers for. */
  | 'other-parent'
  /** No cached record has the key. */
  | 'not-found'
  /** More than one cached record has the key. */
  | 'ambiguous'
  /** The server gave another answer while the only match already had the key. */
  | 'overruled'
  /** The only match has expired or was invalidated. */
  | 'stale'
  /** The store's `shouldAnswer` refused the query. */
  | 'refused';

export type LookupEvent = {
  /** The field's schema coordinate, such as `Viewer.task`. */
  readonly lookup: string;
  readonly args: Arguments;
} & (
  | { readonly outcome: 'hit'; readonly ids: readonly string[] }
  | { readonly outcome: 'miss'; readonly reason: MissReason }
);

export interface IndexOptions {
  /** The `indexes` export of the generated module. */
  readonly indexes: readonly (IndexDefinition | Lookup)[];
  /** Called each time that a handler is asked for a lookup field. */
  readonly onLookup?: (event: LookupEvent) => void;
  /** Says whether the cache may answer a query's lookups. If it may not, the server is asked. */
  readonly shouldAnswer?: (query: {
    readonly name: string;
    readonly variables: Arguments;
    /** Whether the cache would then hold all of the query's data. */
    readonly isComplete: boolean;
  }) => boolean;
}

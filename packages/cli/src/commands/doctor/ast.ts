/** The parts of relay-compiler's normalization AST that the doctor reads. */
export type Argument =
  | { readonly kind: 'Literal'; readonly name: string; readonly value: unknown }
  | { readonly kind: 'Variable'; readonly name: string }
  | { readonly kind: 'ObjectValue'; readonly name: string; readonly fields: readonly Argument[] }
  | { readonly kind: 'ListValue'; readonly name: string };

export interface Selection {
  readonly kind: string;
  readonly name?: string;
  readonly args?: readonly Argument[] | null;
  readonly storageKey?: string | null;
  /** The type condition of an inline fragment. */
  readonly type?: string;
  readonly selections?: readonly Selection[];
  /** An inline fragment, or the name of the artifact that holds the selections. */
  readonly fragment?: Selection | string | null;
  readonly documentName?: string;
  readonly fragmentName?: string;
  readonly backingField?: Selection;
}

export interface Operation {
  readonly name: string;
  readonly kind: 'query' | 'mutation' | 'subscription';
  readonly selections: readonly Selection[];
}

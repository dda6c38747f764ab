/** The syntax of a FieldSelectionMap. Offsets count from the start of its text. */
import type { ConstObjectFieldNode } from 'graphql/language/index.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Name extends Span {
  readonly value: string;
}

export interface Segment {
  /** The `<Type>.` before the field. */
  readonly condition?: Name;
  readonly field: Name;
  readonly args: readonly ConstObjectFieldNode[];
  /** What to add to an offset in the arguments' own locations. */
  readonly argsOffset: number;
}

export type Path = readonly Segment[];

/** Alternatives, as joined by `|`. */
export type SelectedValue = readonly Entry[];

/** `path`, `path.{ … }`, `path[ … ]` or `{ … }`. */
export interface Entry extends Span {
  readonly path: Path;
  readonly object?: readonly ObjectField[];
  readonly list?: {
    /** How many brackets open. */
    readonly depth: number;
    readonly item: SelectedValue;
  };
}

export interface ObjectField {
  readonly name: Name;
  readonly value: SelectedValue;
}

/** A fault at some place in the text. */
export class SelectionError extends Error {
  constructor(
    message: string,
    readonly span: Span,
    readonly fix: string,
  ) {
    super(message);
  }
}

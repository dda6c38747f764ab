/** The places where an operation fetches records, as a list. */
import { append } from '../collections.js';
import type { Schema } from '../schema/Schema.js';
import type { Artifacts, Operation } from './read.js';
import { Seen } from './Seen.js';
import { Site, type Field } from './Site.js';

/** A linked field of an operation, with the concrete types that it is asked of. */
export interface Fetch {
  readonly parentTypes: readonly string[];
  readonly field: Field;
  readonly site: Site;
}

export interface Layout {
  readonly root: Site;
  readonly fetches: readonly Fetch[];
}

const layouts = new WeakMap<Operation, Layout>();

/** Walks an operation once, for all that ask. */
export function layOut(schema: Schema, artifacts: Artifacts, operation: Operation): Layout {
  const known = layouts.get(operation);
  if (known) return known;
  const root = Site.root(schema, artifacts, operation);
  const layout = { root, fetches: fetchesBelow(root) };
  layouts.set(operation, layout);
  return layout;
}

/** Every linked field below a site, but for copies. One that several types share is listed once. */
function fetchesBelow(parent: Site, seen = new Seen<Site>()): Fetch[] {
  if (!seen.add(parent)) return [];
  const parentTypes = new Map<Field, string[]>();
  for (const type of parent.types) {
    for (const field of parent.fieldsOn(type)) {
      if (field.site && !field.copyOf) append(parentTypes, field, type);
    }
  }
  return [...parentTypes].flatMap(([field, types]) =>
    field.site
      ? [{ parentTypes: types, field, site: field.site }, ...fetchesBelow(field.site, seen)]
      : [],
  );
}

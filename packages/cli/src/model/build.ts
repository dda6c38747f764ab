import { sortBy } from '../collections.js';
import type { Conventions } from '../config/project.js';
import { fail, type Location, type Reporter } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import type { Documents } from '../schema/load.js';
import { collectDeclarations } from './collect.js';
import type { Context } from './context.js';
import { coordinateOf } from './declarations.js';
import { buildIndex } from './indexes.js';
import { IndexRegistry } from './IndexRegistry.js';
import { assignParents, buildLookup } from './lookups.js';
import { isNodeLookup, type LookupModel, type Model } from './model.js';
import { lookupIdentifier, NameClaims } from './names.js';
import { buildNodeLookup } from './node.js';
import { warnOfNonNullResults } from './nonNullResults.js';

/** The model leaves out what the reporter has an error for. */
export function buildModel(
  documents: Documents,
  conventions: Conventions,
  reporter: Reporter,
): Model {
  const { schema, clientFiles } = documents;
  const declarations = collectDeclarations(documents, reporter);
  const names = new NameClaims();
  const indexes = new IndexRegistry(names);
  const context: Context = {
    schema,
    clientFiles,
    declared: declarations.lookups,
    conventions,
    reporter,
    indexes,
  };

  // Sorted, so that moving a declaration changes no name.
  const declared = sortBy(declarations.lookups, ([coordinate]) => coordinate).flatMap(
    ([, declaration]) => declaration ?? [],
  );
  warnOfNonNullResults(schema, declared, reporter);
  const assignments = declared.flatMap((declaration) => assignParents(context, declaration));
  const lookups: LookupModel[] = [];
  const served = new Map<string, Location>();
  for (const assignment of assignments) {
    reporter.attempt(() => {
      const { field, written, types } = assignment;
      const location = locateNode(written.name);
      for (const type of types) serve(served, `${type}.${field.name.value}`, location);
      names.claim(lookupIdentifier(coordinateOf(assignment)), location);
      const lookup = buildLookup(context, assignment);
      if (lookup) lookups.push(lookup);
    });
  }
  if (!declarations.lookups.has(`${schema.roots.query}.node`) && !lookups.some(isNodeLookup)) {
    const node = reporter.attempt(() => buildNodeLookup(context));
    if (node) lookups.push(node);
  }
  for (const declaration of sortBy(declarations.indexes, ({ fields }) => fields.value)) {
    reporter.attempt(() => buildIndex(context, declaration));
  }
  return { indexes: indexes.finish(reporter), lookups: sortBy(lookups, ({ name }) => name) };
}

function serve(served: Map<string, Location>, coordinate: string, location: Location): void {
  const earlier = served.get(coordinate);
  if (earlier) {
    fail('LOOKUP_CONFLICT', {
      message: `Two interfaces declare a lookup for \`${coordinate}\`.`,
      fix: 'Remove one, or declare the lookup on the type itself.',
      location,
      related: { message: 'The other declaration:', location: earlier },
    });
  }
  served.set(coordinate, location);
}

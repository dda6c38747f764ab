/** Relay resolvers are declared in the docblocks of source files, so no schema file shows them. */
import type { Project } from '../config/project.js';
import { readVerbatim } from '../files/read.js';
import { listFiles } from '../sources/files.js';

export type IsResolver = (type: string, field: string) => boolean;

const DOCBLOCK = /\/\*\*[^]*?\*\//g;

/** Reads the sources only when it is first asked, which is to explain a field that is missing. */
export function findResolvers(project: Project): IsResolver {
  let coordinates: Set<string> | undefined;
  return (type, field) => {
    coordinates ??= new Set(listFiles(project).sources.flatMap(resolversIn));
    return coordinates.has(`${type}.${field}`);
  };
}

function resolversIn(file: string): string[] {
  return (readVerbatim(file).match(DOCBLOCK) ?? []).flatMap(
    (docblock) => coordinateIn(docblock) ?? [],
  );
}

/** From `@relayField Task.label`, or from the older `@onType Task` with `@fieldName label`. */
function coordinateIn(docblock: string): string | undefined {
  const tag = /@(?:relayField|RelayResolver)\b[\s*]*(\w+\.\w+)?/.exec(docblock);
  if (!tag || tag[1]) return tag?.[1];
  const type = /@on(?:Type|Interface)\s+(\w+)/.exec(docblock)?.[1];
  const field = /@fieldName\s+(\w+)/.exec(docblock)?.[1];
  return type && field && `${type}.${field}`;
}

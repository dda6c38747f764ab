/** How an app's source sends each query, followed through imports and the app's own wrappers. */
import { append } from '../../collections.js';
import { readText } from '../../files/read.js';
import type { Argument } from '../ast.js';
import { moduleName, scanOf } from './files.js';
import type { Reference, Scan } from './scan.js';
import { RELAY_SENDERS, type FetchPolicy, type Sender } from './senders.js';

/** One place that sends a query. */
export interface Load extends Sender {
  readonly file: string;
  readonly line: number;
  /** The function or component whose default `policy` is. Absent if the place states it. */
  readonly defaultOf?: string;
  /** Absent unless they are written out. */
  readonly variables?: readonly Argument[];
}

export interface Usage {
  /** By operation name. */
  readonly loads: ReadonlyMap<string, readonly Load[]>;
  /** Whether the app gives Relay a `getDataID`, so that a record with no `id` may have an identity. */
  readonly hasOwnDataIDs: boolean;
}

export function readUsage(files: readonly string[]): Usage {
  let hasOwnDataIDs = false;
  const scans = files.flatMap((file) => {
    const { body } = readText(file);
    hasOwnDataIDs ||= /(?<![.\w])getDataID\b/.test(body);
    return scanOf(file, body) ?? [];
  });
  const resolve = createResolver(scans);
  const senders = collectSenders(scans);

  const loads = new Map<string, Load[]>();
  for (const { file, handovers } of scans) {
    for (const { query, to, stated, ...place } of handovers) {
      const name = resolve(query);
      const sender = senders.get(to);
      const policy: FetchPolicy | undefined = stated === 'unknown' ? undefined : stated;
      const chosen = stated ? { policy } : { defaultOf: to };
      if (name) append(loads, name, { ...sender, ...chosen, ...place, file });
    }
  }
  return { loads, hasOwnDataIDs };
}

/** Paths are often aliased, so an import goes by its name, and by its file's name among equals. */
function createResolver(scans: readonly Scan[]): (reference: Reference) => string | undefined {
  const byModule = new Map<string, string[]>();
  const byName = new Map<string, string[]>();
  for (const { file, constants } of scans) {
    for (const [name, definition] of constants) {
      append(byModule, `${moduleName(file)}#${name}`, definition);
      append(byName, name, definition);
    }
  }
  return (reference) => {
    if (typeof reference === 'string') return reference;
    const { name, from } = reference;
    const definitions = byModule.get(`${moduleName(from)}#${name}`) ?? byName.get(name);
    return definitions?.length === 1 ? definitions[0] : undefined;
  };
}

/** A router that takes a query in a route hands the page its data once it is all there. */
const ROUTER: Sender = { waitsForAll: true };

function collectSenders(scans: readonly Scan[]): Map<string | undefined, Sender> {
  const wrappers = new Map<string, Sender>();
  for (const [name, sender] of scans.flatMap((scan) => [...scan.wrappers])) {
    // Of two wrappers with one name, nothing is known.
    wrappers.set(name, wrappers.has(name) ? {} : sender);
  }
  return new Map([...wrappers, ...RELAY_SENDERS, [undefined, ROUTER]]);
}

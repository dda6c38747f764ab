/** What happens when a query is opened for a record that the user has not opened before. */
import type { Operation } from '../../../artifacts/read.js';
import type { Site } from '../../../artifacts/Site.js';
import type { Load } from '../../../artifacts/usage/read.js';
import { append } from '../../../collections.js';
import type { App, Outline } from './App.js';
import type { Cache } from './Cache.js';
import type { Call } from './calls.js';
import { check, type Check } from './check.js';
import { render, type Rendering } from './render.js';
import { Visit } from './Visit.js';

export interface Prediction extends Check {
  readonly query: Operation;
  readonly outline: Outline;
  /** The calls for what the page is about. Any others only lead to these. */
  readonly innermost: readonly Call[];
  /** What the cache gives, whether or not the query asks it. */
  readonly outcome: 'hits' | 'partial' | 'misses';
  /** The places that send it, if all of them do so with `network-only`. */
  readonly bypasses: readonly Load[] | undefined;
  /** Whether whatever sends it shows nothing until all its data is there. */
  readonly waitsForAll: boolean;
  readonly rendering: Rendering;
}

/** For each query that calls a lookup, once the app's other queries have run. */
export function predictAll(app: App): Prediction[] {
  const queries = app.outlines.filter(({ root }) => root.operation.kind === 'query');
  const afterQueries = app.cacheAfter(queries);
  // A mutation mostly runs on the page that it would feed, so it counts only as the last resort.
  let afterAll: Cache | undefined;
  const repeated = findRepeatedCalls(queries);
  return queries
    .filter(({ calls }) => calls.length)
    .map((outline) => {
      const prediction = predict(app, afterQueries, outline, repeated);
      if (prediction.outcome !== 'misses' || queries.length === app.outlines.length) {
        return prediction;
      }
      return predict(app, (afterAll ??= app.cacheAfter(app.outlines)), outline, repeated);
    });
}

/** Gives what a query does after just one other operation. */
export function createPredictor(app: App): (feeder: Operation, outline: Outline) => Prediction {
  const outlines = new Map(app.outlines.map((each) => [each.root.operation, each]));
  const caches = new Map<Operation, Cache>();
  return (feeder, outline) => {
    const before = [outlines.get(feeder) ?? []].flat();
    const cache = caches.get(feeder) ?? app.cacheAfter(before);
    caches.set(feeder, cache);
    return predict(app, cache, outline, findRepeatedCalls([...before, outline]));
  };
}

function predict(app: App, cache: Cache, outline: Outline, repeated: Set<Call>): Prediction {
  const { root, calls } = outline;
  const { operation: query } = root;
  const innermost = calls.filter(({ site }) => !calls.some((other) => isBelow(other.site, site)));
  const unvisited = innermost.flatMap((call) => (!repeated.has(call) && call.form) || []);
  const visit = new Visit(cache, query, query.setVariables, new Set(unvisited));

  const { reached, ambiguous, gaps } = check(visit, app.calls, root);
  const found = calls.filter((call) => reached.get(call));
  const isWhole = !gaps.length && ![...reached.values()].includes(false);
  const loads = query.loads.filter(({ isRefetch }) => !isRefetch);
  const isAlways = (test: (load: Load) => unknown): boolean => !!loads.length && loads.every(test);
  return {
    query,
    outline,
    innermost,
    reached,
    ambiguous,
    gaps,
    outcome: !found.length ? 'misses' : isWhole ? 'hits' : 'partial',
    bypasses: isAlways(({ policy }) => policy === 'network-only') ? loads : undefined,
    waitsForAll: isAlways(({ waitsForAll }) => waitsForAll),
    rendering: render(visit, app.schema, app.artifacts.fragments, query.reader),
  };
}

export function isBelow(site: Site, ancestor: Site): boolean {
  const parent = site.source?.parent;
  return !!parent && (parent === ancestor || isBelow(parent, ancestor));
}

/** The calls that another query makes with the very same constants, and so for the same record. */
function findRepeatedCalls(queries: readonly Outline[]): Set<Call> {
  const byKey = new Map<string, Call[]>();
  for (const call of queries.flatMap(({ calls }) => calls)) {
    const storageKey = call.site.source?.node.storageKey;
    if (storageKey) append(byKey, `${call.lookup.name} ${storageKey}`, call);
  }
  const isShared = (calls: readonly Call[]): boolean =>
    new Set(calls.map(({ site }) => site.operation)).size > 1;
  return new Set([...byKey.values()].filter(isShared).flat());
}

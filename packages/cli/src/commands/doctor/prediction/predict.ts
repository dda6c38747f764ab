/** What happens when a query is opened for a record that the user has not opened before. */
import type { Operation } from '../../../artifacts/read.js';
import type { Load } from '../../../artifacts/usage/read.js';
import { append } from '../../../collections.js';
import type { App, Outline } from './App.js';
import { Cache } from './Cache.js';
import type { Call } from './calls.js';
import { check, type Check } from './check.js';
import { render, showsData, type Rendering } from './render.js';
import { isBelow, type Supply } from './sites.js';
import { Visit } from './Visit.js';

export interface Prediction extends Check {
  readonly query: Operation;
  readonly calls: readonly Call[];
  /** The calls for what the page is about. Any others only lead to these. */
  readonly innermost: readonly Call[];
  /** What the cache gives, whether or not the query asks it. */
  readonly outcome: 'hits' | 'partial' | 'misses';
  /** The places that send it, if all of them do so with `network-only`. */
  readonly bypasses: readonly Load[] | undefined;
  /** Absent unless it asks the cache, and what sends it renders what it gets. */
  readonly rendering: Rendering | undefined;
  /** Whether its user sees cached data at once, as the app is written. */
  readonly isShown: boolean;
}

/**
 * For each query that calls a lookup, once the app's other queries have run. `mended` are places
 * that count as fetching the key that they lack.
 */
export function predictAll(app: App, mended: readonly Supply[] = []): Prediction[] {
  const queries = app.feeders.filter(({ root }) => root.operation.kind === 'query');
  const afterQueries = new Cache(app, queries, mended);
  // A mutation mostly runs on the page that it would feed, so it counts only as the last resort.
  let afterAll: Cache | undefined;
  const repeated = findRepeatedCalls(queries);
  return app.outlines
    .filter(({ calls }) => calls.length)
    .map((outline) => {
      const prediction = predict(app, afterQueries, outline, repeated);
      if (prediction.outcome !== 'misses' || queries.length === app.feeders.length) {
        return prediction;
      }
      return predict(app, (afterAll ??= new Cache(app, app.feeders, mended)), outline, repeated);
    });
}

function predict(app: App, cache: Cache, outline: Outline, repeated: Set<Call>): Prediction {
  const { root, calls } = outline;
  const { operation: query } = root;
  const innermost = calls.filter(({ site }) => !calls.some((other) => isBelow(other.site, site)));
  const unvisited = innermost.flatMap((call) => (!repeated.has(call) && call.form) || []);
  const visit = new Visit(cache, query, new Set(unvisited));

  const checked = check(visit, app.calls, root);
  const { found, missed, gaps } = checked;
  const outcome = !found.size ? 'misses' : gaps.length || missed.size ? 'partial' : 'hits';

  const loads = query.loads.filter(({ isRefetch }) => !isRefetch);
  const isAlways = (test: (load: Load) => unknown): boolean => !!loads.length && loads.every(test);
  const bypasses = isAlways(({ policy }) => policy === 'network-only') ? loads : undefined;
  const waits = isAlways(({ policy, waitsForAll }) => policy === 'network-only' || waitsForAll);
  const renders = outcome === 'hits' ? !bypasses : outcome === 'partial' && !waits;
  const rendering = renders ? render(app, visit, query, found) : undefined;
  const isShown = !!rendering && (outcome === 'hits' || showsData(app, rendering));
  return { ...checked, query, calls, innermost, outcome, bypasses, rendering, isShown };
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

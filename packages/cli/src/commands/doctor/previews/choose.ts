/** For each query that can find its record, what `useCachedQuery` could show of it. */
import type { Operation } from '../../../artifacts/read.js';
import type { Site } from '../../../artifacts/Site.js';
import { append, memoize } from '../../../collections.js';
import { wantedTypes } from '../prediction/answer.js';
import type { App } from '../prediction/App.js';
import type { Call } from '../prediction/calls.js';
import type { Demand } from '../prediction/demands.js';
import type { Prediction } from '../prediction/predict.js';
import { resultSites, type Supply } from '../prediction/sites.js';
import { byWorth, createOffers, type Offer } from './offers.js';

export interface Preview extends Offer {
  /** Where the query selects its record. */
  readonly site: Site;
  /** If it lacks the key, the preview gives data only once `--fix` has added that. */
  readonly feeder: Supply;
  /** The fields that lead to the lookup, if some other query has to cache them. */
  readonly way: readonly string[];
}

/** `predictions` take the places in `lacking` to fetch their key. */
export function choosePreviews(
  app: App,
  predictions: readonly Prediction[],
  demands: readonly Demand[],
  lacking: ReadonlySet<Supply>,
): Map<Operation, Preview> {
  const offersFrom = createOffers(app);
  const offersFor = new Map<Call, (type: string) => Offer[]>();
  for (const { calls, supplies } of demands.filter(({ lookup }) => !lookup.all)) {
    const byType = new Map<string, Supply[]>();
    for (const each of supplies) {
      if (each.site.operation.kind === 'query') append(byType, each.type, each);
    }
    const offers = memoize((type: string) => {
      const own = byType.get(type) ?? [];
      const keyed = own.filter(({ missing }) => !missing.length);
      const mendable = own.filter((supply) => lacking.has(supply));
      return [...offersFrom(type, keyed), ...offersFrom(type, mendable)];
    });
    for (const call of calls) offersFor.set(call, offers);
  }

  const previews = new Map<Operation, Preview>();
  for (const { query, calls, innermost, found } of predictions) {
    const [best] = innermost
      .filter((call) => query.role === 'app' && found.has(call))
      .flatMap((call) => {
        // A lookup around this one finds its own way.
        const way = calls.length > innermost.length ? [] : call.site.path.slice(0, -1);
        return wantedTypes(call).flatMap(
          (type) => toPreview(call, way, offersFor.get(call)?.(type)) ?? [],
        );
      })
      .sort(byWorth);
    if (best) previews.set(query, best);
  }
  return previews;
}

function toPreview(call: Call, way: string[], offers: readonly Offer[] = []): Preview | undefined {
  const [site] = resultSites(call);
  const isOther = (supply: Supply): boolean => supply.site.operation !== call.site.operation;
  const offer = offers.find(({ supplies }) => supplies.some(isOther));
  const others = offer?.supplies.filter(isOther) ?? [];
  const direct = others.find((supply) => way.every((name, i) => supply.site.path[i] === name));
  const feeder = direct ?? others[0];
  return site && offer && feeder && { ...offer, site, feeder, way: direct ? [] : way };
}

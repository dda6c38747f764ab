/** Why a query misses, or does not ask the cache. */
import { displayPath } from '../../../diagnostics/format.js';
import { PARENT } from '../../../model/model.js';
import { wantedTypes } from '../prediction/answer.js';
import type { App } from '../prediction/App.js';
import type { Call } from '../prediction/calls.js';
import { leadsTo, listGaps } from '../prediction/gaps.js';
import type { Prediction } from '../prediction/predict.js';
import { MAX_PLACES, type Finding } from '../report.js';
import { listFields, listSome } from '../wording.js';

export function findBypass({ query, outcome, bypasses = [] }: Prediction): Finding[] {
  const loads = bypasses.filter(({ defaultOf }) => defaultOf).slice(0, MAX_PLACES);
  if (outcome !== 'hits' || !loads.length) return [];
  return [
    {
      code: 'CACHE_NOT_ASKED',
      message: `${query.name} can hit, but ${loads[0]?.defaultOf} sends it with \`network-only\` by default.`,
      fix: "Pass `fetchPolicy: 'store-or-network'`, or state `network-only` if the data must be fresh.",
      places: loads.map(({ file, line }) => ({ file: displayPath(file), line, name: query.name })),
      operation: query.name,
    },
  ];
}

export function findMisses(app: App, prediction: Prediction): Finding[] {
  const { query, calls, found } = prediction;
  return calls
    .filter((call) => !found.has(call) && !call.obstacle?.isInVariables)
    .map((call) => {
      const { code, reason, fix } = explain(call, prediction);
      const path = call.site.path.join('.');
      return {
        code,
        message: `${query.name} at ${path} ${reason}.`,
        fix,
        lookup: call.lookup.name,
        operation: query.name,
        path,
        places: app.placesOf([query.name]),
      };
    });
}

function explain(
  call: Call,
  { missed, gaps }: Prediction,
): Pick<Finding, 'code' | 'fix'> & { reason: string } {
  if (call.obstacle) {
    const { reason, fix } = call.obstacle;
    return { code: 'CALL_CANNOT_HIT', reason: `always misses: ${reason}`, fix };
  }
  if (missed.get(call) === 'ambiguous') {
    return {
      code: 'CALL_CANNOT_HIT',
      reason: `misses once two of its feeders have run: ${listSome(wantedTypes(call), 'or')} has no \`id\`, so each caches a record of its own with the key`,
      fix: 'Give the type an `id`, or give the environment a `getDataID` that knows it.',
    };
  }
  if (missed.has(call)) {
    return {
      code: 'NO_FEEDER',
      reason: `misses: apart from calls like it, nothing fetches ${describeKey(call)}`,
      fix: 'Select the key in a query that runs earlier, such as a list.',
    };
  }
  const way = listFields(listGaps(gaps.filter((gap) => leadsTo(gap, call.site))));
  return {
    code: 'NO_FEEDER',
    reason: `misses: no other query fetches ${way || 'its parent'}, which leads to it`,
    fix: 'Select that in a query that runs earlier.',
  };
}

function describeKey(call: Call): string {
  const { lookup, keys, isScopedByContainment } = call;
  const fields = keys.map(({ index, args }) =>
    index.key
      .filter(({ name }) => !isScopedByContainment || args[name] !== PARENT)
      .map(({ name }) => name)
      .join(' and '),
  );
  const containers = listSome(lookup.within?.map(({ field }) => `\`${field}\``) ?? [], 'or');
  const place = isScopedByContainment ? ` in the parent's ${containers || 'fields'}` : '';
  return `${listSome(wantedTypes(call), 'or')} with ${listSome(fields, 'or')}${place}`;
}

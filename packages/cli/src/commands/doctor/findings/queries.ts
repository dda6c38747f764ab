/** Why a query misses, still sends a request, or does not ask the cache. */
import type { Site } from '../../../artifacts/Site.js';
import { displayPath } from '../../../diagnostics/format.js';
import { PARENT } from '../../../model/model.js';
import type { Definitions } from '../Definitions.js';
import { wantedTypes } from '../prediction/answer.js';
import type { Call } from '../prediction/calls.js';
import { listGaps, printGaps, type Gap } from '../prediction/gaps.js';
import type { Prediction } from '../prediction/predict.js';
import { listRenderings } from '../prediction/render.js';
import { isBelow, resultSites } from '../prediction/sites.js';
import { MAX_PLACES, type Finding } from '../report.js';
import { listFields, listSome } from '../wording.js';

export function examineQuery(
  definitions: Definitions,
  prediction: Prediction,
  needsPreview: boolean,
): Finding[] {
  // A preview sends no request. Where it gives no data, its page is offered another.
  if (prediction.query.role === 'preview') return [];
  if (prediction.bypasses) return findBypass(prediction);
  return [
    ...findMisses(definitions, prediction),
    ...findGaps(definitions, prediction, needsPreview),
  ];
}

function findBypass({ query, outcome, bypasses = [] }: Prediction): Finding[] {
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

function locate({ lookup, site }: Call): { lookup: string; operation: string; path: string } {
  return { lookup: lookup.name, operation: site.operation.name, path: site.path.join('.') };
}

function findMisses(definitions: Definitions, prediction: Prediction): Finding[] {
  const { outline, reached, ambiguous, gaps } = prediction;
  return outline.calls.flatMap((call): Finding[] => {
    if (reached.get(call) || call.obstacle?.isInVariables) return [];
    const where = { ...locate(call), places: definitions.placesOf([prediction.query.name]) };
    const subject = `${where.operation} at ${where.path}`;
    if (call.obstacle) {
      const { reason, fix } = call.obstacle;
      const message = `${subject} always misses: ${reason}.`;
      return [{ code: 'CALL_CANNOT_HIT', message, fix, ...where }];
    }
    if (ambiguous.has(call)) {
      const message = `${subject} misses once two of its feeders have run: ${listSome(wantedTypes(call), 'or')} has no \`id\`, so each caches a record of its own with the key.`;
      const fix = 'Give the type an `id`, or give the environment a `getDataID` that knows it.';
      return [{ code: 'CALL_CANNOT_HIT', message, fix, ...where }];
    }
    if (reached.has(call)) {
      const message = `${subject} misses: apart from calls like it, nothing fetches ${describeKey(call)}.`;
      const fix = 'Select the key in a query that runs earlier, such as a list.';
      return [{ code: 'NO_FEEDER', message, fix, ...where }];
    }
    const way = listFields(listGaps(gaps.filter((gap) => leadsTo(gap, call))));
    const message = `${subject} misses: no other query fetches ${way || 'its parent'}, which leads to it.`;
    const fix = 'Select that in a query that runs earlier.';
    return [{ code: 'NO_FEEDER', message, fix, ...where }];
  });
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

function leadsTo({ missing }: Gap, { site }: Call): boolean {
  const link = typeof missing === 'string' ? undefined : missing.site;
  return !!link && (link === site || isBelow(site, link));
}

const FETCH_MORE = 'To save the request, add the fields to a query that runs earlier.';

/** One finding for the gaps in each record that is found, and one for those around them. */
function findGaps(
  definitions: Definitions,
  prediction: Prediction,
  needsPreview: boolean,
): Finding[] {
  const { query, outline, reached, outcome, rendering } = prediction;
  if (outcome !== 'partial') return [];
  const missed = outline.calls.filter((call) => !reached.get(call));
  let rest = prediction.gaps.filter((gap) => !missed.some((call) => leadsTo(gap, call)));
  /** Takes the gaps at or below some sites, with their paths from there. */
  const take = (sites: readonly Site[]): Gap[] => {
    const depthOf = ({ path }: Gap): number =>
      path.findIndex(({ site }) => site && sites.includes(site)) + 1;
    const taken = rest.filter(depthOf);
    rest = rest.filter((gap) => !depthOf(gap));
    return taken.map((gap) => ({ ...gap, path: gap.path.slice(depthOf(gap)) }));
  };

  const fix = needsPreview
    ? `Show a preview meanwhile, as \`doctor ${query.name}\` prints it, or move those fields to a fragment under Suspense. ${FETCH_MORE}`
    : FETCH_MORE;
  const waiting = rendering ? listRenderings(rendering).filter(({ missing }) => missing.size) : [];
  const places = definitions.placesOf((waiting.length ? waiting : [query]).map(({ name }) => name));
  const code = 'PARTIAL_HIT';
  const found = outline.calls.filter((call) => reached.get(call));
  const findings: Finding[] = [];
  // A call comes after those that lead to it, and takes its gaps first.
  for (const call of found.toReversed()) {
    const where = { places, ...locate(call) };
    const subject = `${where.operation} at ${where.path}`;
    const inRecord = take(resultSites(call));
    const inConnection = call.lookup.filter?.connection ? take([call.site]) : [];
    if (inConnection.length) {
      const message = `${subject} needs ${listFields(listGaps(inConnection))}, which only the server knows, so it still sends a request.`;
      const remedy = 'Remove those fields, and any @connection, which adds cursors.';
      findings.unshift({ code, message, fix: remedy, ...where });
    }
    if (inRecord.length) {
      const message = `${subject} needs ${listFields(listGaps(inRecord))}, which no feeder fetches, so it still sends a request.`;
      findings.unshift({ code, message, fix, ...where, selection: printGaps(inRecord) });
    }
  }
  if (rest.length) {
    findings.push({
      code,
      message: `Around its lookup, ${query.name} needs ${listFields(listGaps(rest))}, which no other query fetches, so it still sends a request.`,
      fix,
      places,
      lookup: found[0]?.lookup.name,
      operation: query.name,
      selection: printGaps(rest),
    });
  }
  return findings;
}

/** Why a query that finds its record still sends a request. */
import type { Site } from '../../../artifacts/Site.js';
import type { App } from '../prediction/App.js';
import { leadsTo, listGaps, printGaps, type Gap } from '../prediction/gaps.js';
import type { Prediction } from '../prediction/predict.js';
import { listRenderings } from '../prediction/render.js';
import { resultSites } from '../prediction/sites.js';
import type { Finding } from '../report.js';
import { listFields } from '../wording.js';

const FETCH_MORE = 'To save the request, add the fields to a query that runs earlier.';

/** One finding for the gaps in each record that is found, and one for those around them. */
export function findPartialHits(
  app: App,
  prediction: Prediction,
  needsPreview: boolean,
): Finding[] {
  const { query, calls, found, outcome, rendering } = prediction;
  if (outcome !== 'partial') return [];
  let rest = prediction.gaps.filter((gap) =>
    calls.every((call) => found.has(call) || !leadsTo(gap, call.site)),
  );
  /** Takes the gaps at or below some sites, with their paths from there. */
  const take = (sites: readonly Site[]): Gap[] => {
    const depthOf = ({ path }: Gap): number =>
      path.findIndex(({ site }) => site && sites.includes(site)) + 1;
    const taken = rest.filter(depthOf);
    rest = rest.filter((gap) => !depthOf(gap));
    return taken.map((gap) => ({ ...gap, path: gap.path.slice(depthOf(gap)) }));
  };
  const needs = (gaps: readonly Gap[], why: string): string =>
    `needs ${listFields(listGaps(gaps))}, which ${why}, so it still sends a request.`;

  const fix = needsPreview
    ? `Show a preview meanwhile, as \`doctor ${query.name}\` prints it, or move those fields to a fragment under Suspense. ${FETCH_MORE}`
    : FETCH_MORE;
  const waiting = rendering ? listRenderings(rendering).filter(({ missing }) => missing.size) : [];
  const places = app.placesOf((waiting.length ? waiting : [query]).map(({ name }) => name));
  const common = { code: 'PARTIAL_HIT', operation: query.name, places } as const;
  const answered = calls.filter((call) => found.has(call));
  const findings: Finding[] = [];
  // A call comes after those that lead to it, and takes its gaps first.
  for (const call of answered.toReversed()) {
    const at = { ...common, lookup: call.lookup.name, path: call.site.path.join('.') };
    const inRecord = take(resultSites(call));
    const inConnection = call.lookup.filter?.connection ? take([call.site]) : [];
    if (inConnection.length) {
      const message = `${query.name} at ${at.path} ${needs(inConnection, 'only the server knows')}`;
      const remedy = 'Remove those fields, and any @connection, which adds cursors.';
      findings.unshift({ ...at, message, fix: remedy });
    }
    if (inRecord.length) {
      const message = `${query.name} at ${at.path} ${needs(inRecord, 'no feeder fetches')}`;
      findings.unshift({ ...at, message, fix, selection: printGaps(inRecord) });
    }
  }
  if (rest.length) {
    const message = `Around its lookup, ${query.name} ${needs(rest, 'no other query fetches')}`;
    const lookup = answered[0]?.lookup.name;
    findings.push({ ...common, lookup, message, fix, selection: printGaps(rest) });
  }
  return findings;
}

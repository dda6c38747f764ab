/** The steps that put cached data on more screens. Each counts only the queries that would show it. */
import { Seen } from '../../../artifacts/Seen.js';
import type { Site } from '../../../artifacts/Site.js';
import { append, unique } from '../../../collections.js';
import { count } from '../../../terminal.js';
import type { Examination } from '../examine.js';
import { printAddition } from '../fix/plan.js';
import { byWorth } from '../previews/offers.js';
import { describePreview } from '../previews/print.js';
import { MAX_PLACES, placesOf, type Finding, type Step } from '../report.js';
import { listFields, listSome } from '../wording.js';

const queries = (amount: number): string => count(amount, 'query', 'queries');
const wholeHits = (amount: number): string =>
  `${queries(amount)} would be ${amount > 1 ? 'whole hits' : 'a whole hit'}`;

export function addKeys({ keys: { plan, shortfalls, helped } }: Examination): Step[] {
  if (!plan.additions.length) return [];
  const findings = shortfalls.filter((each) => each.additions.length).map(({ finding }) => finding);
  const fields = listFields(plan.additions.map((addition) => printAddition(addition)));
  const lookups = listSome(findings.flatMap(({ lookup }) => lookup ?? []));
  return [
    {
      text: `Run \`relay-lookup doctor --fix\`. It adds ${fields} at ${count(plan.additions.length, 'place')}, so that ${lookups} can find the records fetched there. That helps ${queries(helped.size)}.`,
      gain: helped.size,
      places: placesOf(findings),
    },
  ];
}

export function addPreviews({ app, previews, shown, keys, awaitingKeys }: Examination): Step[] {
  const wanted = [...previews].filter(
    ([query]) => !shown.has(query) && !keys.helped.has(query) && !awaitingKeys.has(query),
  );
  if (!wanted.length) return [];
  const seen = new Seen<unknown>();
  const places = wanted
    .toSorted(([, a], [, b]) => byWorth(a, b))
    .filter(([, { feeder }]) => seen.add(feeder.type))
    .slice(0, MAX_PLACES)
    .flatMap(([{ name }, preview]) =>
      app.placesOf([name]).map((place) => ({ ...place, note: describePreview(preview) })),
    );
  const text = `${queries(wanted.length)} can show a cached record while ${wanted.length > 1 ? 'they load' : 'it loads'}, through a preview with \`useCachedQuery\`. \`doctor <Operation>\` prints one to paste.`;
  return [{ text, gain: wanted.length, places }];
}

export function declareLookups({ app, undeclared }: Examination): Step[] {
  return undeclared.map(({ lookup, queries: callers, gain, advice }) => ({
    text: `${lookup} is not declared. It is called by ${queries(callers.length)}, of which ${gain || 'none'} would show cached data at once. ${advice}`,
    gain,
    places: app.placesOf(callers),
  }));
}

export function changeDefaults({ findings }: Examination): Step[] {
  const own = findings.filter(({ code }) => code === 'CACHE_NOT_ASKED');
  const text = `${wholeHits(own.length)}, but for the default fetch policy, \`network-only\`. ${own[0]?.fix}`;
  return own.length ? [{ text, gain: own.length, places: placesOf(own) }] : [];
}

/** A stated policy is the app's choice, and so is no finding. */
export function rethinkPolicies({ app, predictions, shown }: Examination): Step[] {
  const names = predictions
    .filter(({ query, outcome }) => outcome === 'hits' && !shown.has(query))
    .filter(({ bypasses }) => bypasses?.every(({ defaultOf }) => !defaultOf))
    .map(({ query }) => query.name);
  const text = `${wholeHits(names.length)}, but for a stated \`network-only\`. With \`store-and-network\`, the cached data shows at once and the request is still sent.`;
  return names.length ? [{ text, gain: names.length, places: app.placesOf(names) }] : [];
}

/** Where a scope keeps out as many lists as it lets in, the main ones may well be outside. */
export function widenScopes({ app, demands, shown }: Examination): Step[] {
  const listsOf = (sites: readonly Site[]): string[] =>
    unique(
      sites
        .filter(({ isInList, operation }) => isInList && operation.kind === 'query')
        .map(({ operation }) => operation.name),
    );
  return demands.flatMap(({ lookup, calls, supplies, outside }) => {
    const others = listsOf(outside);
    if (!others.length || others.length < listsOf(supplies.map(({ site }) => site)).length) {
      return [];
    }
    const containers = listFields(lookup.within?.map(({ field }) => field) ?? []);
    const gain = unique(calls.map(({ site }) => site.operation)).filter((each) =>
      shown.has(each),
    ).length;
    return {
      text: `${lookup.name} finds only the records in its parent's ${containers}, and not those that ${listSome(others)} list${others.length > 1 ? '' : 's'}. Does the server ignore the parent, and find any record that has the key? If so, declare it with \`@lookupScope(global: true)\`.`,
      gain,
      places: app.placesOf(others),
    };
  });
}

export function mendLists({ findings, demands }: Examination): Step[] {
  const groups = new Map<string | undefined, Finding[]>();
  for (const finding of findings) {
    if (finding.code === 'LIST_FIELD_NOT_FETCHED') append(groups, finding.lookup, finding);
  }
  return Array.from(groups, ([name, own]) => ({
    text: `${count(own.length, 'place')} put records into ${name} without all the fields that it needs. Spread the list's fragments there.`,
    gain: demands.flatMap(({ lookup, calls }) => (lookup.name === name ? calls : [])).length,
    places: placesOf(own),
  }));
}

/** For each query that can find its record, what `useCachedQuery` could show of it. */
import { childrenOf, type Reader, type Selection } from '../../../artifacts/ast.js';
import type { Operation } from '../../../artifacts/read.js';
import type { Site } from '../../../artifacts/Site.js';
import { append, memoize, unique } from '../../../collections.js';
import { wantedTypes } from '../prediction/answer.js';
import type { App } from '../prediction/App.js';
import type { Supply } from '../prediction/Cache.js';
import type { Call } from '../prediction/calls.js';
import type { Demand } from '../prediction/demands.js';
import type { Prediction } from '../prediction/predict.js';
import { resultSites } from '../prediction/sites.js';
import { Coverage, isCertain } from './Coverage.js';

/** Something to show, with the places that cache it whole. */
interface Offer {
  /** Absent where no fragment fits, and the preview selects `shown` itself. */
  readonly fragment?: string;
  readonly shown: readonly string[];
  /** Whether a list spreads the fragment itself, so that it is made to be a row. */
  readonly isRow?: boolean;
  readonly supplies: readonly Supply[];
}

export interface Preview extends Offer {
  /** Where the query selects its record. */
  readonly site: Site;
  /** If it lacks the key, the preview gives data only once `--fix` has added that. */
  readonly feeder: Supply;
  /** The fields that lead to the lookup, if some other query has to cache them. */
  readonly way: readonly string[];
}

/** Trying every fragment with every feeder would take quadratic time. */
const MAX_FEEDERS = 50;

/** About what a row shows. A fragment with more is no better, and fewer feeders cache it. */
const ENOUGH_FIELDS = 5;

/** `predictions` take the places in `lacking` to fetch their key. */
export function choosePreviews(
  app: App,
  predictions: readonly Prediction[],
  demands: readonly Demand[],
  lacking: ReadonlySet<Supply>,
): Map<Operation, Preview> {
  const offersFrom = createOffers(app);
  const offersFor = new Map<Call, ReadonlyMap<string, readonly Offer[]>>();
  for (const { lookup, calls, supplies } of demands) {
    const byType = new Map<string, Supply[]>();
    for (const supply of lookup.all ? [] : supplies) {
      const mayFeed = !supply.missing.length || lacking.has(supply);
      if (mayFeed && supply.site.operation.kind === 'query') append(byType, supply.type, supply);
    }
    const offers = new Map(Array.from(byType, ([type, own]) => [type, offersFrom(type, own)]));
    for (const call of calls) offersFor.set(call, offers);
  }

  const previewsOf = (call: Call): Preview[] =>
    wantedTypes(call).flatMap((type) => {
      const [site] = resultSites(call);
      const isOther = (supply: Supply): boolean => supply.site.operation !== call.site.operation;
      const offer = offersFor
        .get(call)
        ?.get(type)
        ?.find(({ supplies }) => supplies.some(isOther));
      const others = offer?.supplies.filter(isOther) ?? [];
      const way = call.site.path.slice(0, -1);
      const direct = others.find((supply) => leadsAlong(supply.site, way));
      const feeder = direct ?? others[0];
      return site && offer && feeder ? { ...offer, site, feeder, way: direct ? [] : way } : [];
    });
  return new Map(
    predictions.flatMap(({ query, innermost, reached }) => {
      const [best] = innermost
        .filter((call) => reached.get(call))
        .flatMap(previewsOf)
        .sort(byWorth);
      return best ? [[query, best] as const] : [];
    }),
  );
}

function leadsAlong({ path }: Site, way: readonly string[]): boolean {
  return way.every((name, i) => path[i] === name);
}

/** Gives what some supplies of one type can show, from the best. */
function createOffers(app: App): (type: string, supplies: readonly Supply[]) => Offer[] {
  const coverage = new Coverage(app);
  const fragments = findSpreadable(app);
  const spreadsOf = memoize((operation: Operation) => nodesIn(app, operation.reader));

  function offersFrom(type: string, all: readonly Supply[]): Offer[] {
    const size = ({ site }: Supply): number => site.fieldsOn(type).length;
    const supplies = all
      .toSorted((a, b) => Number(b.site.isInList) - Number(a.site.isInList) || size(b) - size(a))
      .slice(0, MAX_FEEDERS);
    const ofFragments = [type, ...app.schema.abstractTypesOf(type)]
      .flatMap((each) => fragments.get(each) ?? [])
      .map((fragment) => {
        const whole = supplies.filter(({ site }) => coverage.of(fragment, site, type));
        const shown = (whole[0] && coverage.of(fragment, whole[0].site, type)) ?? [];
        const rows = whole.filter(
          ({ site }) => site.isInList && spreadsOf(site.operation).has(fragment),
        );
        return {
          fragment: fragment.name,
          shown,
          isRow: !!rows.length,
          supplies: unique([...rows, ...whole]),
        };
      });
    const ofFields = supplies.map((supply) => {
      const shown = supply.site
        .fieldsOn(type)
        .filter((field) => isCertain(field) && !field.site && !field.args.length && !field.isClient)
        .map(({ name }) => name)
        .filter((name) => app.isVisible(type, name))
        .sort((a, b) => Number(isName(b)) - Number(isName(a)));
      return { shown: shown.slice(0, ENOUGH_FIELDS), supplies: [supply] };
    });
    return [...ofFragments, ...ofFields].filter(({ shown }) => shown.length);
  }

  return (type, supplies) =>
    [true, false]
      .flatMap((hasKey) =>
        offersFrom(
          type,
          supplies.filter((each) => isKeyed(each) === hasKey),
        ),
      )
      .sort(byWorth);
}

function isKeyed(supply: Supply | undefined): boolean {
  return !supply?.missing.length;
}

function isName(field: string): boolean {
  return /^(name|title|label|headline|login|username|(display|full)(Name|Title|Label))$/.test(
    field,
  );
}

/** One that needs no edit, a fragment, a name, a row, and then the most fields after the most feeders. */
export function byWorth(a: Offer, b: Offer): number {
  const worthOf = ({ fragment, shown, isRow, supplies }: Offer): number[] => [
    Number(isKeyed(supplies[0])),
    Number(!!fragment),
    Number(shown.some(isName)),
    Number(!!isRow),
    Number(supplies[0]?.site.isInList),
    supplies.length * Math.min(shown.length, ENOUGH_FIELDS),
    shown.length,
  ];
  const theirs = worthOf(b);
  return (
    worthOf(a)
      .map((ours, i) => (theirs[i] ?? 0) - ours)
      .find(Boolean) ?? 0
  );
}

/** The selections in a node, where a spread holds its fragment. */
function partsOf({ artifacts }: App, node: Selection): Selection[] {
  const spread = node.kind === 'FragmentSpread' && artifacts.fragments.get(node.name ?? '');
  return spread ? [spread] : childrenOf(node);
}

function nodesIn(app: App, root: Selection): Set<Selection> {
  const nodes = new Set([root]);
  // A set's iterator visits the members that are added on the way.
  for (const node of nodes) for (const part of partsOf(app, node)) nodes.add(part);
  return nodes;
}

/** By type, the app's fragments that any query can spread: they need no variable or argument. */
function findSpreadable(app: App): Map<string, Reader[]> {
  const { artifacts } = app;
  const usesVariables: (node: Selection) => boolean = memoize(
    (node) =>
      !!node.argumentDefinitions?.some(({ kind }) => kind === 'RootArgument') ||
      partsOf(app, node).some(usesVariables),
  );
  const byType = new Map<string, Reader[]>();
  for (const [name, fragment] of artifacts.fragments) {
    const tag = artifacts.tags.get(name);
    if (!tag || !artifacts.appFiles.has(tag.file) || /@(updatable|assignable)\b/.test(tag.text)) {
      continue;
    }
    // An artifact does not keep the types of its arguments, and only a type has an exclamation mark.
    const needsArgument =
      tag.text.includes('!') &&
      fragment.argumentDefinitions?.some((each) => each.defaultValue == null);
    if (!needsArgument && !usesVariables(fragment)) append(byType, fragment.type ?? '', fragment);
  }
  return byType;
}

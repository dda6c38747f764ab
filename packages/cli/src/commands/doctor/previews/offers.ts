/** What a preview could show of the records of one type, and which is best. */
import { childrenOf, type Reader, type Selection } from '../../../artifacts/ast.js';
import type { Operation } from '../../../artifacts/read.js';
import { append, memoize, unique } from '../../../collections.js';
import type { App } from '../prediction/App.js';
import type { Supply } from '../prediction/sites.js';
import { Coverage, isCertain } from './Coverage.js';

export interface Offer {
  /** Absent where no fragment fits, and the preview selects `shown` itself. */
  readonly fragment?: string;
  readonly shown: readonly string[];
  /** Whether a list spreads the fragment itself, so that it is made to be a row. */
  readonly isRow?: boolean;
  /** The places that cache it whole, from the best. */
  readonly supplies: readonly Supply[];
}

/** Trying every fragment with every feeder would take quadratic time. */
const MAX_FEEDERS = 50;

/** About what a row shows. A fragment with more is no better, and fewer feeders cache it. */
const ENOUGH_FIELDS = 5;

const NAME = /^(name|title|label|headline|login|username|(display|full)(Name|Title|Label))$/;

export function createOffers(app: App): (type: string, supplies: readonly Supply[]) => Offer[] {
  const coverage = new Coverage(app);
  const fragments = findSpreadable(app);
  const nodesOf = memoize(({ reader }: Operation) => {
    const nodes = new Set<Selection>([reader]);
    // A set's iterator visits the members that are added on the way.
    for (const node of nodes) for (const part of partsOf(app, node)) nodes.add(part);
    return nodes;
  });

  function offerFragment(fragment: Reader, supplies: readonly Supply[]): Offer {
    const whole = supplies.filter((supply) => coverage.of(fragment, supply));
    const rows = whole.filter(({ site }) => site.isInList && nodesOf(site.operation).has(fragment));
    return {
      fragment: fragment.name,
      shown: (whole[0] && coverage.of(fragment, whole[0])) ?? [],
      isRow: rows.length > 0,
      supplies: unique([...rows, ...whole]),
    };
  }

  function offerFields(supply: Supply): Offer {
    const shown = supply.site
      .fieldsOn(supply.type)
      .filter((field) => isCertain(field) && !field.site && !field.args.length && !field.isClient)
      .map(({ name }) => name)
      .filter((name) => app.isVisible(supply.type, name))
      .sort((a, b) => Number(NAME.test(b)) - Number(NAME.test(a)));
    return { shown: shown.slice(0, ENOUGH_FIELDS), supplies: [supply] };
  }

  return (type, all) => {
    if (!all.length) return [];
    const size = ({ site }: Supply): number => site.fieldsOn(type).length;
    const supplies = all
      .toSorted((a, b) => Number(b.site.isInList) - Number(a.site.isInList) || size(b) - size(a))
      .slice(0, MAX_FEEDERS);
    const own = [type, ...app.schema.abstractTypesOf(type)].flatMap(
      (on) => fragments.get(on) ?? [],
    );
    return [...own.map((each) => offerFragment(each, supplies)), ...supplies.map(offerFields)]
      .filter(({ shown }) => shown.length)
      .sort(byWorth);
  };
}

/** The first of these that tells two offers apart decides. */
const WORTH: readonly ((offer: Offer) => number | boolean)[] = [
  ({ supplies }) => !supplies[0]?.missing.length,
  ({ fragment }) => !!fragment,
  ({ shown }) => shown.some((name) => NAME.test(name)),
  ({ isRow }) => !!isRow,
  ({ supplies, shown }) => supplies.length * Math.min(shown.length, ENOUGH_FIELDS),
  ({ shown }) => shown.length,
];

export function byWorth(a: Offer, b: Offer): number {
  return WORTH.map((worthOf) => Number(worthOf(b)) - Number(worthOf(a))).find(Boolean) ?? 0;
}

/** The selections in a node, where a spread holds its fragment. */
function partsOf({ artifacts }: App, node: Selection): Selection[] {
  const spread = node.kind === 'FragmentSpread' && artifacts.fragments.get(node.name ?? '');
  return spread ? [spread] : childrenOf(node);
}

/** By type, the app's fragments that any query can spread: they need no variable or argument. */
function findSpreadable(app: App): Map<string, Reader[]> {
  const { fragments, tags, appFiles } = app.artifacts;
  const usesVariables: (node: Selection) => boolean = memoize(
    (node) =>
      !!node.argumentDefinitions?.some(({ kind }) => kind === 'RootArgument') ||
      partsOf(app, node).some(usesVariables),
  );
  const byType = new Map<string, Reader[]>();
  for (const [name, fragment] of fragments) {
    const { file = '', text = '' } = tags.get(name) ?? {};
    if (!appFiles.has(file) || /@(updatable|assignable)\b/.test(text)) continue;
    // An artifact does not keep the types of its arguments, and only a type has an exclamation mark.
    const needsArgument =
      text.includes('!') && fragment.argumentDefinitions?.some((arg) => arg.defaultValue == null);
    if (!needsArgument && !usesVariables(fragment)) append(byType, fragment.type ?? '', fragment);
  }
  return byType;
}

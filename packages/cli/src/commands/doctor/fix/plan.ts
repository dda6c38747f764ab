/** Chooses the fewest places in the source at which to add the missing key fields. */
import { Kind } from 'graphql/language/index.js';
import { outdatedIn } from '../../../artifacts/outdated.js';
import type { Site } from '../../../artifacts/Site.js';
import { append } from '../../../collections.js';
import type { PathStep } from '../../../model/model.js';
import type { NamedType, Schema } from '../../../schema/Schema.js';
import type { App } from '../prediction/App.js';
import type { Supply } from '../prediction/sites.js';
import { placeIn, type Place } from '../report.js';
import { cover } from './cover.js';
import { CONDITIONAL, NOT_IN_SOURCE, Obstacles } from './Obstacles.js';
import { fieldNameOf, printPath, selectionPathOf } from '../keyPaths.js';
import {
  fieldsIn,
  isConditional,
  responseKeyOf,
  SelectionSets,
  type SelectionSet,
} from './selectionSets.js';

/** One key field, added to one selection set. */
export interface Addition {
  readonly set: SelectionSet;
  /** The type to select it on, if the set's own type lacks the field. */
  readonly on: string | undefined;
  readonly path: readonly PathStep[];
  /** Without the inline fragment for `on`. */
  readonly text: string;
}

export interface Plan {
  readonly sets: SelectionSets;
  readonly additions: readonly Addition[];
  /** What mends each supply. */
  readonly mends: ReadonlyMap<Supply, readonly Addition[]>;
  /** Why nothing mends the others. */
  readonly blocked: ReadonlyMap<Supply, string>;
}

/** One missing key field of one supply. */
interface Need {
  readonly supply: Supply;
}

export function planAdditions(app: App, supplies: readonly Supply[]): Plan {
  const sets = new SelectionSets(app.schema, app.artifacts.tags);
  const setsAt = createLocator(app, sets);
  const known = new Map<string, Addition>();
  const obstacles = new Obstacles(app, setsAt);

  /** Makes equal additions one object, so that one can mend several supplies. */
  function intern(addition: Addition): Addition {
    const same = known.get(idOf(addition)) ?? addition;
    known.set(idOf(addition), same);
    return same;
  }

  /** For each missing field, the additions that would each supply it. Or why one has none. */
  function choicesFor({ site, type, missing }: Supply): Addition[][] | string {
    const located = setsAt(site).filter((set) => sets.appliesTo(set, type));
    const candidates = findCandidates(located);
    if (!candidates.length) return located.length ? CONDITIONAL : NOT_IN_SOURCE;
    const choices: Addition[][] = [];
    for (const path of missing.map(selectionPathOf)) {
      const all = candidates.map((set) => intern(toAddition(app.schema, sets, set, type, path)));
      const reasons = all.map((each) =>
        obstacles.to(each.set, ownerOf(app.schema, each), each.path),
      );
      // A part of a key finds nothing, so one field that has no place stops them all.
      if (reasons.every(Boolean) && reasons[0]) return reasons[0];
      choices.push(all.filter((_, i) => !reasons[i]));
    }
    return choices;
  }

  const options = new Map<Addition, Need[]>();
  const blocked = new Map<Supply, string>();
  for (const supply of supplies) {
    const choices = choicesFor(supply);
    if (typeof choices === 'string') blocked.set(supply, choices);
    else {
      for (const additions of choices) {
        const need = { supply };
        for (const addition of additions) append(options, addition, need);
      }
    }
  }

  const mends = new Map<Supply, Addition[]>();
  const chosen = cover(options);
  for (const [addition, needs] of chosen) {
    for (const { supply } of needs) append(mends, supply, addition);
  }
  return { sets, additions: [...chosen.keys()], mends, blocked };
}

export function printAddition({ on, text }: Addition): string {
  return on ? `... on ${on} { ${text} }` : text;
}

export function placeOf({ set: { definition, node } }: Addition): Place {
  return placeIn(definition.tag, definition.name, node.loc?.start ?? 0);
}

/** The same for equal additions, even those of different projects in a file that they share. */
export function idOf(addition: Addition): string {
  const { definition, node } = addition.set;
  return [definition.tag.file, definition.name, node.loc?.start, printAddition(addition)].join();
}

/** The type that an addition selects its field on. */
export function ownerOf(schema: Schema, { set, on }: Pick<Addition, 'set' | 'on'>): NamedType {
  return on ? schema.type(on) : set.type;
}

/** Gives the sets that make up a site: none if any on the way has changed since it was compiled. */
function createLocator(app: App, sets: SelectionSets): (site: Site) => SelectionSet[] {
  const outdated = outdatedIn(app.artifacts);
  const fetches = new Map(app.fetches.map((each) => [each.site, each]));
  const known = new Map<Site, Map<string, SelectionSet[]>>();

  function locate(site: Site, responsePath: readonly string[]): SelectionSet[] {
    if (!site.source) return sets.of(site.operation.name);
    const occurrences = fieldsIn(setsAlong(site.source.parent, responsePath.slice(0, -1))).filter(
      ({ field, set }) =>
        responseKeyOf(field) === responsePath.at(-1) &&
        field.name.value === site.path.at(-1) &&
        fetches.get(site)?.parentTypes.every((type) => sets.appliesTo(set, type)),
    );
    return sets.below(occurrences);
  }

  function setsAlong(site: Site, responsePath: readonly string[]): SelectionSet[] {
    const byPath = known.get(site) ?? new Map<string, SelectionSet[]>();
    const found = byPath.get(responsePath.join()) ?? locate(site, responsePath);
    known.set(site, byPath.set(responsePath.join(), found));
    return found.some(({ definition }) => outdated.has(definition.name)) ? [] : found;
  }
  return (site) => setsAlong(site, site.source?.responsePath ?? []);
}

/** From the best: a fragment, where a row's fields are, before the field that spreads it. */
function findCandidates(sets: readonly SelectionSet[]): SelectionSet[] {
  // A common field beside nothing but inline fragments would undo the union in the generated type.
  const isPlain = ({ type, node }: SelectionSet): boolean =>
    type.kind === 'object' ||
    node.selections.some((each) => each.kind === Kind.FIELD && each.name.value !== '__typename');
  const unconditional = sets.filter((set) => !set.isConditional);
  const candidates = prefer(
    prefer(unconditional, (set) => !set.isOptional),
    isPlain,
  );
  const isFragment = ({ node, definition }: SelectionSet): boolean =>
    node === definition.node.selectionSet;
  return candidates.toSorted((a, b) => Number(isFragment(b)) - Number(isFragment(a)));
}

/** The items that pass a test, or all of them if none does. */
function prefer<T>(items: T[], test: (item: T) => boolean): T[] {
  return items.some(test) ? items.filter(test) : items;
}

function toAddition(
  schema: Schema,
  sets: SelectionSets,
  set: SelectionSet,
  type: string,
  path: readonly PathStep[],
): Addition {
  const [step, ...rest] = path;
  // Of `owner.login`, only `login` is new where `owner` is selected already.
  const [inner] = sets.below(
    fieldsIn([set]).filter(
      ({ field }) => field.name.value === step && !field.arguments?.length && !isConditional(field),
    ),
  );
  if (inner?.type.fields.has(fieldNameOf(rest[0]))) {
    return toAddition(schema, sets, inner, inner.type.name, rest);
  }
  const on = set.type.fields.has(fieldNameOf(step)) ? undefined : type;
  return { set, on, path, text: printPath(schema, ownerOf(schema, { set, on }), path) };
}

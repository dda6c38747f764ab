/** For each way in which a lookup is called, the places that fetch its records. */
import type { Operation } from '../../../artifacts/read.js';
import type { Site } from '../../../artifacts/Site.js';
import { append, intersect, sortBy, unique } from '../../../collections.js';
import type { KeyFieldModel, KeyModel, LookupModel, PathStep } from '../../../model/model.js';
import { covers, fieldsToFetch, wantedTypes } from './answer.js';
import type { App } from './App.js';
import type { Call } from './calls.js';
import { memberSites, resultSites, type Supply } from './sites.js';

/** The calls of one form. */
export interface Demand {
  readonly lookup: LookupModel;
  readonly calls: readonly Call[];
  readonly supplies: readonly Supply[];
  /** The places whose records can never answer, since they are in no container of the parent. */
  readonly outside: readonly Site[];
}

export function findDemands(app: App): Demand[] {
  const byForm = new Map<unknown, Call[]>();
  for (const call of app.outlines.flatMap(({ calls }) => calls)) {
    if (!call.obstacle) append(byForm, call.form, call);
  }
  return [...byForm.values()].flatMap((calls) => {
    const [first] = calls;
    if (!first) return [];
    const { lookup } = first;
    const keys = unique(calls.flatMap((call) => call.keys));
    const held = calls.every((call) => call.isScopedByContainment)
      ? findHeldSites(app, lookup)
      : undefined;
    // What a call fetches is for its own record, and no query can feed itself.
    const results = new Set(calls.flatMap(resultSites));
    const [caller, otherCaller] = unique(calls.map(({ site }) => site.operation));
    const isOwn = (site: Site): boolean =>
      results.has(site) || (!otherCaller && !lookup.all && site.operation === caller);

    const supplies: Supply[] = [];
    const outside: Site[] = [];
    for (const type of unique(calls.flatMap(wantedTypes))) {
      for (const site of app.sitesOf(type).filter((each) => !isOwn(each))) {
        const missing = keys.length ? findMissing(site, type, keys, held?.has(site)) : [];
        if (missing) supplies.push({ site, type, missing });
        else outside.push(site);
      }
    }
    return { lookup, calls, supplies, outside };
  });
}

function findHeldSites(app: App, { within = [], parentTypes }: LookupModel): Set<Site> {
  const sites = app.feeders
    .flatMap(({ fetches }) => fetches)
    .flatMap((fetch) => {
      const container = within.find(({ field }) => field === fetch.field.name);
      if (!container || !intersect(fetch.parentTypes, parentTypes).length) return [];
      const isCall = app.callsAt(fetch).some(({ form }) => form);
      return isCall ? [] : memberSites(fetch.site, container.lists);
    });
  return new Set(sites);
}

/** Nothing if no field would make the site's records answer. */
export function findMissing(
  site: Site,
  type: string,
  keys: readonly KeyModel[],
  isHeld?: boolean,
): KeyFieldModel[] | undefined {
  return keys
    .filter(({ index }) => covers(index, type))
    .map((key) => fieldsToFetch(key, isHeld)?.filter(({ path }) => !fetches(site, type, path)))
    .filter((missing) => missing !== undefined)
    .sort((a, b) => a.length - b.length)[0];
}

/** Whether a record of the type gets the value at the end of a path. */
export function fetches(parent: Site, type: string, [step, ...rest]: readonly PathStep[]): boolean {
  if (!step || step === '__typename') return true;
  if (typeof step !== 'string') return step.includes(type) && fetches(parent, type, rest);
  return parent
    .fieldsOn(type)
    .some(
      ({ storageKey, site }) =>
        storageKey === step &&
        (!rest.length || site?.types.some((each) => fetches(site, each, rest))),
    );
}

/** The operations that have the key at some of the places, in the order of their names. */
export function feedersOf(supplies: readonly Supply[]): Operation[] {
  const feeders = supplies.filter(({ missing }) => !missing.length);
  return sortBy(unique(feeders.map(({ site }) => site.operation)), ({ name }) => name);
}

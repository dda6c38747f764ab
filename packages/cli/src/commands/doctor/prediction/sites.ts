/** The places where an operation fetches records, and the way to them through a connection. */
import type { Site } from '../../../artifacts/Site.js';
import type { ConnectionModel, KeyFieldModel } from '../../../model/model.js';
import type { Call } from './calls.js';

/** A place that fetches records of one type. It is a feeder if no key field is missing. */
export interface Supply {
  readonly site: Site;
  readonly type: string;
  /** Of the key that lacks the fewest. */
  readonly missing: readonly KeyFieldModel[];
}

/** The fields that lead from a connection or a wrapper to its records. A plain list needs none. */
export function waysToRecords(lists: ConnectionModel['lists'] | undefined): string[][] {
  return lists?.map(({ field, edge }) => (edge ? [field, edge.node] : [field])) ?? [[]];
}

export function resultSites({ lookup, site }: Call): Site[] {
  return memberSites(site, lookup.filter?.connection?.lists);
}

export function memberSites(site: Site, lists: ConnectionModel['lists'] | undefined): Site[] {
  return waysToRecords(lists).flatMap((way) => way.reduce(childSites, [site]));
}

function childSites(parents: readonly Site[], name: string): Site[] {
  return parents
    .flatMap(({ fields }) => fields)
    .flatMap((field) => (field.name === name && field.site) || []);
}

export function isBelow(site: Site, ancestor: Site): boolean {
  const parent = site.source?.parent;
  return !!parent && (parent === ancestor || isBelow(parent, ancestor));
}

/** The way from a list, a connection or a wrapper to the sites of its records. */
import type { Site } from '../../../artifacts/Site.js';
import type { ConnectionModel } from '../../../model/model.js';
import type { Call } from './calls.js';

export function resultSites({ lookup, site }: Call): Site[] {
  return memberSites(site, lookup.filter?.connection?.lists);
}

export function memberSites(site: Site, lists: ConnectionModel['lists'] | undefined): Site[] {
  if (!lists) return [site];
  return lists.flatMap(({ field, edge }) => {
    const items = childSites(site, field);
    return edge ? items.flatMap((item) => childSites(item, edge.node)) : items;
  });
}

function childSites(parent: Site, name: string): Site[] {
  return parent.fields.flatMap((field) => (field.name === name && field.site) || []);
}

export function isBelow(site: Site, ancestor: Site): boolean {
  const parent = site.source?.parent;
  return !!parent && (parent === ancestor || isBelow(parent, ancestor));
}

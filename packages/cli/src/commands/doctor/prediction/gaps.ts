/** The things that a query needs and does not get, and how to write them. */
import { canBeSame } from '../../../artifacts/arguments.js';
import { Seen } from '../../../artifacts/Seen.js';
import type { Field, Site } from '../../../artifacts/Site.js';
import { append, unique } from '../../../collections.js';
import { isBelow } from './sites.js';

export interface Gap {
  /** The links that lead to it. */
  readonly path: readonly Field[];
  /** A field, or an abstract key such as `__isActor`. */
  readonly missing: Field | string;
}

/** Whether what is missing is a link on the way to a site. */
export function leadsTo({ missing }: Gap, site: Site): boolean {
  const link = typeof missing === 'string' ? undefined : missing.site;
  return !!link && (link === site || isBelow(site, link));
}

/** What one site selects on a type, and another does not. */
export function gapsBetween(
  wanted: Site,
  fed: readonly Site[],
  type: string,
  seen = new Seen<Site>(),
): Gap[] {
  if (!seen.add(wanted, type)) return [];
  const fetched = fed.flatMap((site) => site.fieldsOn(type));
  return wanted.fieldsOn(type).flatMap((field): Gap[] => {
    if (field.isClient || field.name === '__typename') return [];
    const same = fetched.filter(
      ({ name, args }) => name === field.name && canBeSame(field.args, args),
    );
    if (!same.length) return [{ path: [], missing: field }];
    const { site } = field;
    const below = same.flatMap((each) => each.site ?? []);
    return (site?.types.flatMap((each) => gapsBetween(site, below, each, seen)) ?? []).map(
      (gap) => ({
        ...gap,
        path: [field, ...gap.path],
      }),
    );
  });
}

/** Each gap once, as a dotted path such as `owner.avatar`. */
export function listGaps(gaps: readonly Gap[]): string[] {
  return unique(gaps.map(({ path, missing }) => [...path, missing].map(nameOf).join('.')));
}

/** As GraphQL, such as `notes owner { avatar }`. */
export function printGaps(gaps: readonly Gap[]): string {
  const groups = new Map<string, Gap[]>();
  for (const { path, missing } of gaps) {
    const [first, ...rest] = path;
    if (first) append(groups, labelOf(first), { path: rest, missing });
    else groups.set(printMissing(missing), []);
  }
  return Array.from(groups, ([label, inner]) =>
    inner.length ? `${label} { ${printGaps(inner)} }` : label,
  ).join(' ');
}

function printMissing(missing: Field | string, seen = new Seen<Site>()): string {
  if (typeof missing === 'string') return `... on ${missing.slice('__is'.length)} { __typename }`;
  const { site } = missing;
  if (!site) return labelOf(missing);
  const inner = (seen.add(site) ? site.fields : [])
    .filter(({ name, copyOf, isClient }) => name !== '__typename' && !copyOf && !isClient)
    .map((field) => printMissing(field, seen));
  return `${labelOf(missing)} { ${unique(inner).join(' ') || '__typename'} }`;
}

function nameOf(step: Field | string): string {
  return typeof step === 'string' ? step : (step.copyOf ?? step.name);
}

function labelOf(field: Field): string {
  if (field.copyOf) return `${field.copyOf} @connection`;
  return field.storageKey ?? `${field.name}(…)`;
}

/** Follows Relay's `check`, which decides whether a query sends a request. */
import { Seen } from '../../../artifacts/Seen.js';
import type { Field, Site } from '../../../artifacts/Site.js';
import { answer, type Miss } from './answer.js';
import type { Call, Calls } from './calls.js';
import type { Gap } from './gaps.js';
import { keyOf, type Entity, type Visit } from './Visit.js';

export interface Check {
  /** The calls that find their record. */
  readonly found: ReadonlySet<Call>;
  /** Why the others that the check gets to do not. */
  readonly missed: ReadonlyMap<Call, Miss>;
  /** The query sends a request unless there are none. */
  readonly gaps: readonly Gap[];
}

export function check(visit: Visit, calls: Calls, root: Site): Check {
  const found = new Set<Call>();
  const missed = new Map<Call, Miss>();
  const gaps: Gap[] = [];
  const seen = new Seen<Site>();

  function read(parent: Entity, field: Field): readonly Entity[] | undefined {
    const call = calls.at(parent.type, field);
    if (!call) return visit.read(parent, field);
    const cached = call.form ? visit.read(parent, field, call.form) : undefined;
    if (field.copyOf) return cached;
    const result = cached ?? answer(visit, parent, call);
    const targets = typeof result === 'string' ? undefined : result;
    visit.remember(parent, field, targets);
    if (typeof result !== 'string') found.add(call);
    else if (missed.get(call) !== 'ambiguous') missed.set(call, result);
    return targets;
  }

  function traverse(site: Site, record: Entity, path: readonly Field[]): void {
    if (!seen.add(site, keyOf(record))) return;
    // Relay sends no request for anything below a client field.
    const isClient = path.some((field) => field.isClient);
    for (const key of site.membershipsOf(record.type)) {
      if (!isClient && !visit.knows(record.type, key)) gaps.push({ path, missing: key });
    }
    const absent = new Set<string | undefined>();
    for (const field of site.fieldsOn(record.type)) {
      const targets = read(record, field);
      if (!targets && !isClient && !field.isClient && !absent.has(field.copyOf)) {
        gaps.push({ path, missing: field });
        absent.add(field.name);
      }
      for (const target of targets ?? []) {
        if (field.site) traverse(field.site, target, [...path, field]);
      }
    }
  }

  traverse(root, visit.root, []);
  // A call that is made for several parents needs only one of them to answer.
  for (const call of found) missed.delete(call);
  return { found, missed, gaps };
}

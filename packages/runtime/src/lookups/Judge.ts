import type { MissReason } from '../definitions.js';
import { isSame, type GetRecord } from '../indexes/keys.js';
import type { Layer } from '../indexes/layers.js';
import { asLink } from '../relay-internals.js';
import type { Call } from './Call.js';
import { storedListOf, storedValueOf, targetsOf, type Link, type Result } from './links.js';
import type { Responses } from './Responses.js';
import type { ServerAnswers } from './ServerAnswers.js';

export type Verdict =
  | 'sound'
  /** A target has left the store. Nothing can be read from it, and Relay finds it missing. */
  | 'collected'
  | 'broken';

export type Choice =
  | { readonly id: string; readonly reason?: undefined }
  | { readonly id?: undefined; readonly reason: MissReason };

/** A caller's own reason not to trust a target, whatever its key. */
type Objection = (call: Call, id: string) => boolean;

/** Why the cache may not answer with a call's only holder, although the server still may. */
export function doubtAbout(call: Call, id: string, get: GetRecord): MissReason | undefined {
  if (get(id)?.__removed) return 'stale';
  return call.scopeIn(get)?.vouchesFor(call, id, get) === false ? 'not-found' : undefined;
}

/** Whether each record that a link leads to has the key that it was asked for by. */
export function holdsKeys({ results }: Link, value: unknown, { get }: Layer): boolean {
  return results.every((result) =>
    (targetsOf(result, value, get) ?? []).every((id) => result.call.matches(id, get)),
  );
}

/**
 * Says which record a call may be given, and whether a stored link can still be trusted. It writes
 * nothing.
 *
 * A link is sound when its target has the key and no other record does, except where the server
 * said otherwise.
 */
export class Judge {
  constructor(
    private readonly server: ServerAnswers,
    private readonly responses: Responses,
  ) {}

  choose(call: Call, layer: Layer): Choice {
    const [id, other] = call.holders(layer);
    if (!id) return { reason: call.obstacle(layer.get) ?? 'not-found' };
    if (other) return { reason: 'ambiguous' };
    if (this.isOverruled(call, id, layer.get)) return { reason: 'overruled' };
    const reason = doubtAbout(call, id, layer.get);
    return reason ? { reason } : { id };
  }

  /** Whether the server would not give a record that has a call's key. */
  isOverruled(call: Call, id: string, get: GetRecord): boolean {
    const { server } = this;
    server.catchUp();
    return server.declined.has(id) || server.exceptions.wasPassedOver(id, call, get);
  }

  /** Whether the server's answer for a link stands, whatever the optimistic updates make of it. */
  serverWins(link: Link, base: Layer): boolean {
    const { responses } = this;
    if (!responses.outranksOptimism(link)) return false;
    const value = storedValueOf(link, base.get);
    return !responses.cachedAt(value) && this.isSound(link, value, base);
  }

  isSound(link: Link, value: unknown, layer: Layer): boolean {
    return value !== undefined && this.judgeLink(link, value, layer) === 'sound';
  }

  /** Whether a link would be right without the pending optimistic updates. */
  isFirm(link: Link, value: unknown, base: Layer): boolean {
    const parent = base.get(link.parentID);
    if (!parent || !this.isSound(link, value, base)) return false;
    // What the server once said vouches only for the link that it wrote.
    return isSame(value, parent[link.storageKey]) || holdsKeys(link, value, base);
  }

  judgeLink({ calls, results }: Link, value: unknown, layer: Layer, objects?: Objection): Verdict {
    if (!calls || asLink(value).__assumed) return 'broken';
    let worst: Verdict = 'sound';
    for (const result of results) {
      const verdict = this.judgeResult(result, value, layer, objects);
      if (verdict === 'broken') return verdict;
      if (verdict === 'collected') worst = verdict;
    }
    return worst;
  }

  judgeResult(result: Result, value: unknown, layer: Layer, objects?: Objection): Verdict {
    const { get } = layer;
    const targets = targetsOf(result, value, get);
    if (!targets) return 'sound';
    if (storedListOf(result, value, get).__assumed) return 'broken';
    this.server.catchUp();
    const { exceptions, declined } = this.server;
    const holders = result.call.holders(layer);
    if (this.rivalsAmong(holders, result, targets, get).length) return 'broken';
    let verdict: Verdict = 'sound';
    for (const id of targets) {
      if (declined.has(id) || (get(id) && objects?.(result.call, id))) return 'broken';
      if (holders.includes(id)) continue;
      if (get(id) === undefined) verdict = 'collected';
      else if (!result.call.matches(id, get) && !exceptions.has('linked', id, result, get)) {
        return 'broken';
      }
    }
    return verdict;
  }

  /** The holders of a result's key that its link leaves out, although the server never did. */
  rivalsAmong(
    holders: readonly string[],
    result: Result,
    targets: readonly string[],
    get: GetRecord,
  ): string[] {
    const { exceptions } = this.server;
    return holders.filter(
      (id) => !targets.includes(id) && !exceptions.has('passed-over', id, result, get),
    );
  }
}

/**
 * The things that a walk has been to, and in which states. Fragments that share fragments can lead
 * to one selection in millions of ways, so each walk goes there only once in each state.
 */
export class Seen<Thing> {
  private readonly byState = new Map<string, Set<Thing>>();

  /** Whether this is the first time. */
  add(thing: Thing, state = ''): boolean {
    const things = this.byState.get(state) ?? new Set<Thing>();
    this.byState.set(state, things);
    return things.size < things.add(thing).size;
  }
}

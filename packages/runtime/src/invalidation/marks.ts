import type { Extension, StoreState } from '../store/state.js';
import { announceInvalidation } from './announce.js';

/** Says that a variant of a field was invalidated. */
export interface Mark {
  readonly epoch: number;
  /** By data ID, the storage keys at or below the variant that have not been sent again through it. */
  readonly outdated: Map<string, Set<string>>;
}

/** By the parent's data ID, and then by the variant's storage key. */
type MarksByVariant = Map<string, Map<string, Mark>>;

const NONE: readonly Mark[] = [];

/** Registered, so that the `import` and `require` builds of this package share their marks. */
const MARKS = Symbol.for('relay-lookup.marks');

export function marksOf(state: StoreState): Marks {
  return state.extensions.find((each): each is Marks => MARKS in each) ?? state.extension(Marks);
}

/** The invalidated variants and lists of one store. Like `invalidateStore`, they are in no snapshot. */
export class Marks implements Extension {
  readonly [MARKS] = true;
  private readonly firm: MarksByVariant = new Map();
  /** Those of optimistic updaters, which make them again each time that they are replayed. */
  private readonly optimistic: MarksByVariant = new Map();
  /** By the type of their members, the epoch at which lists were last invalidated. */
  private readonly firmLists = new Map<string, number>();
  private readonly optimisticLists = new Set<string>();

  constructor(private readonly state: StoreState) {}

  get isEmpty(): boolean {
    return !this.firm.size && !this.optimistic.size;
  }

  /** Call from an updater. */
  add(parentID: string, variant: string, outdated: Mark['outdated']): void {
    const { layers, responses } = this.state;
    const marks = layers.optimistic ? this.optimistic : this.firm;
    const mark = { epoch: responses.now, outdated };
    marks.set(parentID, (marks.get(parentID) ?? new Map<string, Mark>()).set(variant, mark));
    announceInvalidation(this.state);
  }

  /** Call from an updater. */
  addLists(typeName: string): void {
    const { layers, responses } = this.state;
    if (layers.optimistic) this.optimisticLists.add(typeName);
    else this.firmLists.set(typeName, responses.now);
    announceInvalidation(this.state);
  }

  get listedTypes(): string[] {
    return [...this.firmLists.keys(), ...this.optimisticLists];
  }

  /** When the lists of a type were last invalidated, or 0. */
  epochOfLists(typeName: string): number {
    const optimistic = this.optimisticLists.has(typeName)
      ? this.state.responses.optimisticEpoch
      : 0;
    return Math.max(optimistic, this.firmLists.get(typeName) ?? 0);
  }

  on(parentID: string, variant: string): readonly Mark[] {
    if (this.isEmpty) return NONE;
    const firm = this.firmOn(parentID, variant);
    const optimistic = this.optimistic.get(parentID)?.get(variant);
    // A replay is no news.
    const epoch = this.state.responses.optimisticEpoch;
    return [firm, optimistic && { ...optimistic, epoch }].filter((mark) => !!mark);
  }

  firmOn(parentID: string, variant: string): Mark | undefined {
    return this.firm.get(parentID)?.get(variant);
  }

  remove(parentID: string, variant: string): void {
    const variants = this.firm.get(parentID);
    variants?.delete(variant);
    if (!variants?.size) this.firm.delete(parentID);
  }

  afterRestore(): void {
    if (this.optimistic.size || this.optimisticLists.size) announceInvalidation(this.state);
    this.optimistic.clear();
    this.optimisticLists.clear();
  }

  beforeRemove(id: string): void {
    this.firm.delete(id);
  }

  reset(): void {
    this.firm.clear();
  }
}

export function isMarked(marks: readonly Mark[], id: string, storageKey: string): boolean {
  return marks.some(({ outdated }) => outdated.get(id)?.has(storageKey));
}

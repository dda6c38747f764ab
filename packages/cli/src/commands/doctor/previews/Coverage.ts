import {
  bindVariables,
  canBeSame,
  isExcluded,
  scopeOf,
  type Scope,
} from '../../../artifacts/arguments.js';
import {
  childrenOf,
  isField,
  type Argument,
  type Reader,
  type Selection,
} from '../../../artifacts/ast.js';
import type { Field, Site } from '../../../artifacts/Site.js';
import { memoize, unique } from '../../../collections.js';
import type { App } from '../prediction/App.js';
import type { Supply } from '../prediction/sites.js';

/** The names of the fields that a user could see, with a dot before those of a linked record. */
type Shown = readonly string[];

/** Where records of one type are fetched. */
type Place = Pick<Supply, 'site' | 'type'>;

/** Whether every response has this very field. */
export function isCertain({ storageKey, isOptional, copyOf }: Field): boolean {
  return !!storageKey && !isOptional && !copyOf;
}

/** Tells which fragments one place in an operation caches whole, whatever its variables. */
export class Coverage {
  private readonly knownAt = memoize<Site, Map<string, Shown | undefined>>(() => new Map());

  constructor(private readonly app: App) {}

  /** What a fragment shows of a record that came from a place, or nothing if it lacks any field. */
  of(fragment: Reader, place: Place, args: readonly Argument[] = []): Shown | undefined {
    const known = this.knownAt(place.site);
    const key = `${fragment.name} ${place.type} ${JSON.stringify(args)}`;
    if (!known.has(key)) known.set(key, this.read(fragment, place, scopeOf(fragment, args)));
    return known.get(key);
  }

  private read(node: Selection, place: Place, scope: Scope): Shown | undefined {
    const { kind, name = '', args, abstractKey } = node;
    if (kind === 'ClientExtension' || isExcluded(node, scope)) return [];
    if (kind === 'FragmentSpread') {
      const fragment = this.app.artifacts.fragments.get(name);
      return fragment && this.of(fragment, place, bindVariables(args, scope));
    }
    if (isField(node)) return this.readField(node, place, scope);
    // These load code or data of their own.
    if (/^(ModuleImport|ClientEdge)/.test(kind)) return undefined;
    if (abstractKey && !place.site.membershipsOf(place.type).includes(abstractKey)) {
      return undefined;
    }
    if (!this.app.hasType(place.type, node)) return [];
    return whole(childrenOf(node), (child) => this.read(child, place, scope));
  }

  private readField(node: Selection, { site, type }: Place, scope: Scope): Shown | undefined {
    const { name = '', selections } = node;
    if (name === '__typename') return [];
    const args = bindVariables(node.args, scope);
    const field = site
      .fieldsOn(type)
      .find((each) => each.name === name && isCertain(each) && canBeSame(args, each.args));
    if (!field) return undefined;
    const below = field.site;
    if (!below || !selections) return this.app.isVisible(type, name) ? [name] : [];
    return whole(this.app.schema.possibleTypes(below.type), (each) =>
      whole(selections, (child) => this.read(child, { site: below, type: each }, scope)),
    )?.map((each) => each.replace(/^\.?/, '.'));
  }
}

function whole<T>(parts: readonly T[], read: (part: T) => Shown | undefined): Shown | undefined {
  const shown: string[] = [];
  for (const part of parts) {
    const own = read(part);
    if (!own) return undefined;
    shown.push(...own);
  }
  return unique(shown);
}

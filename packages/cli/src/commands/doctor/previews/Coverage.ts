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
import { unique } from '../../../collections.js';
import type { App } from '../prediction/App.js';

/** The names of the fields that a user could see, with a dot before those of a linked record. */
type Shown = readonly string[];

/** Whether every response has this very field. */
export function isCertain({ storageKey, isOptional, copyOf }: Field): boolean {
  return !!storageKey && !isOptional && !copyOf;
}

/** Tells which fragments one place in an operation caches whole, whatever its variables. */
export class Coverage {
  private readonly known = new Map<Site, Map<string, Shown | undefined>>();

  constructor(private readonly app: App) {}

  /** What a fragment shows of a record that came from a site, or nothing if it lacks any field. */
  of(
    fragment: Reader,
    site: Site,
    type: string,
    args: readonly Argument[] = [],
  ): Shown | undefined {
    const known = this.known.get(site) ?? new Map<string, Shown | undefined>();
    this.known.set(site, known);
    const key = `${fragment.name} ${type} ${JSON.stringify(args)}`;
    if (!known.has(key)) known.set(key, this.read(fragment, site, type, scopeOf(fragment, args)));
    return known.get(key);
  }

  private read(node: Selection, site: Site, type: string, scope: Scope): Shown | undefined {
    const { kind, name = '', args, abstractKey } = node;
    if (kind === 'ClientExtension' || isExcluded(node, scope)) return [];
    if (kind === 'FragmentSpread') {
      const fragment = this.app.artifacts.fragments.get(name);
      return fragment && this.of(fragment, site, type, bindVariables(args, scope));
    }
    if (isField(node)) return this.readField(node, site, type, scope);
    // These load code or data of their own.
    if (/^(ModuleImport|ClientEdge)/.test(kind)) return undefined;
    if (abstractKey && !site.membershipsOf(type).includes(abstractKey)) return undefined;
    if (!this.app.hasType(type, node)) return [];
    return whole(childrenOf(node), (child) => this.read(child, site, type, scope));
  }

  private readField(node: Selection, site: Site, type: string, scope: Scope): Shown | undefined {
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
      whole(selections, (child) => this.read(child, below, each, scope)),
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

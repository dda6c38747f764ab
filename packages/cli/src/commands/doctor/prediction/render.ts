/** Follows Relay's reader, which lets each fragment render as soon as its own fields are there. */
import { bindVariables, isExcluded, scopeOf, type Scope } from '../../../artifacts/arguments.js';
import { childrenOf, isField, type Reader, type Selection } from '../../../artifacts/ast.js';
import type { Operation } from '../../../artifacts/read.js';
import { Seen } from '../../../artifacts/Seen.js';
import { memoize } from '../../../collections.js';
import type { App } from './App.js';
import type { Call } from './calls.js';
import { keyOf, type Entity, type Visit } from './Visit.js';

/** A fragment, or a query's own selections, as it is read for one record. */
export interface Rendering {
  readonly name: string;
  /** Dotted paths. It suspends unless there are none. */
  readonly missing: Set<string>;
  /** Whether it has a cached field to show, of a record that a lookup found or of one below it. */
  hasData: boolean;
  /** The fragments that it spreads, as far as its links are cached. */
  readonly children: Set<Rendering>;
}

interface Position {
  readonly rendering: Rendering;
  readonly record: Entity;
  readonly scope: Scope;
  /** Ends in a dot, unless it is empty. */
  readonly prefix: string;
  readonly isBelowLookup: boolean;
}

/** `found` are the query's calls that find their record. */
export function render(
  app: App,
  visit: Visit,
  query: Operation,
  found: ReadonlySet<Call>,
): Rendering {
  const lookups = Array.from(found, ({ lookup }) => lookup.field);
  const renderings = new Map<string, Rendering>();

  function readAll(selections: readonly Selection[], position: Position): void {
    for (const node of selections) {
      if (isField(node)) readField(node, position);
      else if (node.kind === 'FragmentSpread') readSpread(node, position);
      else if (applies(node, position)) readAll(childrenOf(node), position);
    }
  }

  function readField({ name = '', alias, args, selections }: Selection, position: Position): void {
    const { rendering, record, scope, prefix } = position;
    const path = prefix + (alias ?? name);
    const targets = visit.read(record, { name, args: bindVariables(args, scope) });
    if (!targets) rendering.missing.add(path);
    else if (!selections) {
      rendering.hasData ||= position.isBelowLookup && app.isVisible(record.type, name);
    }
    const isBelowLookup = position.isBelowLookup || lookups.includes(name);
    for (const target of targets ?? []) {
      readAll(selections ?? [], { ...position, record: target, prefix: `${path}.`, isBelowLookup });
    }
  }

  function readSpread({ name = '', args }: Selection, position: Position): void {
    const { rendering, record, scope, isBelowLookup } = position;
    const fragment = app.artifacts.fragments.get(name);
    if (!fragment || !app.hasType(record.type, fragment)) return;
    const bound = bindVariables(args, scope);
    const key = JSON.stringify([name, keyOf(record), bound, isBelowLookup]);
    const child =
      renderings.get(key) ??
      read(fragment, record, scopeOf(fragment, bound, query.literalVariables), isBelowLookup);
    renderings.set(key, child);
    rendering.children.add(child);
  }

  function applies(node: Selection, { rendering, record, scope, prefix }: Position): boolean {
    // What is missing in a client extension suspends nothing.
    if (node.kind === 'ClientExtension' || isExcluded(node, scope)) return false;
    if (node.abstractKey && !visit.knows(record.type, node.abstractKey)) {
      rendering.missing.add(prefix + node.abstractKey);
    }
    return app.hasType(record.type, node);
  }

  function read(reader: Reader, record: Entity, scope: Scope, isBelowLookup: boolean): Rendering {
    const { name, selections } = reader;
    const rendering = {
      name,
      missing: new Set<string>(),
      hasData: false,
      children: new Set<Rendering>(),
    };
    const position = { rendering, record, scope, prefix: '', isBelowLookup };
    if (applies(reader, position)) readAll(selections, position);
    return rendering;
  }

  return read(query.reader, visit.root, query.literalVariables, false);
}

/** In reading order, the fragments that have their data and those at which the page suspends. */
export function listRenderings(root: Rendering, seen = new Seen<Rendering>()): Rendering[] {
  if (!seen.add(root)) return [];
  const children = root.missing.size ? [] : [...root.children];
  return [root, ...children.flatMap((child) => listRenderings(child, seen))];
}

/** Whether a user sees any of the cached data while the rest loads, behind Suspense boundaries. */
export function showsData({ artifacts: { components } }: App, root: Rendering): boolean {
  const stateOf = memoize(judge);

  function judge({ name, missing, hasData, children }: Rendering): 'waits' | 'shows' | 'blank' {
    if (missing.size) return 'waits';
    const boundariesOf = (state: string): (string | undefined)[] =>
      [...children]
        .filter((child) => stateOf(child) === state)
        .map((child) => components.boundaryBetween(name, child.name));
    const waiting = new Set(boundariesOf('waits'));
    if (waiting.has(undefined)) return 'waits';
    if (hasData) return 'shows';
    return boundariesOf('shows').some((each) => !waiting.has(each)) ? 'shows' : 'blank';
  }

  // Most pages have nothing to show, which needs no look at their source.
  return (
    listRenderings(root).some((each) => each.hasData && !each.missing.size) &&
    stateOf(root) === 'shows'
  );
}

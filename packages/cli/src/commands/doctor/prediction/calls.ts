/** The places where operations call a lookup, and what their arguments allow. */
import type { Argument } from '../../../artifacts/ast.js';
import type { Field, Site } from '../../../artifacts/Site.js';
import { unique } from '../../../collections.js';
import { PARENT, type KeyModel, type LookupModel, type Model } from '../../../model/model.js';
import {
  isSame,
  presenceOf,
  settingsOf,
  type Presence,
  type Setting,
} from '../../../artifacts/arguments.js';

export interface Call {
  readonly lookup: LookupModel;
  /** Where its result is selected. */
  readonly site: Site;
  /** The keys that its arguments can give. */
  readonly keys: readonly KeyModel[];
  /** The key arguments that it always sets, each of which the record has to match. */
  readonly required: readonly string[];
  /**
   * The same for calls that differ only in their key's value, such as `Query.task(name)`. Absent if
   * the call may give no key, and so may be a plain list.
   */
  readonly form: string | undefined;
  /** Whether only the records in its parent's containers can answer. */
  readonly isScopedByContainment: boolean;
  /** Why no cached record can answer it. */
  readonly obstacle: Obstacle | undefined;
}

export interface Obstacle {
  readonly reason: string;
  readonly fix: string;
  /** Whether the tag alone would allow a hit, and it is the variables that stand in the way. */
  readonly isInVariables?: boolean;
}

export class Calls {
  /** The lookups whose key some tag has room for, whatever variables it is sent with. */
  readonly named = new Set<LookupModel>();
  private readonly lookups = new Map<string, LookupModel>();
  private readonly known = new Map<LookupModel, Map<Site, Call | undefined>>();

  constructor(model: Model) {
    for (const lookup of model.lookups) {
      this.known.set(lookup, new Map());
      for (const type of lookup.parentTypes) this.lookups.set(`${type}.${lookup.field}`, lookup);
    }
  }

  /** The call that a field of a record makes. The copy of a connection makes its original's. */
  at(parentType: string, { name, copyOf, args, site }: Field): Call | undefined {
    const lookup = site && this.lookups.get(`${parentType}.${copyOf ?? name}`);
    const calls = lookup && this.known.get(lookup);
    if (!calls) return undefined;
    if (!calls.has(site)) calls.set(site, this.describe(lookup, site, args));
    return calls.get(site);
  }

  private describe(lookup: LookupModel, site: Site, args: readonly Argument[]): Call | undefined {
    const inTag = toCall(lookup, site, site.source?.node.args ?? []);
    if (inTag && site.operation.kind === 'query') this.named.add(lookup);
    const call = toCall(lookup, site, args);
    const obstacle = call && (call.obstacle ?? (call.form ? undefined : UNSEEN_FILTER));
    return obstacle
      ? { ...call, obstacle: { ...obstacle, isInVariables: !inTag?.obstacle } }
      : call;
  }
}

const UNSEEN_FILTER = {
  reason: 'the source does not show that its filter holds the key',
  fix: 'Write the filter out in the tag, or where the query is sent.',
};

function toCall(lookup: LookupModel, site: Site, args: readonly Argument[]): Call | undefined {
  const presence = (path: string): Presence => {
    const hasDefault = lookup.defaults?.[path] != null && !args.some(({ name }) => name === path);
    return hasDefault ? 'given' : presenceOf(args, path);
  };
  const keys = lookup.keys.filter((key) => pathsOf(key).every((p) => presence(p) !== 'absent'));
  // Without its key, a filter's field is an ordinary list.
  if (lookup.filter && !keys.length) return undefined;

  const settings = settingsOf(args, site.operation.setVariables);
  const paths = unique(keys.flatMap(pathsOf));
  const obstacle = lookup.all
    ? undefined
    : (findMissingKey(lookup, keys, args) ??
      findOtherCase(lookup, args) ??
      findOtherArgument(lookup, keys, settings) ??
      findOtherParent(lookup, site));
  const isKeyed = keys.some((key) => pathsOf(key).every((path) => presence(path) === 'given'));
  return {
    lookup,
    site,
    keys,
    required: paths.filter((path) =>
      settings.some((each) => each.path === path && each.value !== null),
    ),
    form:
      lookup.filter && !isKeyed
        ? undefined
        : `${lookup.name}(${paths.join()})${obstacle?.reason ?? ''}`,
    isScopedByContainment: !!lookup.within && !isAtParentPath(lookup, site),
    obstacle,
  };
}

/** The argument paths that a key is read from. */
export function pathsOf({ args }: KeyModel): string[] {
  return Object.values(args).filter((path) => path !== PARENT);
}

function findMissingKey(
  lookup: LookupModel,
  keys: readonly KeyModel[],
  args: readonly Argument[],
): Obstacle | undefined {
  if (keys.length) return undefined;
  const [fewest = []] = lookup.keys
    .map((key) => pathsOf(key).filter((path) => presenceOf(args, path) === 'absent'))
    .sort((a, b) => a.length - b.length);
  const names = fewest.map((path) => `\`${path}\``).join(' and ');
  return { reason: `it leaves out ${names}, which the key needs`, fix: `Pass ${names}.` };
}

function findOtherCase(
  { when = {}, defaults }: LookupModel,
  args: readonly Argument[],
): Obstacle | undefined {
  const [name, value] =
    Object.entries(when).find(([name, value]) => {
      const arg = args.find((each) => each.name === name);
      if (!arg) return !isSame(value, defaults?.[name]);
      return arg.kind === 'Literal' && !isSame(value, arg.value);
    }) ?? [];
  if (!name) return undefined;
  return {
    reason: `the lookup applies only when \`${name}\` is ${JSON.stringify(value)}`,
    fix: `Pass that \`${name}\`, with the key that goes with it.`,
  };
}

function findOtherArgument(
  { defaults, filter, when = {} }: LookupModel,
  keys: readonly KeyModel[],
  settings: readonly Setting[],
): Obstacle | undefined {
  const isWithin = (path: string, outer: string): boolean => `${path}.`.startsWith(`${outer}.`);
  const keyPaths = keys.flatMap(pathsOf);
  const other = settings.find(({ path, value }) => {
    const [name = '', ...rest] = path.split('.');
    if (name in when || filter?.orders?.includes(name)) return false;
    if (keyPaths.some((each) => isWithin(each, path) || isWithin(path, each))) return false;
    // Inside a filter, a null is a condition.
    if (value === null) return !!filter && rest.length > 0;
    if (filter?.limits?.includes(name)) return value !== undefined && Number(value) < 1;
    const assumed = defaults?.[name];
    // A variable, or a part of an object, may well agree with the default.
    return value === undefined || rest.length ? assumed === undefined : !isSame(value, assumed);
  });
  return (
    other && {
      reason: `it sets \`${other.path}\`, which is no part of the key`,
      fix: `Remove \`${other.path}\` from the call.`,
    }
  );
}

function isAtParentPath({ parentPath }: LookupModel, { path }: Site): boolean {
  return !!parentPath && `.${path.slice(0, -1).join('.')}`.endsWith(`.${parentPath.join('.')}`);
}

function findOtherParent(lookup: LookupModel, site: Site): Obstacle | undefined {
  const expected = lookup.parentPath?.join('.');
  if (!expected || lookup.within || isAtParentPath(lookup, site)) return undefined;
  // `node(id:)` may well reach the same parent.
  if (site.path[0] === 'node') return undefined;
  return {
    reason: `the lookup answers only for the record at \`${expected}\``,
    fix: 'Add @lookupScope to the declaration, so that it answers for any parent.',
  };
}

/** Sets the operations of a project against its lookups. */
import { intersect, unique } from '../../collections.js';
import { coordinateOf } from '../../model/declarations.js';
import {
  isNodeLookup,
  PARENT,
  type IndexModel,
  type LookupModel,
  type Model,
} from '../../model/model.js';
import type { Guess } from '../init/guess.js';
import { printBlock } from '../init/vet.js';
import { constantsOf, presenceOf } from './arguments.js';
import { feeds, findUnfetchedKeys } from './feeders.js';
import { findGaps, nodeSites, serverOnlyFields, type IsLookup } from './gaps.js';
import type { Finding, LookupReport } from './report.js';
import type { Fetch, Field, Site } from './Site.js';

/** A place where an operation asks for a lookup. */
interface Use {
  readonly fetch: Fetch;
  /** The indexes whose keys its arguments can give. */
  readonly indexes: readonly IndexModel[];
  /** The sites of the records that it finds. */
  readonly results: readonly Site[];
}

export function examine(
  model: Model,
  guesses: readonly Guess[],
  fetches: readonly Fetch[],
): { lookups: LookupReport[]; findings: Finding[] } {
  const sites = fetches.map(({ site }) => site);
  const isLookup: IsLookup = (type, field) =>
    model.lookups.some(
      (lookup) =>
        lookup.field === field.name &&
        lookup.parentTypes.includes(type) &&
        indexesOf(lookup, field).length > 0,
    );
  const examined = model.lookups.map((lookup) => examineLookup(lookup, fetches, isLookup));

  const used = new Set(model.lookups.flatMap(({ keys }) => keys.map(({ index }) => index)));
  const findings = [
    ...examined.flatMap((each) => each.findings),
    ...model.indexes
      .filter((index) => !used.has(index))
      .flatMap((index) => findUnfetchedKeys(index.name, [index], sites)),
    ...guesses.flatMap((guess) => findUndeclared(guess, fetches)),
  ];
  return {
    lookups: examined.map(({ report }) => report),
    findings: [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()],
  };
}

function examineLookup(
  lookup: LookupModel,
  fetches: readonly Fetch[],
  isLookup: IsLookup,
): { report: LookupReport; findings: Finding[] } {
  const { name } = lookup;
  const uses = fetches.flatMap((fetch) => toUse(lookup, fetch) ?? []);
  // What a call fetches is cached for that call anyway, so it does not count as feeding it.
  const own = new Set(
    uses
      .filter(({ fetch }) => !lookup.filter || indexesOf(lookup, fetch.field, ['given']).length)
      .flatMap(({ results }) => results),
  );
  const sites = fetches.map(({ site }) => site).filter((site) => !own.has(site));
  const feedersOf = (indexes: readonly IndexModel[]): Site[] =>
    sites.filter((site) => indexes.some((index) => feeds(site, index)));

  const outcomes = uses.map((use) => examineUse(lookup, use, feedersOf(use.indexes), isLookup));
  const findings = outcomes.flatMap((outcome) => outcome.findings);
  for (const { indexes } of uses) findings.push(...findUnfetchedKeys(name, indexes, sites));
  if (!uses.length && !isNodeLookup(lookup)) {
    findings.push({
      code: 'UNUSED_LOOKUP',
      message: `No query uses ${name}.`,
      fix: 'Remove the declaration, unless an updater uses its index.',
      lookup: name,
    });
  }

  const best = (['hits', 'partial', 'misses'] as const).find((status) =>
    outcomes.some((outcome) => outcome.status === status),
  );
  const indexes = uses.length
    ? uses.flatMap((use) => use.indexes)
    : lookup.keys.map(({ index }) => index);
  return {
    report: {
      name,
      status: best ?? 'unused',
      usedBy: operationsOf(uses.map(({ fetch }) => fetch.site)),
      fedBy: operationsOf(feedersOf(indexes)),
    },
    findings,
  };
}

function toUse(lookup: LookupModel, fetch: Fetch): Use | undefined {
  const { field, site, parentTypes } = fetch;
  if (
    field.name !== lookup.field ||
    site.operation.kind !== 'query' ||
    !intersect(parentTypes, lookup.parentTypes).length
  )
    return undefined;
  const indexes = indexesOf(lookup, field);
  const connection = lookup.filter?.connection;
  return indexes.length
    ? { fetch, indexes, results: connection ? nodeSites(site, connection) : [site] }
    : undefined;
}

function indexesOf(
  { keys }: LookupModel,
  { args }: Field,
  accepted = ['given', 'maybe'],
): IndexModel[] {
  return keys
    .filter((key) =>
      Object.values(key.args).every(
        (path) => path === PARENT || accepted.includes(presenceOf(args, path)),
      ),
    )
    .map(({ index }) => index);
}

function examineUse(
  lookup: LookupModel,
  use: Use,
  feeders: readonly Site[],
  isLookup: IsLookup,
): { status: LookupReport['status']; findings: Finding[] } {
  const { site } = use.fetch;
  const where = { lookup: lookup.name, operation: site.operation.name, path: site.path.join('.') };
  const subject = `${where.operation} at ${where.path}`;

  const obstacle = findObstacle(lookup, use.fetch);
  if (obstacle) {
    return {
      status: 'misses',
      findings: [
        {
          code: 'CALL_CANNOT_HIT',
          message: `${subject} always misses: ${obstacle.reason}.`,
          fix: obstacle.fix,
          ...where,
        },
      ],
    };
  }
  if (!feeders.length) {
    const keys = use.indexes.map(
      ({ typeName, key }) => `${typeName} with ${key.map(({ name }) => name).join(' and ')}`,
    );
    const message = `${subject} always misses: no other operation fetches ${unique(keys).join(', or ')}.`;
    return {
      status: 'misses',
      findings: [
        {
          code: 'NO_FEEDER',
          message,
          fix: 'Select the key in a query that runs earlier, such as a list.',
          ...where,
        },
      ],
    };
  }

  const findings: Finding[] = [];
  const gaps = unique(
    use.results.flatMap((result) =>
      result.types.flatMap((type) => {
        const fed = feeders.filter((feeder) =>
          use.indexes.some((index) => feeder.types.includes(type) && feeds(feeder, index, type)),
        );
        return fed.length ? findGaps(result, type, fed, isLookup) : [];
      }),
    ),
  );
  if (gaps.length) {
    const selection = gaps.join(' ');
    const queries = feeders.filter(({ operation }) => operation.kind === 'query');
    findings.push({
      code: 'PARTIAL_HIT',
      message: `${subject} needs \`${selection}\`, which no feeder fetches, so it renders partially and still sends a request.`,
      fix: `Add the fields to ${operationsOf(queries.length ? queries : feeders).join(' or ')}, or move them to a query of their own.`,
      ...where,
      selection,
    });
  }
  const connection = lookup.filter?.connection;
  const serverOnly = connection ? serverOnlyFields(site, connection) : [];
  if (serverOnly.length) {
    findings.push({
      code: 'PARTIAL_HIT',
      message: `${subject} needs ${serverOnly.join(', ')}, which only the server knows, so it still sends a request.`,
      fix: 'Remove those fields, and any @connection, which adds cursors.',
      ...where,
    });
  }
  return { status: findings.length ? 'partial' : 'hits', findings };
}

function findObstacle(
  lookup: LookupModel,
  { field, site }: Fetch,
): { reason: string; fix: string } | undefined {
  const { keys, defaults, filter, parentPath } = lookup;
  const keyPaths = keys.flatMap(({ args }) => Object.values(args));
  const [other] =
    constantsOf(field.args).find(([path, value]) => {
      if (value === null || filter?.orders?.includes(path)) return false;
      if (keyPaths.some((each) => `${each}.`.startsWith(`${path}.`) || path.startsWith(`${each}.`)))
        return false;
      return filter?.limits?.includes(path)
        ? Number(value) < 1
        : JSON.stringify(value) !== JSON.stringify(defaults?.[path]);
    }) ?? [];
  if (other)
    return {
      reason: `it sets \`${other}\`, which is no part of the key`,
      fix: `Remove \`${other}\` from the call.`,
    };

  const expected = parentPath?.join('.');
  // A refetch reaches the same parent by its ID.
  if (
    expected &&
    site.path[0] !== 'node' &&
    !`.${site.path.slice(0, -1).join('.')}`.endsWith(`.${expected}`)
  ) {
    return {
      reason: `the lookup answers only for the record at \`${expected}\``,
      fix: 'Add @lookupScope to the declaration, so that it answers for any parent.',
    };
  }
  return undefined;
}

function findUndeclared(guess: Guess, fetches: readonly Fetch[]): Finding[] {
  const inputs = guess.args.flatMap(
    (arg) => arg.inputs ?? (guess.directive === 'lookupFilter' ? [] : arg.node.name.value),
  );
  const users = fetches.filter(
    ({ field, parentTypes, site }) =>
      field.name === guess.field.name.value &&
      site.operation.kind === 'query' &&
      parentTypes.includes(guess.owner.name) &&
      inputs.some((path) => presenceOf(field.args, path) === 'given'),
  );
  if (!users.length) return [];
  const lookup = coordinateOf(guess);
  return [
    {
      code: 'UNDECLARED_LOOKUP',
      message: `${lookup} looks like a lookup but is not declared. It is used by ${operationsOf(users.map(({ site }) => site)).join(', ')}.`,
      fix: `${guess.doubt ? `${guess.doubt} Then add` : 'Add'} to lookups.graphql: ${printBlock(guess)}`,
      lookup,
    },
  ];
}

function operationsOf(sites: readonly Site[]): string[] {
  return unique(sites.map(({ operation }) => operation.name)).sort();
}

import { buildSchema, executeSync, parse } from 'graphql';
import { createReaderSelector, getSelector, getStorageKey, Network, ROOT_ID } from 'relay-runtime';
import { Client } from '../../../../../testing/client';
import {
  createServer,
  LOOKUPS,
  randomApp,
  SCHEMA,
  variablesOf,
} from '../../../../../testing/doctor/randomApp';
import { Project, tags } from '../../../../../testing/project';

// These few reach the rare cases too: an ambiguous key, and a type check that is not cached.
const FIRST_SEED = Number(process.env.DOCTOR_SEED ?? 13);
const SEEDS = Array.from(
  { length: Number(process.env.DOCTOR_APPS ?? 20) },
  (_, i) => FIRST_SEED + i,
);

let project;
let reports;

// The apps are the projects of one config, so that each tool starts only once.
beforeAll(() => {
  const byApp = (entry) => Object.fromEntries(SEEDS.map((seed) => entry(`app${seed}`, seed)));
  project = new Project({
    'relay.config.json': {
      root: '.',
      sources: byApp((name) => [name, name]),
      featureFlags: { enforce_fragment_alias_where_ambiguous: { kind: 'disabled' } },
      projects: byApp((name) => [
        name,
        { schema: 'schema.graphql', language: 'javascript', eagerEsModules: false },
      ]),
    },
    'schema.graphql': SCHEMA,
    'lookups.graphql': LOOKUPS,
    ...byApp((name, seed) => [
      `${name}/pages.js`,
      tags(
        randomApp(seed)
          .map(({ text }) => text)
          .join('\n'),
      ),
    ]),
  });
  project.generate();
  project.compile();
  reports = JSON.parse(project.generate('doctor', '--json').stdout).projects;
});

/** Whether the store has a link for any field of a query that takes one of its variables. */
function hasAnswer(source, id, selections, variables) {
  return selections.some((node) => {
    const record = source.get(id);
    if (node.kind === 'InlineFragment') return hasAnswer(source, id, node.selections, variables);
    const link = node.kind === 'LinkedField' && record[getStorageKey(node, variables)];
    if (!link || node.args?.some(({ kind }) => kind === 'Variable')) return !!link;
    return (link.__refs ?? [link.__ref]).some((target) =>
      hasAnswer(source, target, node.selections, variables),
    );
  });
}

/** The fragments at which a page suspends, where each is read only if its parent renders. */
function findSuspending({ environment, app }, selector) {
  const { data, isMissingData } = environment.lookup(selector);
  if (isMissingData) return [selector.node.name];
  const below = (value) => {
    if (!value || typeof value !== 'object') return [];
    const spread = Object.keys(value.__fragments ?? {}).flatMap((name) =>
      findSuspending({ environment, app }, getSelector(app.artifact(name), value)),
    );
    const fields = Object.entries(value).filter(([key]) => !key.startsWith('__'));
    return [...spread, ...fields.flatMap(([, child]) => below(child))];
  };
  return below(data);
}

const schema = buildSchema(SCHEMA);
const responses = new Map();

/** The same few requests are sent thousands of times, so the server runs each only once. */
const network = Network.create(({ name, text }, variableValues) => {
  const key = name + JSON.stringify(variableValues);
  if (!responses.has(key)) {
    const request = { schema, document: parse(text), rootValue: createServer(), variableValues };
    const { data, errors } = executeSync(request);
    if (errors) throw errors[0];
    responses.set(key, JSON.stringify({ data }));
  }
  return JSON.parse(responses.get(key));
});

/** Runs the app's other queries, and then opens this one. */
function observe(app, queries, query) {
  const client = new Client(app, undefined, { network });
  // Twice, for the best order: a list vouches only for the keys that were known when it came.
  for (const other of [...queries, ...queries]) {
    if (other !== query) client.fetch(other.name, variablesOf(other, query.innermost));
  }
  const variables = variablesOf(query);
  const operation = client.operation(query.name, variables);
  if (client.check(query.name, variables) === 'available') return { verdict: 'hits', suspends: [] };
  if (!hasAnswer(client.source, ROOT_ID, operation.root.node.selections, variables)) {
    return { verdict: 'misses', suspends: [] };
  }
  const suspends = [...new Set(findSuspending(client, operation.fragment))].sort();
  return { verdict: 'partial', suspends };
}

function appOf(seed) {
  return {
    ...require(project.path(`app${seed}/__lookups__/index.js`)),
    artifact: (name) => require(project.path(`app${seed}/__generated__/${name}.graphql.js`)),
  };
}

test.each(SEEDS)('each verdict on random app %i is what the runtime does', (seed) => {
  const app = appOf(seed);
  const queries = randomApp(seed);
  const report = reports.find(({ name }) => name === `app${seed}`);
  const said = queries.map(({ name, text }) => {
    const { verdict, suspends } = report.queries.find((query) => query.name === name);
    return { text, verdict, suspends: suspends.map((fragment) => fragment.name).sort() };
  });
  expect(said).toEqual(
    queries.map((query) => ({
      text: query.text,
      ...(query.variables.length
        ? observe(app, queries, query)
        : { verdict: 'no-lookup', suspends: [] }),
    })),
  );
});

test('the random apps have many queries of each verdict', () => {
  const verdicts = reports.flatMap(({ queries }) => queries.map(({ verdict }) => verdict));
  for (const verdict of ['hits', 'partial', 'misses']) {
    expect(verdicts.filter((each) => each === verdict).length).toBeGreaterThan(SEEDS.length / 2);
  }
});

test("each preview's fragment can be read whole after its feeder alone", () => {
  const previews = SEEDS.flatMap((seed) =>
    reports
      .find(({ name }) => name === `app${seed}`)
      .queries.flatMap(({ preview }) => (preview ? { seed, ...preview } : [])),
  );
  const isWhole = ({ seed, fragment, feeder }) => {
    const client = new Client(appOf(seed), undefined, { network });
    const variables = variablesOf(randomApp(seed).find(({ name }) => name === feeder));
    client.fetch(feeder, variables);
    const reader = client.app.artifact(fragment);
    const { request } = client.operation(feeder, variables);
    return Object.values(client.serialize())
      .filter((record) => (reader.abstractKey ? record.name : record.__typename === reader.type))
      .map(({ __id }) => createReaderSelector(reader, __id, {}, request))
      .some((selector) => !findSuspending(client, selector).length);
  };
  expect(previews.length).toBeGreaterThan(SEEDS.length / 2);
  expect(previews.filter((preview) => !isWhole(preview))).toEqual([]);
});

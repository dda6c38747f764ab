/** The code that the README and the page on adopting show, run as it stands. */
import { createOperationDescriptor, Network, Store } from 'relay-runtime';
import { auditLookups } from 'relay-lookup-runtime';
import { buildApp } from '../testing/app';
import { Client } from '../testing/client';
import { snippet } from '../testing/docs';

const app = buildApp({
  schema: `
    interface Node { id: ID! }
    type Painter implements Node { id: ID! slug: String! }
    type Query {
      node(id: ID!): Node
      painters: [Painter!]!
      painter(id: ID!): Painter @lookup
    }`,
  operations: `
    query ListQuery { painters { id slug } }
    query PainterQuery($id: ID!) { painter(id: $id) { id slug } }
    query TaskPageQuery($id: ID!) { painter(id: $id) { slug } }
    query NodeQuery($id: ID!) { node(id: $id) { id ... on Painter { slug } } }`,
});
const ann = { id: 'p1', slug: 'ann' };
const server = { painters: [ann], painter: ann };

test('the handler by hand answers node(id:) with a stock store', () => {
  const { missingFieldHandlers } = snippet('README.md', 'Do you need it?', 'ts');
  const client = new Client(app, server, { Store, missingFieldHandlers });
  client.fetch('ListQuery');
  expect(client.visit('NodeQuery', { id: 'p1' })).toEqual({
    status: 'available',
    requests: 0,
    data: { node: ann },
  });
});

test('after an invalidation, a query that was never fetched goes to the server', () => {
  const client = new Client(app, server);
  client.update((store) => store.invalidateStore());
  client.fetch('ListQuery');
  expect(client.visit('PainterQuery', { id: 'p1' }).requests).toBe(1);
});

function environmentOf(step) {
  const network = Network.create(() => ({ data: server }));
  const modules = { './__lookups__': app, './network': { network } };
  const { environment } = snippet('docs/adopting.md', step, 'ts', modules);
  environment.execute({ operation: operationOf('ListQuery') }).subscribe({});
  return environment;
}

const operationOf = (name) => createOperationDescriptor(app.artifact(name), { id: 'p1' });

test('the store alone leaves lookups to the server, and the audit counts the verdicts', () => {
  const counted = [];
  const environment = environmentOf('1. The store alone');
  snippet('docs/adopting.md', 'The audit', 'ts', {
    './environment': { environment },
    './metrics': { count: (...labels) => counted.push(labels) },
  });
  const operation = operationOf('PainterQuery');
  expect(environment.check(operation).status).toBe('missing');
  environment.execute({ operation }).subscribe({});
  expect(counted).toEqual([['Query.painter', 'confirmed']]);
});

test('the second step answers only the queries that it names', () => {
  const environment = environmentOf('2. The handlers, for some queries');
  const statusOf = (name) => environment.check(operationOf(name)).status;
  expect([statusOf('PainterQuery'), statusOf('TaskPageQuery')]).toEqual(['missing', 'available']);
});

test('an ID argument that is given a slug makes the event and the warning of the manual', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const client = new Client(app, server, { missingFieldHandlers: [] });
  const events = [];
  auditLookups(client.environment, (event) => events.push(event));
  client.visit('PainterQuery', { id: 'ann' });
  expect(events).toEqual([snippet('docs/adopting.md', '`auditLookups`', 'json')]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/KEY_MISMATCH.*@is\(field: "slug"\)/)]]);
  warn.mockRestore();
});

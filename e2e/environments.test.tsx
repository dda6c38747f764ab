/** `connectEnvironment`, on the environments and renderers that the other tests do not use. */
import { text } from 'node:stream/consumers';
import { PassThrough } from 'node:stream';
import { Suspense } from 'react';
import { renderToPipeableStream } from 'react-dom/server';
import { RelayEnvironmentProvider, useFragment, useLazyLoadQuery } from 'react-relay';
import { connectEnvironment, IndexedStore } from 'relay-lookup-runtime';
import {
  createOperationDescriptor,
  Environment,
  Network,
  Observable,
  RecordSource,
} from 'relay-runtime';
import { MultiActorEnvironment } from 'relay-runtime/lib/multi-actor-environment';
import { createMockEnvironment } from 'relay-test-utils';
import { buildApp } from '../testing/app';

const app = buildApp({
  schema: `
    type Task { id: ID! name: String! notes: String! }
    type Query { tasks: [Task] task(name: String!): Task @lookup }`,
  operations: `
    query ListQuery { tasks { name } }
    query NameQuery { task(name: "a") { name } }
    query NotesQuery { task(name: "a") { notes } }
    query PartsQuery { task(name: "a") { id name ...operations_body } }
    fragment operations_body on Task { notes }`,
});

const { indexes, missingFieldHandlers } = app;
const operation = (name) => createOperationDescriptor(app.artifact(name), {});
const createStore = () => new IndexedStore(new RecordSource(), { indexes });
const LIST = { tasks: [{ id: 't1', name: 'a' }] };

let sinks;
beforeEach(() => (sinks = []));
const network = Network.create(() => Observable.create((sink) => void sinks.push(sink)));

function ofActor() {
  const actors = new MultiActorEnvironment({
    createNetworkForActor: () => network,
    createStoreForActor: createStore,
    missingFieldHandlers,
  });
  return actors.forActor('actor');
}

const respond = (_, response) => sinks.forEach((sink) => (sink.next(response), sink.complete()));

test.each([
  [
    'the mock environment',
    () => createMockEnvironment({ store: createStore(), missingFieldHandlers }),
    ({ mock }, response) => mock.resolveMostRecentOperation(response),
  ],
  ["an actor's environment", ofActor, respond],
])('%s sends an open query whose link has moved', async (_, create, resolve) => {
  const environment = connectEnvironment(create());
  const page = operation('NotesQuery');
  environment.retain(page);
  environment.commitPayload(page, { task: null });
  const told = [];
  environment.subscribe(environment.lookup(page.fragment), ({ data }) => told.push(data.task));

  environment.commitPayload(operation('ListQuery'), LIST);
  environment.check(operation('NameQuery'));
  await Promise.resolve();
  resolve(environment, { data: { task: { id: 't1', notes: 'Notes' } } });
  expect(told).toEqual([{ notes: 'Notes' }]);
});

test("the mock environment's methods are still mock functions", () => {
  const environment = connectEnvironment(createMockEnvironment({ store: createStore() }));
  environment.execute({ operation: operation('ListQuery') }).subscribe({});
  expect(environment.execute).toHaveBeenCalledTimes(1);
  environment.mockClear();
  expect(environment.execute).not.toHaveBeenCalled();
});

describe('a server that streams a page which the cache holds in part', () => {
  const Body = ({ task }) => String(useFragment(app.artifact('operations_body'), task).notes);
  function Page() {
    const { task } = useLazyLoadQuery(app.artifact('PartsQuery'), {});
    return (
      <p>
        {task.id}:{' '}
        <Suspense>
          <Body task={task} />
        </Suspense>
      </p>
    );
  }

  // Without `isServer`, react-relay holds each query with a timer of five minutes.
  beforeEach(() =>
    jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] }),
  );
  afterEach(() => jest.useRealTimers());

  /** Gives the HTML and the errors, once the stream has ended. */
  async function stream(end) {
    const environment = connectEnvironment(
      new Environment({ network, store: createStore(), missingFieldHandlers }),
    );
    environment.commitPayload(operation('ListQuery'), LIST);
    const [output, errors] = [new PassThrough(), []];
    const { pipe } = renderToPipeableStream(
      <RelayEnvironmentProvider environment={environment}>
        <main>
          <Suspense>
            <Page />
          </Suspense>
        </main>
      </RelayEnvironmentProvider>,
      {
        onError: ({ message }) => void errors.push(message),
        onShellReady() {
          pipe(output);
          end();
        },
      },
    );
    return { html: await text(output), errors };
  }

  test('gets the error, and renders no gap', async () => {
    const { html, errors } = await stream(() => sinks[0].error(new Error('Refused')));
    expect(html).not.toContain('>undefined');
    expect(errors).toEqual(['Refused']);
  });

  test("sends nothing of the cached task, since the server's may be another", async () => {
    const task = { id: 't2', name: 'a', notes: 'Of t2' };
    const { html, errors } = await stream(() => respond(undefined, { data: { task } }));
    expect([html.includes('t1'), html.includes('Of t2'), errors]).toEqual([false, true, []]);
  });
});

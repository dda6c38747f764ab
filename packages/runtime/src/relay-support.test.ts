/** Each test runs a copy of Relay in which one private name has been changed, as a release might. */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';

/** A second instance of a module and of all that it loads from its own package, with a name changed. */
function loadRenamed(file, name, loaded = new Map()) {
  if (loaded.has(file)) return loaded.get(file).exports;
  const module = { exports: {} };
  loaded.set(file, module);
  const text = fs
    .readFileSync(file, 'utf8')
    .replace(new RegExp(`(?<![\\w/])${name}\\b`, 'g'), `${name}2`);
  const native = createRequire(file);
  const load = (id) =>
    id.startsWith('.') ? loadRenamed(native.resolve(id), name, loaded) : native(id);
  compileFunction(text, ['module', 'exports', 'require'])(module, module.exports, load);
  return module.exports;
}

function connectTo(name) {
  const relay = loadRenamed(require.resolve('relay-runtime'), name);
  jest.resetModules();
  jest.doMock('relay-runtime', () => relay);
  const { connectEnvironment, IndexedStore } = require('relay-lookup-runtime');
  const store = new IndexedStore(new relay.RecordSource(), { indexes: [] });
  return connectEnvironment(
    new relay.Environment({ store, network: relay.Network.create(() => {}) }),
  );
}

test('a copy with no name changed is accepted', () => {
  expect(connectTo('_noSuchMember').getStore().reindex).toEqual(expect.any(Function));
});

// prettier-ignore
const ALWAYS = [
  '_currentWriteEpoch', '_globalInvalidationEpoch', '_operationLoader', '_optimisticSource',
  '_queryCacheExpirationTime', '_resolverCache', 'invalidateDataIDs', '_roots', '_storeSubscriptions',
  '_subscriptions', '_updatedRecordIDs', '__log', '_missingFieldHandlers',
  'getObservableForActiveRequest', '_sinks',
];
// prettier-ignore
const IN_DEVELOPMENT = [
  'epoch', 'refCount', 'seenRecords', '__mutator', '_base', '_sink', '_getSinkRecord',
  'copyFieldsFromRecord', '__invalidated_at', '__ref', '__refs',
];

test.each([
  ...ALWAYS,
  ...(RELAY_MAJOR >= 21 ? ['_batch'] : []),
  ...(process.env.NODE_ENV === 'production' ? [] : IN_DEVELOPMENT),
])('a Relay without %s is refused by name', (name) => {
  expect(() => connectTo(name)).toThrow(new RegExp(`${name}[\\w.]*\`.+ Relay 15 to 21`));
});

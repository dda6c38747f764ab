/** Shows that the random histories can fail, by running them on runtimes that are broken on purpose. */
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { runHistories } from '../testing/histories/run';

const SOURCE = path.join(__dirname, '../packages/runtime/src');

async function loadRuntime(file, original, broken) {
  const text = fs.readFileSync(path.join(SOURCE, file), 'utf8');
  expect(text).toContain(original);
  const mutate = (esbuild) =>
    esbuild.onLoad({ filter: new RegExp(`${file}$`) }, () => ({
      contents: text.replace(original, broken),
      loader: 'ts',
    }));
  const { outputFiles } = await build({
    entryPoints: [path.join(SOURCE, 'index.ts')],
    bundle: true,
    write: false,
    format: 'cjs',
    packages: 'external',
    plugins: [{ name: 'mutate', setup: mutate }],
  });
  const module = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(module, require);
  return module.exports;
}

const run = (runtime, steps) => () => runHistories(runtime, { steps, seed: 1, shrink: false });

test('the runtime passes when it is loaded this way unchanged', async () => {
  expect(run(await loadRuntime('watch.ts', 'listener', 'listener'), 500)).not.toThrow();
});

test.each([
  [
    'trusts every link',
    'store/CheckView.ts',
    'judge.isSound(link, value, layer)',
    'true',
    /wrong record|another record has the key|missed/,
  ],
  [
    'ignores optimistic writes',
    'store/IndexedStore.ts',
    'layer.written.push(id);',
    '',
    /a scan finds/,
  ],
  [
    'ignores the far end of a path',
    'indexes/layers.ts',
    '[id, ...getIDs(table.dependents, id)]',
    '[id]',
    /a scan finds|deep-equal/,
  ],
  [
    "ignores an updater's own writes",
    'store/context.ts',
    'written.push(id)',
    '0',
    /a scan finds|Expected values/,
  ],
  [
    'answers although two records match',
    'lookups/handlers.ts',
    "if (other) return 'ambiguous';",
    '',
    /another record has the key/,
  ],
  [
    "forgets the server's word",
    'store/IndexedStore.ts',
    '!!idsMarkedForInvalidation',
    'false',
    /a refetch loop/,
  ],
  [
    'trusts a snapshot as it does the server',
    'store/IndexedStore.ts',
    'noteLinks(records, false)',
    'noteLinks(records, true)',
    /wrong record|another record has the key/,
  ],
  [
    'does not hear of collection',
    'store/IndexedStore.ts',
    "'delete', 'remove',",
    "'delete',",
    /deep-equal/,
  ],
])('the histories catch a runtime that %s', async (_, file, original, broken, complaint) => {
  expect(run(await loadRuntime(file, original, broken), 30_000)).toThrow(complaint);
});

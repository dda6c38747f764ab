/** Shows that the random histories can fail, by running them on runtimes that are broken on purpose. */
import { runHistories } from '../testing/histories/run';
import { loadMutant } from '../testing/mutants';

const run = (runtime, steps, seed) => runHistories(runtime, { steps, seed, shrink: false });

test('the runtime passes when it is loaded this way unchanged', async () => {
  const counts = await run(loadMutant('watch.ts', 'listener', 'listener'), 100, 1);
  expect(counts.hits).toBeGreaterThan(0);
});

const WRONG = /wrong record|another record has the key|missed|shows null/;

// A row may end with a seed that meets its fault sooner. Any other only takes longer.
// prettier-ignore
test.each([
  ['trusts every link', 'store/Check.ts', "return verdict === 'broken' ? undefined : value", 'return value', /wrong record|a preview gave a record that the visit did not/],
  ['ignores optimistic writes', 'store/Coordinator.ts', 'layer.written.push(id);', '', /a scan|missed/],
  ['ignores the far end of a path', 'indexes/KeyFiling.ts', 'this.join.farEnd.candidates(layer, key)', '[]', /a scan|missed/],
  ["ignores an updater's own writes", 'store/context.ts', 'written.push(id)', '0', /a scan finds|Expected values|left a link/],
  ['answers although two records match', 'lookups/Judge.ts', "if (other) return { reason: 'ambiguous' };", '', WRONG],
  ["forgets the server's answers", 'store/withIndexes.ts', '!!idsMarkedForInvalidation', 'false', /a refetch loop|declined/],
  ['trusts a snapshot as it does the server', 'lookups/ServerAnswers.ts', 'this.unreadSnapshot = source;', 'this.afterCommit(source);', WRONG],
  ['does not hear of collection', 'watch.ts', "'delete', 'remove'", "'delete'", /outlives|a scan|missed/],
  ['leaves open pages behind at a rollback', 'store/Coordinator.ts', 'this.pages.afterRebase();', '', /the open page/],
  ['writes optimistic answers to the base source', 'store/OptimisticPages.ts', '!layers.optimistic || (isFirm ?? judge.isFirm(link, value, layers.base))', 'true', /the open page/, 2],
  ['trusts its own "not found"', 'lookups/Judge.ts', ' || asLink(value).__assumed', '', /the server never said/, 5],
  ['answers with a declined record', 'lookups/ServerAnswers.ts', 'for (const id of passedOver) this.declined.add(id);', '', /the server declined/],
  ['lets answers live for ever', 'lookups/Freshness.ts', 'expirationTimeOf(store)', 'undefined', /has expired/],
  ["ignores invalidations on a key's path", 'lookups/Freshness.ts', 'record?.__invalidated_at ?? 0', '0', /was invalidated/, 2],
  ['notifies during a check', 'store/Publisher.ts', 'this.scheduleNotification();', 'this.store.notify();', /disturbed|Maximum call stack|an open list/],
  ['never tells subscribers of an answer', 'store/Publisher.ts', 'this.scheduleNotification();', '', /was not told/],
  ['lets a collection go on past an answer', 'store/Publisher.ts', 'this.store.holdGC().dispose();', '', /went blank|differs from a scan/, 3],
  ['asks the server again and again', 'lookups/Responses.ts', 'this.writtenSince.size > 0', 'false', /a refetch loop/],
  ['answers with a record that was taken out of its list', 'lookups/Judge.ts', "if (get(id)?.__removed) return 'stale';", '', /taken out of its list/, 4],
  ['lets a preview trust every link', 'react/findRecords.ts', " || verdict === 'broken'", '', /a preview/],
  ['lets a list vouch for any key', 'lookups/Judge.ts', 'call.scopeIn(get)?.vouchesFor(call, id, get) === false', 'false', /listed with another key/],
])('the histories catch a runtime that %s', async (_, file, original, broken, complaint, seed = 1) => {
  await expect(run(loadMutant(file, original, broken), 30_000, seed)).rejects.toHaveProperty('cause.message', expect.stringMatching(complaint));
});

/** @jest-environment jsdom */
/**
 * Histories under React, on stock Relay and on ours. No screen of ours may be worse.
 *
 * HISTORY_COUNT and HISTORY_SEED choose the random histories, and HISTORY_FAULTS says after how many
 * failures to stop. HISTORY plays one history, as a failure prints it.
 */
import '../testing/differential/clock';
import { compare, report, shrink } from '../testing/differential/compare';
import { parseHistory, randomHistory } from '../testing/differential/histories';

const { HISTORY, HISTORY_COUNT, HISTORY_SEED = 1, HISTORY_FAULTS = 1 } = process.env;
const count = Number(HISTORY_COUNT ?? 400);

const KNOWN = {
  'a request fails under a page that rendered in part': 'fetch List; respond; open 0 Parts a; fail',
  'a smaller query finds the task that a page did not':
    'open 0 Notes c; respond; create now t3 c; open 1 Name c',
  'a smaller query is preloaded after the name has passed on':
    'open 0 Notes a; respond; rename now t1 z; rename now t2 a; preload Name a',
  'a response selects less than the page on its draft':
    'fetch Names; respond; create pending t3 c; open 0 Notes c; respond; confirm first',
  'a field failed in the list': 'fetch List; respond all assignee; open 0 Strict a',
  'an optimistic update links to a user without a name':
    'fetch List; respond; assign pending t1 u2; open 0 Node t1; respond; close 0; open 0 Node t1',
  "an old search holds a card that has another board's number":
    'fast; fetch Search A; move elsewhere card1 B#3; move elsewhere card2 A#3; fetch Cards B; open 0 Card A#3',
  'only the edge of a deleted task is removed':
    'fetch List; respond; unlist now t1; open 0 Title a',
  'a row refetches': 'open 0 List; respond; refetch 0',
  'a filtered connection defers its edges': 'strict; open 0 Deferred a',
  'two queries mount while a field is invalidated optimistically':
    'strict; fetch Title a; respond; touch pending t1 task; open 0 Title a & open 1 Notes a',
  'a request fails under a hidden page':
    'fetch Cards A; respond; open 2 Text A#2; toggle 2; outage',
  'a link moves under a hidden page':
    'open 0 Notes c; respond; toggle 0; create now t3 c; open 1 Name c; toggle 0',
  'a link moves under a page that strict mode has mounted again':
    'strict; fast; open 1 Notes c; create elsewhere t3 c; fetch Names; open 2 Notes c',
  'a link moves between a preload and its page':
    'preload Notes c; respond; create now t3 c; open 1 Name c; open 0 Notes c',
  'the request for a moved link fails':
    'open 0 Notes c; respond; create now t3 c; open 1 Name c; outage',
  'a field that a page opened on is rolled back':
    'fetch Names; open 1 Node t2; respond; assign pending t1 u1; open 0 Node t1; refuse first',
  'two queries are answered under one optimistic rename':
    'fetch Names; respond; open 2 Parts c; fetch List; rename pending t2 c; preload Title c',
  'a hidden page that rendered in part is not found':
    'fetch List; respond; unlist elsewhere t1; open 1 Parts a; toggle 1; respond; toggle 1',
  'a hidden page shares its query with one that is shown':
    'fetch Cards A; respond; move elsewhere card2 B#3; open 2 Text A#2; open 0 Text A#2; toggle 0',
  'a late response brings back a part of a deleted task':
    'late; fetch List; respond; open 2 Parts a; preload Node t1; delete pending t1; drain; open 0 Node t1; confirm last',
  'a field failed on a task with an optimistic name':
    'fetch List; respond all assignee; rename pending t1 c; open 0 Strict c',
  'a page mounts on the query of a hidden one':
    'fast; open 0 Strict c; toggle 0; create pending t3 c; open 2 Parts c; open 2 Strict c',
  "a filter's deferred edges had a task that was removed":
    'fetch List; respond all assignee; open 1 Deferred a; open 1 Deferred b; unlist now t1; open 2 Deferred a; respond first',
  "a filter's deferred edges had a task whose rename was refused":
    'fetch List; respond; rename pending t1 c; open 1 Deferred c; open 1 Nodes c; refuse first; open 2 Deferred c; respond first assignee',
  "a filter's nodes are answered while its edges hold a draft":
    'strict; fetch Names; respond; create pending t4 b; rename pending t2 a; preload Edges b; confirm last; open 2 Nodes b',
  'two pages wait for one request': 'strict; fetch List; respond; open 0 Parts a; open 2 Parts a',
  "two pages wait for one request, on React's own scheduler":
    'real; strict; fetch List; respond; open 0 Parts a; open 2 Parts a; fail',
  'a page waits at its root beside a hidden one':
    'open 2 Both c; respond; toggle 2; touch now t1 task; open 0 Both a; toggle 2',
  'a page is opened twice and left before its request fails':
    'strict; fetch Names; respond; open 0 Parts a; open 0 Parts a; close 0; fail; open 0 Parts a',
  'records are published under a page with a field error':
    'fetch List; respond all assignee; rename elsewhere t1 c; open 0 Title c; open 2 Strict c; publish Title c',
  'a task that contradicts a "not found" is collected':
    'open 0 Title c; respond; create now t3 c; tour; open 2 Parts c',
  'a task that contradicts a link is collected':
    'fetch List; preload Parts a; respond; unlist now t1; create now t4 a; tour; open 0 Parts a',
  'two pages share a request that fails in strict mode':
    'strict; fetch Names; respond; open 0 Deferred c; open 1 Deferred b; open 2 Deferred b; fail; wait 3600; open 2 Deferred b',
  'a serialized task was invalidated':
    'strict; fast; open 1 Parts a; delete pending t3; invalidate t1; restart; delete pending t1; open 1 Name a',
  'the server answers a filter that an optimistic rename had answered':
    'fast; rename now t1 z; preload Deferred a; rename pending t1 a; open 2 Paged a & rename elsewhere t2 a',
  'a link moves under a page that has yet to commit, and then its request fails':
    'fetch List; respond; open 0 Paged a; rename pending t1 z; rename pending t2 a; outage',
  'a page with no lookup waits for several rows, beside another':
    'strict; publish Threads; comment pending t1 m2; comment pending t1 m3; open 2 Node t1; comment pending t2 m5; touch now t1 task; open 1 Threads',
  "another query's check gives a waiting page a draft":
    'fetch Names; respond; open 0 Edges c; create pending t4 c; open 1 Nodes c; confirm last',
  'a task is deleted while its page waits, and the request fails':
    'fetch Names; respond; open 1 Edges b; delete pending t2; outage',
  "an empty list of nodes gives way to the server's, which has only edges":
    'fetch List; respond; create pending t3 c; open 1 Nodes c; tour; refuse first; open 2 Edges c',
  'a deferred list that was empty has had a task since':
    'open 2 Deferred c; respond; create elsewhere t3 c; open 2 Paged c; respond; open 1 Deferred c; respond last',
  "another query's check gives a waiting page a task with a field error":
    'fetch List; respond all assignee; delete pending t1; open 1 Strict a; refuse first; open 0 Parts a',
  'a preview shares its query with a page that rests on an optimistic rename':
    'open 0 Strict b; fetch Names; respond; rename pending t1 b; rename now t2 z; open 0 Name b; peek 2 Name b; comment now t2 m8',
  'a preview shows a task whose name comes later':
    'fetch Title a; drain; peek 0 Title a; rename now t1 z; open 1 Names',
  'a page joins its request twice, and then needs another':
    'expiring; fetch Names; open 0 Deferred c; close 0; respond; wait 120; rename pending t2 c; open 0 Deferred c; respond first; open 2 Deferred c; confirm last; toggle 0; open 2 Deferred c',
  "a response moves a page's link to a connection whose other list is old":
    'late; create pending t3 b; open 2 Nodes b; rename elsewhere t2 c; respond all; open 1 Nodes c; respond first; toggle 2; open 1 Nodes b; confirm first; preload Edges b',
  'a request fails under a hidden page and its twin':
    'fetch List; respond; open 2 Parts b; toggle 2; open 0 Parts b; outage',
  'a page that the server has linked loses its request':
    'fetch Title a; respond; preload Parts a; open 0 Parts a; dispose 0',
  'a page that another query has linked is left before its request fails':
    'fetch Title a; respond; open 0 Parts a; close 0; fail; wait 3600; open 0 Parts a',
  'the server passed over a task before a restart':
    'fetch Names; respond; unlist now t1; rename now t2 a; fetch Thread a; respond; restart; rename pending t2 z; open 0 Parts a',
  "a refused filter's list was built for a preview":
    'refusing; fetch Names; peek 1 Nodes a; open 0 Edges a; respond; open 2 Nodes a',
  'a preview of a draft has the query of a refused page':
    'refusing; open 0 Name a; open 1 Title b; create pending t3 b; peek 2 Title b',
  'a stale page fails after its first payload in strict mode':
    'strict; fetch Deferred a; respond; rename pending t1 z; open 0 Deferred a; respond last; fail; wait 3600; open 2 Deferred a',
  'a link falls into doubt while its root waits for a request that fails':
    'rename pending t1 z; open 2 Both a; open 1 Notes a; close 1; respond; rename pending t2 a; open 1 Notes a; delete elsewhere t1; confirm first; outage',
  'a page that replaced another is left in strict mode before its request fails':
    'strict; fetch Names; respond; open 0 Notes b; open 1 Parts b; close 1; fail; wait 3600; open 1 Parts b',
  'a refused page opens beside a preview of a draft':
    'refusing; open 1 Edges c; peek 0 Title c; create pending t4 c; respond all; open 0 Title c',
  "a task that contradicts one of a connection's lists is collected":
    'fast; rename now t2 z; open 2 Nodes b; rename now t1 b; tour Title; open 1 Edges b; peek 1 Nodes b',
  'a preload joins a request while an optimistic user lacks a name':
    'strict; fetch List; respond; assign pending t1 u2; open 1 Node t1; respond all; close 1; preload Node t1; respond first; open 1 Node t1',
  'a deferred payload fails': 'open 0 Deferred a; respond first; fail',
};

async function expectNoFault(text) {
  const history = parseHistory(text);
  const { faults, ours } = await compare(history);
  if (faults.length) throw new Error(await report(history));
  if (HISTORY) console.log(await report(history));
  expect(ours.trace.flat()).not.toEqual([]);
}

if (HISTORY) test('the given history has no fault', () => expectNoFault(HISTORY));
else {
  test.each(Object.entries(KNOWN))('no screen is worse when %s', (_, text) => expectNoFault(text));

  test('stock Relay too sends a query twice in strict mode, when a row lacks a field', async () => {
    const text = 'strict; fast; fetch Threads; comment pending t1 m1; open 0 Thread a';
    const { stock } = await compare(parseHistory(text));
    expect(stock.sent).toEqual(['Threads', 'Thread a', 'Thread a']);
  });

  test('stock Relay too throws the error of that second request at a later render', async () => {
    const text =
      'strict; open 0 Threads; respond; comment pending t1 m1; invalidate store; open 0 Threads; ' +
      'respond; fail; comment pending t2 m2';
    const { stock } = await compare(parseHistory(text));
    expect(stock.trace.slice(6, 8)).toEqual([[], ['page0-4 Threads']]);
  });

  test('stock Relay too asks twice in strict mode, after a restart with an invalidated task', async () => {
    const text =
      'strict; fetch List; respond; fetch Names; respond; invalidate t1; restart; open 1 Title a';
    const { stock } = await compare(parseHistory(text));
    expect(stock.sent.filter((label) => label === 'Title a').length).toBeGreaterThan(1);
  });

  test('stock Relay too throws the old error of a preload that joined a request', async () => {
    const text = 'open 1 Notes a; preload Notes a; fail; wait 3600; open 2 Notes a';
    const { stock } = await compare(parseHistory(text));
    expect(stock.trace[4]).toEqual(['page1-0 Notes a', 'page2-4 Notes a']);
  });

  test('stock Relay too warns when a row is deleted while it refetches', async () => {
    const text = 'fetch Title b; fetch Name b; drain; open 0 Parts b; refetch 0; delete pending t2';
    const { stock } = await compare(parseHistory(text));
    expect(stock.warnings).toEqual([expect.stringContaining('was `Task`, now `null`')]);
  });

  test('React loops on stock Relay too, when two pages render in part', async () => {
    const text =
      'strict; open 1 Thread a; respond; comment pending t1 m1; open 1 Thread a; open 2 Thread a';
    const { stock, faults } = await compare(parseHistory(text));
    expect(stock.referee.faults.map(({ kind }) => kind)).toContain('renders without end');
    expect(faults).toEqual([]);
  });

  test(`no screen is worse in ${count} random histories, from seed ${HISTORY_SEED}`, async () => {
    const counts = { histories: 0, stockRequests: 0, requests: 0 };
    const failures = [];
    for (let i = 0; i < count && failures.length < HISTORY_FAULTS; i++) {
      const seed = Number(HISTORY_SEED) + i;
      const history = randomHistory(seed);
      const { stock, ours, faults } = await compare(history);
      const seen = { histories: 1, stockRequests: stock.sent.length, requests: ours.sent.length };
      for (const [name, n] of Object.entries({ ...seen, ...ours.referee.counts })) {
        counts[name] = (counts[name] ?? 0) + n;
      }
      if (!faults.length) continue;
      const [{ kind }] = faults;
      failures.push(`Seed ${seed}. ${await report(await shrink(history, kind), kind)}`);
    }
    if (HISTORY_COUNT) console.log(counts);
    if (failures.length) throw new Error(failures.join('\n\n'));
    // The histories must reach every state of a page, or they prove little.
    expect(Math.min(...Object.values(counts))).toBeGreaterThanOrEqual(Math.floor(count / 50));
  }, 0x7fffffff);
}

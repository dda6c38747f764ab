/** @jest-environment jsdom */
/**
 * Random mutations and invalidations under React. A list that was visited or refetched since the
 * last mutation must show what the server has. HISTORY_COUNT and HISTORY_SEED choose the histories.
 */
import fc from 'fast-check';
import { FILTERS, PAGES } from '../testing/memos/app';
import { Session } from '../testing/memos/Session';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
// Relay's timers would keep each session in memory for five minutes.
jest.useFakeTimers({
  doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate', 'performance', 'Date'],
});

const count = Number(process.env.HISTORY_COUNT ?? 120);
const seed = Number(process.env.HISTORY_SEED ?? 1);

const step = (weight, ...words) => ({
  weight,
  arbitrary: fc
    .tuple(...words.map((choices) => fc.constantFrom(...[choices].flat())))
    .map((chosen) => chosen.join(' ')),
});
const [places, ways] = [
  [0, 1, 2],
  ['lists', 'fields', 'where'],
];
const [ids, times] = [
  ['m1', 'm0', 'm3', 'm5'],
  ['now', 'now', 'pending'],
];

const SHARING_A_FIELD = ['Nodes', 'Edges', 'Total', 'One', 'Two'];
const SHARING_RECORDS = ['Titles', 'Notes', 'All', 'Bare', 'Nodes'];

/** Each history keeps to a few pages, so that they meet often. */
const histories = fc
  .record({
    pages: fc
      .constantFrom(Object.keys(PAGES), SHARING_A_FIELD, SHARING_RECORDS)
      .chain((pages) => fc.subarray(pages, { minLength: 3, maxLength: 4 })),
    filters: fc.subarray(Object.keys(FILTERS), { minLength: 1, maxLength: 2 }),
  })
  .chain(({ pages, filters }) =>
    fc.record({
      modes: fc.record({
        isStrict: fc.boolean(),
        isConnected: fc.boolean(),
        network: fc.constantFrom('fast', 'slow', 'late'),
      }),
      steps: fc.array(
        fc.oneof(
          step(10, 'open', places, pages, filters),
          step(6, 'drain'),
          step(2, ['respond', 'respond', 'fail']),
          step(3, 'save', ids, ['open', 'done'], ways, times),
          step(2, 'remove', ids, ['alone', 'everywhere'], ways, times),
          step(3, ['confirm', 'refuse']),
          step(3, 'refetch'),
          step(6, ['close', 'toggle', 'toggle', 'more', 'more'], places),
          step(1, 'collect'),
        ),
        { maxLength: 60, size: 'max' },
      ),
    }),
  );

/** Two pages read one variant, and the response to one must not renew the other. */
const examples = [
  ['Total', 'Nodes'],
  ['One', 'Two'],
].map(([first, second]) => {
  const visits = [`open 0 ${first} any`, `open 0 ${second} any`];
  const steps = [...visits, 'save m0 open fields now', ...visits];
  return [{ modes: { network: 'fast' }, steps }];
});

test(`every list is true in ${count} random histories, from seed ${seed}`, async () => {
  const counts = { plain: 0, paged: 0, live: 0, partlyLive: 0, refetched: 0 };
  const warnings = [];
  const spies = ['warn', 'error'].map((level) =>
    jest.spyOn(console, level).mockImplementation((text) => warnings.push(String(text))),
  );
  await fc.assert(
    fc.asyncProperty(histories, ({ modes, steps }) => new Session(modes, counts).play(steps)),
    { seed, numRuns: count, examples, unbiased: true },
  );
  for (const spy of spies) spy.mockRestore();
  // Some memos lack fields, and Relay drops a next page that a refetch has overtaken.
  expect(
    warnings.filter((text) => !/INCOMPLETE_MEMBER|Unexpected after cursor/.test(text)),
  ).toEqual([]);
  if (process.env.HISTORY_COUNT) console.log(counts);
  // The histories must reach every kind of list, or they prove little.
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(count / 4);
}, 0x7fffffff);

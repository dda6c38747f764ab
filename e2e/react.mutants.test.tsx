/**
 * Shows that the histories under React can fail, by playing them on runtimes that are broken on
 * purpose.
 *
 * @jest-environment jsdom
 */
import '../testing/differential/clock';
import { compare } from '../testing/differential/compare';
import { randomHistory } from '../testing/differential/histories';
import { loadMutant } from '../testing/mutants';

/** The kinds of fault that ours alone has, in as many histories as it takes to find the wanted one. */
async function faultsOf(runtime, wanted, firstSeed, count) {
  const kinds = new Set();
  for (let seed = firstSeed; seed < firstSeed + count && !kinds.has(wanted); seed++) {
    const { faults } = await compare(randomHistory(seed), runtime);
    for (const { kind } of faults) kinds.add(kind);
  }
  return [...kinds];
}

test('the runtime passes when it is loaded this way unchanged', async () => {
  expect(await faultsOf(loadMutant('watch.ts', 'listener', 'listener'), '', 1, 30)).toEqual([]);
});

// Each dies within the 100 histories of the default run, unless its row ends with a later seed.
// prettier-ignore
test.each([
  ['accepts every stored link', 'lookups/Judge.ts', "let worst: Verdict = 'sound';", "let worst: Verdict = 'sound'; return worst;", 'shows a wrong record'],
  ['trusts a "not found" whatever comes later', 'lookups/Judge.ts', "if (!targets) return 'sound';", "if (!targets?.length) return 'sound';", 'shows a wrong "not found"'],
  ['does not check a page that opens', 'environment/Pages.ts', 'page.open();', ';', 'shows a wrong record'],
  ['holds no update back', 'environment/Subscriber.ts', 'if (!this.holdsBack(next, this.shown))', '', 'renders undefined'],
  ['never sends a page', 'environment/Page.ts', 'this.query.send();', '', 'renders undefined'],
  ['does not hear of errors', 'environment/requests.ts', 'onEnd(failure)', 'onEnd(undefined)', 'renders undefined'],
  ['lets react-relay keep the error of a page that has left', 'environment/detachResource.ts', 'observer.complete();', ';', 'shows an old failure'],
  ['lets React retry without end', 'environment/retryLoop.ts', 'attempts < 16', 'true', 'renders without end'],
  ["takes any missing data for a link's move", 'environment/Page.ts', 'if (hasLostData || this.known.movedLinks().length) {\n      if (!this.hasGap()) return this.accept();', 'if (next.isMissingData || this.known.movedLinks().length) {', 'asks again at once'],
])('the histories catch a runtime that %s', async (_, file, original, broken, kind, seed = 1) => {
  expect(await faultsOf(loadMutant(file, original, broken), kind, seed, 800)).toContain(kind);
});

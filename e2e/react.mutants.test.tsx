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
async function faultsOf(runtime, wanted, count) {
  const kinds = new Set();
  for (let seed = 1; seed <= count && !kinds.has(wanted); seed++) {
    const { faults } = await compare(randomHistory(seed), runtime);
    for (const { kind } of faults) kinds.add(kind);
  }
  return [...kinds];
}

test('the runtime passes when it is loaded this way unchanged', async () => {
  expect(await faultsOf(loadMutant('watch.ts', 'listener', 'listener'), '', 30)).toEqual([]);
});

// prettier-ignore
test.each([
  ['accepts every stored link', 'lookups/Judge.ts', "let worst: Verdict = 'sound';", "let worst: Verdict = 'sound'; return worst;", 'shows a wrong record'],
  ['trusts a "not found" whatever comes later', 'lookups/Judge.ts', "if (!targets) return 'sound';", "if (!targets?.length) return 'sound';", 'shows a wrong "not found"'],
  ['does not check a page that opens', 'environment/Page.ts', 'opens && this.links.open()', 'false', 'shows a wrong record'],
  ['holds no update back', 'environment/Subscriber.ts', 'if (!this.holdsBack(next, this.shown))', '', 'renders undefined'],
  ['never sends a page', 'environment/Query.ts', 'if (this.isInFlight) return;', 'return;', 'renders undefined'],
  ['does not hear of errors', 'environment/requests.ts', 'onEnd(failure)', 'onEnd(undefined)', 'renders undefined'],
  ['lets react-relay keep the error of a page that has left', 'environment/detachResource.ts', 'observer.complete();', ';', 'shows an old failure'],
  ['answers a query that was refused', 'store/verdicts.ts', 'if (!shouldAnswer ||', 'if (true ||', 'leaves a request out'],
  ['lets React retry without end', 'environment/retryLoop.ts', 'attempts < 16', 'true', 'renders without end'],
  ["takes any missing data for a link's move", 'environment/Page.ts', 'if (hasLostData || links.haveMoved) {\n      if (links.areAnswered || !links.leadToGap) return this.accept();', 'if (next.isMissingData || links.haveMoved) {', 'sends for an optimistic row'],
])('the histories catch a runtime that %s', async (_, file, original, broken, kind) => {
  expect(await faultsOf(loadMutant(file, original, broken), kind, 800)).toContain(kind);
});

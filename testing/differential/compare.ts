/** Plays a history on stock Relay and on ours, and finds the faults that only ours has. */
import { format } from 'node:util';
import * as runtime from 'relay-lookup-runtime';
import { Store } from 'relay-runtime';
import { app } from './app';
import { MODES } from './histories';
import { Session } from './Session';

const STOCK = { Store, connect: (environment) => environment, invalidateField() {} };
const clientOf = ({ IndexedStore, connectEnvironment, invalidateField }) => ({
  Store: IndexedStore,
  connect: connectEnvironment,
  invalidateField,
  missingFieldHandlers: app.missingFieldHandlers,
  hasPreviews: true,
});

/** Relay warns of what the steps `dispose` and `fail` do on purpose, and of a refetched row's deletion. */
const CAUSED_BY_STEPS =
  /Expected preloadedQuery to not be disposed|An incremental payload for query|was `Task`, now `null`/;

async function play(client, history) {
  const session = new Session(client, new Set(history.filter((step) => MODES.includes(step))));
  const { error, warn } = console;
  console.error = console.warn = (...args) => {
    const message = format(...args).slice(0, 200);
    session.warnings.push(message);
    if (!CAUSED_BY_STEPS.test(message)) session.referee.fault('warns', undefined, message);
  };
  try {
    await session.play(stepsOf(history));
  } finally {
    Object.assign(console, { error, warn });
  }
  return session;
}

const stepsOf = (history) => history.filter((step) => !MODES.includes(step));

/** The promise holds whatever stock Relay does, so a wrong answer is never excused. Nor is a loop. */
function isShared({ kind, visit, detail }, stock) {
  if (kind.startsWith('shows a wrong') || kind === 'renders without end') return false;
  // A fault of the test's own would end both histories early, and so hide every other fault.
  if (kind === 'throws outside a page') return false;
  if (kind === 'shows an old failure') return stock.referee.failedVisits.has(visit);
  return stock.referee.faults.some(
    (other) =>
      other.kind === kind && other.visit === visit && (kind !== 'warns' || other.detail === detail),
  );
}

/**
 * With every query refused, ours must send whatever stock Relay does. Once ours has sent a request of
 * its own, the two stores hold different data, and the rest of the history cannot be compared.
 */
function requestsLeftOut(stock, ours, steps) {
  for (const [step, lines] of stock.trace.entries()) {
    // A `useCachedQuery` keeps records through a collection, and stock Relay has none.
    // Nor has it `invalidateField`, which can keep a page from showing the row that refetches.
    if (/peek.*(tour|collect)|touch.*refetch/.test(steps.slice(0, step + 1).join())) break;
    const [theirs, own] = [lines, ours.trace[step] ?? []].map((each) =>
      each.filter((line) => line.startsWith('sends')),
    );
    const detail = theirs.find((line) => !own.includes(line));
    if (detail) return [{ kind: 'leaves a request out', detail, step }];
    if (own.length > theirs.length) break;
  }
  return [];
}

/** `tested` is the runtime, or one that is broken on purpose, and of a refetched row's deletion. */
export async function compare(history, tested = runtime) {
  const stock = await play(STOCK, history);
  const ours = await play(clientOf(tested), history);
  const faults = ours.referee.faults.filter((fault) => !isShared(fault, stock));
  if (history.includes('refusing')) faults.push(...requestsLeftOut(stock, ours, stepsOf(history)));
  return { stock, ours, faults };
}

/** Drops steps for as long as a fault of the same kind remains. */
export async function shrink(history, kind) {
  const fails = async (steps) => (await compare(steps)).faults.some((each) => each.kind === kind);
  let best = history;
  for (const size of [8, 4, 2, 1, 1]) {
    for (let i = best.length - size; i >= 0; i -= size) {
      const shorter = best.toSpliced(i, size);
      if (await fails(shorter)) best = shorter;
    }
  }
  for (let i = best.length - 1; i >= 0; i--) {
    const parts = best[i].split(' & ');
    if (parts.length === 1) continue;
    for (const steps of [...parts.map((part) => [part]), parts]) {
      const simpler = best.toSpliced(i, 1, ...steps);
      if (await fails(simpler)) return shrink(simpler, kind);
    }
  }
  return best;
}

/** The first fault, the history, and what each step did on both sides. */
export async function report(history, kind) {
  const { stock, ours, faults } = await compare(history);
  const fault = faults.find((each) => each.kind === kind) ?? faults[0];
  const lines = [...stepsOf(history), 'drain'].flatMap((step, i) => [
    `${i}. ${step}`,
    ...Object.entries({ stock, 'ours ': ours })
      .filter(([, { trace }]) => trace[i]?.length)
      .map(([name, { trace }]) => `     ${name} ${trace[i].join(' | ')}`),
  ]);
  return [
    fault
      ? `At step ${fault.step}, ${fault.visit ?? 'ours'} ${fault.kind}: ${fault.detail}`
      : 'No fault',
    `HISTORY='${history.join('; ')}'`,
    ...lines,
  ].join('\n');
}

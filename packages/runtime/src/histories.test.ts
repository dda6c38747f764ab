import * as core from 'relay-lookup-runtime';
import * as hooks from 'relay-lookup-runtime/react';
import { runHistories } from '../../../testing/histories/run';

const runtime = { ...core, ...hooks };
const steps = Number(process.env.HISTORY_STEPS ?? 1500);
const seed = Number(process.env.HISTORY_SEED ?? 1);

test(`no lookup is wrong in ${steps} steps of random histories, from seed ${seed}`, async () => {
  const counts = await runHistories(runtime, { steps, seed, shrink: !!process.env.HISTORY_STEPS });
  if (process.env.HISTORY_STEPS) console.log(counts);
  // The histories must reach every outcome, or they prove little.
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(steps / 200);
}, 0x7fffffff);

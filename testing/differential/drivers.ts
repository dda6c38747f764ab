/** The two ways to run an action, and then let React do all that follows from it. */
import { setImmediate } from 'node:timers/promises';
import { act } from 'react';

/** As an app's tests do. */
export async function underAct(action) {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  await act(async () => action());
}

/** React shows a fallback for at least 300 ms, so the clock also makes longer strides. */
const STRIDES = [1, 1, 1, 1, 1, 1, 310, 1, 1, 1, 1, 1, 1, 310, 1, 1, 1, 1];

/** As a browser does: React's own scheduler decides when to render and when to commit. */
export async function underScheduler(action) {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  action();
  for (const milliseconds of STRIDES) {
    await setImmediate();
    jest.advanceTimersByTime(milliseconds);
  }
  await setImmediate();
}

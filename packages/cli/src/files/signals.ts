/**
 * A listener hears a signal only when the event loop turns, and most of the CLI's work is
 * synchronous. So there is none as a rule, and the system ends the process at once.
 */
import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * For a step that must finish or clean up. A signal aborts what the step is given, and ends the
 * process when the step has settled, unless a program that embeds this one listens for it too.
 */
export async function holdingSignals<T>(step: (stop: AbortSignal) => T | Promise<T>): Promise<T> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const listener = (signal: NodeJS.Signals): void => {
    if (process.listenerCount(signal) > 1) return;
    received ??= signal;
    controller.abort();
  };
  for (const signal of SIGNALS) process.on(signal, listener);
  try {
    return await step(controller.signal);
  } finally {
    // Two turns of the loop hold a whole poll, which delivers a signal that came during the step.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, listener);
    if (received) process.exit(128 + constants.signals[received]);
  }
}

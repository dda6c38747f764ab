declare const reportError: ((error: unknown) => void) | undefined;
declare const console: { error(error: unknown): void };

/**
 * Calls one of the user's listeners from inside Relay, which must carry on if it throws. Browsers
 * report the error as an uncaught one. Elsewhere that would end the process, so it is logged.
 */
export function callListener<Event, Result>(
  listener: (event: Event) => Result,
  event: Event,
): Result | undefined {
  try {
    return listener(event);
  } catch (error) {
    if (typeof reportError === 'function') reportError(error);
    else console.error(error);
    return undefined;
  }
}

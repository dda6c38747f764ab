/**
 * React 19 can retry two suspended boundaries in turn without end, each of which schedules the
 * other's next retry (react/react#37556). A page that renders in part has more suspended boundaries
 * than in stock Relay, and under `act` the loop never returns.
 *
 * After many attempts, this gives the component something else to suspend on. It wakes React during
 * the commit, and React then retries all boundaries together and comes to rest.
 */
export function wayOutOfRetryLoop(attempts: number, onTaken: () => void): object | undefined {
  // The distance doubles, so that these wake-ups cannot become a loop of their own.
  if (attempts < 16 || !Number.isInteger(Math.log2(attempts))) return undefined;
  let listeners = 0;
  const then = (wake: () => void): void => {
    if (listeners++) return wake();
    onTaken();
    // React's first listener is added while it renders, when React 18 must not be woken.
    void Promise.resolve().then(wake);
  };
  return { then };
}

/**
 * A greedy set cover: again and again, the option that meets the most needs that are still open.
 * The earlier option wins a tie. Gives each chosen option with the needs that it was chosen for.
 */
export function cover<Option, Need>(
  options: ReadonlyMap<Option, readonly Need[]>,
): Map<Option, Need[]> {
  const chosen = new Map<Option, Need[]>();
  const met = new Set<Need>();
  const stillOpen = (needs: readonly Need[]): Need[] => needs.filter((need) => !met.has(need));
  let open = Array.from(options, ([option, needs]) => ({ option, needs: [...new Set(needs)] }));
  while (open.length) {
    // One round takes every option that still meets this many, so there are few rounds.
    const most = open.reduce((max, { needs }) => Math.max(max, needs.length), 0);
    for (const { option, needs } of open) {
      if (stillOpen(needs).length < most) continue;
      chosen.set(option, needs);
      for (const need of needs) met.add(need);
    }
    open = open
      .map(({ option, needs }) => ({ option, needs: stillOpen(needs) }))
      .filter(({ needs }) => needs.length);
  }
  return chosen;
}

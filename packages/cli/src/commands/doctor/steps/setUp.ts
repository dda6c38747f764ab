/** The steps without which the rest of the report is wrong, or the app is worse off. */

import type { Examination } from '../examine.js';
import { placesOf, type Finding, type Step } from '../report.js';

const NOTHING_TO_GAIN: Step = {
  text: 'No query can find its record yet, so wiring the environment can wait. `doctor --all` says why each one misses.',
  places: [],
};

/** `gains` are the other steps. */
export function mendSetUp(
  { findings, predictions, environment }: Examination,
  gains: readonly Step[],
): Step[] {
  const isInVain =
    !gains.length &&
    predictions.length > 0 &&
    predictions.every(({ outcome }) => outcome === 'misses');
  const step = (codes: readonly Finding['code'][], many?: (amount: number) => string): Step[] => {
    const own = findings.filter(({ code }) => codes.includes(code));
    const [first] = own;
    if (!first) return [];
    const message = many && own.length > 1 ? many(own.length) : first.message;
    return [{ text: `${message} ${first.fix}`, places: placesOf(own) }];
  };
  return [
    ...step(
      ['MISSING_ARTIFACTS', 'OUTDATED_ARTIFACTS'],
      (amount) => `${amount} artifacts are missing or out of date.`,
    ),
    ...step(['OUTDATED_MODULES']),
    ...step(['ENVIRONMENT_NOT_WIRED']).map((wiring) => (isInVain ? NOTHING_TO_GAIN : wiring)),
    ...(environment.unconnected ? [environment.unconnected] : []),
    // A leftover changes no verdict, so it comes last.
    ...step(
      ['LEFTOVER_ARTIFACTS'],
      (amount) => `Each of ${amount} artifacts has no tag in the source.`,
    ).map((each) => ({ ...each, gain: 0 })),
  ];
}

/** Gathers findings into a few steps, and puts first those that gain the most. */
import type { Examination } from '../examine.js';
import type { Step } from '../report.js';
import {
  addKeys,
  addPreviews,
  changeDefaults,
  declareLookups,
  mendLists,
  rethinkPolicies,
  widenScopes,
} from './gains.js';
import { mendSetUp } from './setUp.js';

/** So that one kind of step, of which an app may have hundreds, leaves room for the others. */
const MAX_OF_A_KIND = 3;

export function rankSteps(examination: Examination): Step[] {
  const kinds = [
    addKeys,
    changeDefaults,
    rethinkPolicies,
    addPreviews,
    widenScopes,
    declareLookups,
    mendLists,
  ];
  const gains = kinds.flatMap((kind) => byGain(kind(examination)).slice(0, MAX_OF_A_KIND));
  return byGain([...gains, ...mendSetUp(examination, gains)]);
}

/** Steps of equal gain keep their order. */
export function byGain(steps: readonly Step[]): Step[] {
  const gainOf = ({ gain = Number.MAX_SAFE_INTEGER }: Step): number => gain;
  return steps.toSorted((a, b) => gainOf(b) - gainOf(a));
}

import { msg, type Message } from '../../locales/message.ts';
import { usesErrors, type Plan } from './plan.ts';

/** How the runs of one cell of the map become one number. */
export function describeAggregate(plan: Plan): Message {
  const { trials, seeds, aggregate } = plan;
  const values = { seeds: seeds.length };
  const average = {
    error: {
      mean: msg(
        'Geometric mean of the final error over {seeds, plural, one {# seed} other {# seeds}}',
        values,
      ),
      median: msg(
        'Median of the final error over {seeds, plural, one {# seed} other {# seeds}}',
        values,
      ),
    },
    bestValue: {
      mean: msg(
        'Mean of the final best value over {seeds, plural, one {# seed} other {# seeds}}',
        values,
      ),
      median: msg(
        'Median of the final best value over {seeds, plural, one {# seed} other {# seeds}}',
        values,
      ),
    },
    hypervolume: {
      mean: msg(
        'Mean of the final hypervolume over {seeds, plural, one {# seed} other {# seeds}}',
        values,
      ),
      median: msg(
        'Median of the final hypervolume over {seeds, plural, one {# seed} other {# seeds}}',
        values,
      ),
    },
  }[usesErrors(plan) ? 'error' : trials[0].scoring.scoreKind][aggregate];
  return trials.length > 1
    ? msg('{average}, then the geometric mean over {count} benchmarks', {
        average,
        count: trials.length,
      })
    : average;
}

import { msg } from '../../../locales/message.ts';
import type { TwoObjectives } from '../../../core/problemData.ts';
import { because } from '../../../core/settings/part.ts';
import type { ProblemDefinition, ProblemBase } from '../../../core/problem.ts';

type Given<Id extends string> = Omit<ProblemBase<Id>, 'evaluate' | 'minima'> & {
  objectives: TwoObjectives;
};

export const defineTwoObjectives = <const Id extends string>(
  given: Given<Id>,
): ProblemDefinition<Id> => ({
  kind: 'multi-objective',
  group: msg('Two objectives'),
  minima: [],
  evaluate: (x) => given.objectives.values(x)[0],
  without: because(
    msg(
      'It must be left out with {part}, because it has two objectives, both minimized as they are.',
    ),
    'goal',
    'target',
    'shift',
    'rotation',
    'noise',
    'drift',
    'reevaluate',
    'integer',
    'startBests',
  ),
  ...given,
});

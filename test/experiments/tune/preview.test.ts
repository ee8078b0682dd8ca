import { expect, test } from 'vitest';
import { previewOf } from '../../../src/experiments/tune/preview.ts';
import { planWith } from '../support.ts';

test.each([
  [2, 3000, 32, [16, 3]],
  [2, 3000, 10, [8, 3]],
  [10, 3000, 32, [8, 2]],
  [30, 10_000, 32, [4, 1]],
  [30, 20_000, 32, null],
])(
  'in %i-D with %i evaluations and %i cells, the preview is %j',
  (dimensions, maxEvaluations, cells, wanted) => {
    const trials = [{ settings: { dimensions, maxEvaluations } }];
    const preview = previewOf(planWith({ trials, seeds: [1, 2, 3, 4, 5] }), cells);
    expect(preview && [preview.side, preview.plan.seeds.length]).toEqual(wanted);
  },
);

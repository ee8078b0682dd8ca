import type { Tuning } from '../experiments/tune/metaOptimize.ts';
import {
  describeAggregate,
  measureOf,
  usesErrors,
  valueAlong,
  type Plan,
  type Spot,
} from '../experiments/tune/plan.ts';
import { spotOf, type HeatMap } from '../experiments/tune/sweep.ts';
import { drawHeatMap, type MapPicture } from '../render/charts/heatMap.ts';
import { slide } from '../render/figure/figure.ts';
import type { Exportable, Cell } from '../lab/exportable.ts';

function tableOf(plan: Plan, entries: readonly { spot: Spot; cost: number }[]): Cell[][] {
  const head = [
    ...plan.axes.map(({ keys }) => keys.join(' and ')),
    usesErrors(plan) ? 'error' : 'score',
  ];
  return [
    head,
    ...entries.map(({ spot, cost }) => [
      ...plan.axes.map((axis, k) => valueAlong(axis, spot[k])),
      measureOf(plan, cost),
    ]),
  ];
}

export const mapTable = (plan: Plan, { side, costs }: HeatMap): Cell[][] =>
  tableOf(
    plan,
    Array.from(costs, (cost, cell) => ({ spot: spotOf(cell, side), cost })),
  );

export function tuneExports(
  picture: MapPicture,
  tuning: Tuning | null,
  title: string,
): Exportable[] {
  const { plan, map } = picture;
  const smallPrint = `${describeAggregate(plan)}; ${plan.trials[0].settings.maxEvaluations} evaluations per run`;
  return [
    {
      name: 'Map',
      about: 'The map, shaped for a slide.',
      figure: (theme) =>
        slide(title, smallPrint, theme, (pen, box) => drawHeatMap(pen, box, picture, theme)),
    },
    ...(map
      ? [{ name: 'Cells', about: 'The result of every cell.', table: () => mapTable(plan, map) }]
      : []),
    ...(tuning
      ? [
          {
            name: 'Tries',
            about: 'What the tuner tried, in order.',
            table: () => tableOf(plan, tuning.tries),
          },
        ]
      : []),
  ];
}

import { runFigure } from '../render/figure/runFigure.ts';
import { formatCount } from '../render/format.ts';
import type { Exportable } from '../lab/exportable.ts';
import type { Lab } from '../lab/Lab.ts';
import { curvesOf } from '../lab/readout.ts';
import { animate, animationEnd } from './animation.ts';
import { frontTable, historyTable, MAX_ROWS, particleTable } from './tables.ts';

/** What Explore can export of its run. */
export function runExports(lab: Lab): Exportable[] {
  const { run, player, store } = lab;
  const limit = `At most ${formatCount(MAX_ROWS)} rows.`;
  return [
    {
      name: 'Figure',
      about: 'The plot and its charts, shaped for a slide.',
      figure(theme) {
        player.refresh();
        return runFigure(player.picture(), curvesOf(run), store.getState().page.title, theme);
      },
    },
    {
      name: 'Animation',
      about: `Iterations 0 to ${formatCount(animationEnd(lab.scene()))}.`,
      animation: (theme) => animate(lab.scene(), theme),
    },
    {
      name: 'History',
      about: `Best value and diversity, by iteration. ${limit}`,
      table: () => historyTable(run.record, run.end),
    },
    ...(run.engine.algorithm.operators
      ? []
      : [
          {
            name: 'Particles',
            about: `Every next move with its random numbers, for exercises. ${limit}`,
            table: () => particleTable(run.engine),
          },
        ]),
    ...(run.engine.state.archive
      ? [
          {
            name: 'Front',
            about: 'Both values and the position of each point in the archive.',
            table: () => frontTable(run.engine),
          },
        ]
      : []),
  ];
}

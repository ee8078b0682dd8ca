import { msg } from '../locales/message.ts';
import { runFigure } from '../render/figure/runFigure.ts';
import type { Exportable } from '../lab/exportable.ts';
import type { Lab } from '../lab/Lab.ts';
import { curvesOf } from '../lab/readout.ts';
import { animate, animationEnd } from './animation.ts';
import { frontTable, historyTable, MAX_ROWS, particleTable } from './tables.ts';

/** What Explore can export of its run. */
export function runExports(lab: Lab): Exportable[] {
  const { run, player, store } = lab;
  const limit = { rows: MAX_ROWS };
  return [
    {
      id: 'figure',
      name: msg('Figure'),
      about: msg('The plot and its charts, shaped for a slide.'),
      figure(theme) {
        player.refresh();
        return runFigure(player.picture(), curvesOf(run), store.getState().page.title, theme);
      },
    },
    {
      id: 'animation',
      name: msg('Animation'),
      about: msg('Iterations 0 to {last, number}.', { last: animationEnd(lab.scene()) }),
      animation: (theme) => animate(lab.scene(), theme),
    },
    {
      id: 'history',
      name: msg('History'),
      about: msg('Best value and diversity, by iteration. At most {rows, number} rows.', limit),
      table: () => historyTable(run.record, run.end),
    },
    ...(run.engine.algorithm.operators
      ? []
      : [
          {
            id: 'particles',
            name: msg('Particles'),
            about: msg(
              'Every next move with its random numbers, for exercises. At most {rows, number} rows.',
              limit,
            ),
            table() {
              // A large swarm is copied in slices, and must stand still meanwhile.
              lab.player.pause();
              lab.player.cancelSeek();
              return particleTable(run.engine);
            },
          },
        ]),
    ...(run.engine.state.archive
      ? [
          {
            id: 'front',
            name: msg('Front'),
            about: msg('Both values and the position of each point in the archive.'),
            table: () => frontTable(run.engine),
          },
        ]
      : []),
  ];
}

import { scoreKindOf } from '../../analysis/score.ts';
import { msg } from '../../locales/message.ts';
import { useTranslate } from '../context.ts';
import { useCallback, useSyncExternalStore, type ReactNode } from 'react';
import { axisEnd } from '../../render/chart.ts';
import { drawSeries } from '../../render/charts/series.ts';
import type { Race } from '../../lab/Race.ts';
import { PenChart } from '../experiments/PenChart.tsx';

/** The curves of the swarms that are on show, laid over each other. */
export function LiveCurves({ race: { lanes, titles } }: { race: Race }): ReactNode {
  const t = useTranslate();
  const subscribe = useCallback(
    (onChange: () => void) => {
      const stops = lanes.map(({ store }) => store.subscribe(onChange));
      return () => stops.forEach((stop) => stop());
    },
    [lanes],
  );
  useSyncExternalStore(subscribe, () =>
    lanes.map(({ store }) => store.getState().readout.iteration).join(),
  );
  const histories = lanes.map(({ store }) => {
    const { samples, now } = store.getState().readout.curves;
    return [...samples.filter(({ iteration }) => iteration < now.iteration), now];
  });
  const series = histories.map((samples, k) => ({
    name: titles[k],
    points: samples.map(({ evaluations, best }) => [evaluations, [best, best, best]] as const),
  }));
  const end = axisEnd(Math.max(1000, ...histories.map((samples) => samples.at(-1)!.evaluations)));
  const title = msg(
    scoreKindOf(lanes[0].run.engine.landscape) === 'hypervolume'
      ? 'Hypervolume in this one run'
      : 'Best value in this one run',
  );
  return (
    <PenChart
      label={t(title)}
      draw={(pen, box, theme) =>
        drawSeries(pen, box, { title, acrossName: msg('evaluations'), end, series }, theme)
      }
      table={() => [
        [msg('swarm'), msg('evaluations'), msg('best')],
        ...histories.flatMap((samples, k) =>
          samples.map(({ evaluations, best }) => [titles[k], evaluations, best]),
        ),
      ]}
    />
  );
}

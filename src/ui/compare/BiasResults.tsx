import { msg } from '../../locales/message.ts';
import { useCallback, useMemo, type ReactNode } from 'react';
import { measureBias, type BiasSummary } from '../../experiments/compare/bias.ts';
import { drawByOffset, drawByRotation, drawDirections } from '../../render/charts/compareCharts.ts';
import {
  biasExports,
  biasTable,
  directionsTable,
  raceExport,
} from '../../export/compareExports.ts';
import { useLabState, useTranslate } from '../context.ts';
import { PenChart } from '../experiments/PenChart.tsx';
import { RunButton } from '../experiments/RunButton.tsx';
import { counting, useExperiment, useExports } from '../experiments/useExperiment.ts';
import { LiveCurves } from './LiveCurves.tsx';
import { useComparisonSetup, type ResultsProps } from './useComparisonSetup.ts';

const CHARTS = [
  { label: msg('Error as the optimum moves off the centre'), draw: drawByOffset, table: biasTable },
  { label: msg('Error as the landscape turns'), draw: drawByRotation, table: biasTable },
  { label: msg('Directions of steps'), draw: drawDirections, table: directionsTable },
];

export function BiasResults(props: ResultsProps): ReactNode {
  const t = useTranslate();
  const { race } = props;
  const { swarms, seeds, title, smallPrint } = useComparisonSetup(props);
  const isMoved = useLabState(({ settings: { shift, rotation, drift } }) =>
    [shift, rotation, drift].flat().some((amount) => amount !== 0),
  );
  const { result, ...running } = useExperiment<BiasSummary[]>(
    useCallback(
      (run, report) => measureBias(swarms, seeds, counting(run, report)),
      [swarms, seeds],
    ),
  );
  useExports(
    useMemo(
      () => [...(result ? biasExports(result, title, smallPrint) : []), raceExport(race, title)],
      [result, race, title, smallPrint],
    ),
  );
  return (
    <>
      <RunButton {...running}>
        {t(
          'Moving or turning a problem makes it no harder, so an unbiased algorithm gives level lines. {experiment}.',
          { experiment: smallPrint },
        )}
        {isMoved && ` ${t('Your own shift, rotation and drift are set aside.')}`}
      </RunButton>
      <div className="results">
        {result &&
          CHARTS.map(({ label, draw, table }) => (
            <PenChart
              key={label.id}
              label={t(label)}
              draw={(pen, box, theme) => draw(pen, box, result, theme)}
              table={() => table(result)}
            />
          ))}
        {!result && <LiveCurves race={race} />}
      </div>
    </>
  );
}

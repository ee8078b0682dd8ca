import { resultOf } from '../../core/settings/result.ts';
import { describeAggregate } from '../../experiments/tune/describeAggregate.ts';
import { useCallback, useMemo, useRef, type ReactNode } from 'react';
import { metaOptimize, type Tuning } from '../../experiments/tune/metaOptimize.ts';
import { type Plan } from '../../experiments/tune/plan.ts';
import { previewOf } from '../../experiments/tune/preview.ts';
import { sweep, type HeatMap } from '../../experiments/tune/sweep.ts';
import { TUNER_STEPS, TUNERS } from '../../experiments/tune/tuners.ts';
import type { MapPicture } from '../../render/charts/heatMap.ts';
import { stabilityOutlines } from '../../render/charts/stabilityOutlines.ts';
import { tuneExports } from '../../export/tuneExports.ts';
import { planOf, rivalsOf } from '../../experiments/tune/planOf.ts';
import { useLab, useLabState, useShows, useTranslate } from '../context.ts';
import { RunButton } from '../experiments/RunButton.tsx';
import { useExperiment, type Experiment, useExports } from '../experiments/useExperiment.ts';
import { Boundary } from '../shell/Boundary.tsx';
import { MapChart } from './MapChart.tsx';
import { TunerPanel } from './TunerPanel.tsx';
import { TuneSidebar } from './TuneSidebar.tsx';

interface TuneResult {
  map: HeatMap;
  tuning: Tuning | null;
}

function TuneExperiment({ plan }: { plan: Plan }): ReactNode {
  const t = useTranslate();
  const { run: shown } = useLab();
  const { cells, tuner, budget, title, autorun, view } = useLabState((state) => state.page);
  const settings = useLabState((state) => state.settings);
  // A finished map is kept, so that choosing another tuner does not measure it again.
  const kept = useRef<{ plan: Plan; map: HeatMap }>(null);
  // In a lesson the map is the answer to a question, and is not to be given away.
  const coarse = useMemo(
    () => (view === 'tune' ? previewOf(plan, cells) : null),
    [view, plan, cells],
  );
  const preview = useMemo((): Experiment<TuneResult> | undefined => {
    if (!coarse) return undefined;
    return async (run, report) => {
      const map = await sweep(coarse.plan, coarse.side, run, (partial, share) =>
        report(share, partial.hasPicture ? { map: partial, tuning: null } : undefined),
      );
      return { map, tuning: null };
    };
  }, [coarse]);
  const previewSeeds = autorun ? undefined : coarse?.plan.seeds.length;
  const { result, ...running } = useExperiment<TuneResult>(
    useCallback(
      async (run, report) => {
        const known =
          kept.current?.plan === plan && kept.current.map.side === cells ? kept.current.map : null;
        const mapShare = known
          ? 0
          : tuner === 'none'
            ? 1
            : (cells * cells) / (cells * cells + 2 * TUNER_STEPS);
        const map =
          known ??
          (await sweep(plan, cells, run, (partial, share) =>
            report(
              mapShare * share,
              partial.hasPicture ? { map: partial, tuning: null } : undefined,
            ),
          ));
        kept.current = { plan, map };
        if (tuner === 'none') return { map, tuning: null };
        const tuning = await metaOptimize(
          plan,
          TUNERS[tuner],
          rivalsOf(plan),
          run,
          (partial, share) => report(mapShare + (1 - mapShare) * share, { map, tuning: partial }),
        );
        return { map, tuning };
      },
      [plan, cells, tuner],
    ),
    preview,
  );
  const outlines = useMemo(() => {
    const { engine } = shown;
    return stabilityOutlines(plan, settings.omegaEnd === null ? engine.coefficients() : undefined);
  }, [plan, settings, shown]);
  const picture = useMemo((): MapPicture => {
    // Two pulls that differ are nowhere on an axis that sets them alike.
    const [across, up] = plan.axes.map(({ keys, from, to }) =>
      keys.every((key) => settings[key] === settings[keys[0]])
        ? (Number(settings[keys[0]] ?? NaN) - from) / (to - from)
        : NaN,
    );
    return {
      plan,
      map: result?.map ?? null,
      tries: result?.tuning?.tries ?? [],
      outlines,
      present: [across, up].every((share) => share >= 0 && share <= 1) ? [across, up] : null,
      cursor: null,
    };
  }, [plan, result, settings, outlines]);
  const heading =
    title ||
    t(plan.trials.length > 1 ? '{algorithm} on {count} benchmarks' : '{algorithm} on {problem}', {
      algorithm: shown.engine.algorithm.name,
      count: plan.trials.length,
      problem: plan.trials[0].name,
    });
  useExports(
    useMemo(
      () =>
        tuneExports(autorun ? picture : { ...picture, map: null }, result?.tuning ?? null, heading),
      [autorun, picture, result, heading],
    ),
  );

  return (
    <div className="tune">
      <div className="tune-map">
        <h2 className="scene-title">{heading}</h2>
        <MapChart picture={picture} previewSeeds={previewSeeds} />
        <RunButton {...running}>
          {t('{average}, after {budget, number} evaluations: {runs, number} runs in all.', {
            average: describeAggregate(plan),
            budget,
            runs: cells * cells * plan.seeds.length * plan.trials.length,
          })}
        </RunButton>
      </div>
      <TunerPanel plan={plan} tuning={result?.tuning ?? null} />
    </div>
  );
}

/** An equal plan keeps its identity, so that its experiment is not run again. */
const useSamePlan = (json: string): Plan | null => useMemo(() => JSON.parse(json), [json]);

export default function TuneView(): ReactNode {
  const t = useTranslate();
  const { run } = useLab();
  const hasSidebar = useShows()('problem', 'experiment');
  const page = useLabState((state) => state.page);
  const unused = useLabState((state) => state.unused);
  useLabState((state) => state.settings);
  const { value: planned, error } = resultOf(() => planOf(run.given, page, unused));
  const plan = useSamePlan(JSON.stringify(planned ?? null));
  return (
    <div className="experiment-view" data-sidebar={hasSidebar}>
      {hasSidebar && <TuneSidebar plan={plan} />}
      <section className="bench" aria-label={t('The performance landscape')}>
        <Boundary failureText={t('The map could not be shown.')}>
          {error ? (
            <p className="panel failed error" role="alert">
              {t(error.description)}
            </p>
          ) : (
            plan && <TuneExperiment plan={plan} />
          )}
        </Boundary>
      </section>
    </div>
  );
}

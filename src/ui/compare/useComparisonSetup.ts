import { msg } from '../../locales/message.ts';
import { useMemo } from 'react';
import type { ComparedSwarm } from '../../experiments/compare/repeatRuns.ts';
import { seedsFrom, withBudget } from '../../experiments/job.ts';
import { settingsWith } from '../../scene/variants.ts';
import type { Race } from '../../lab/Race.ts';
import type { Variant } from '../../scene/variantsType.ts';
import { useLab, useLabState, useProblem, useTranslate } from '../context.ts';

export interface ResultsProps {
  race: Race;
  variants: readonly Variant[];
}

interface ComparisonSetup {
  swarms: ComparedSwarm[];
  seeds: number[];
  title: string;
  smallPrint: string;
}

/** What both of Compare's experiments run. It keeps its identity until a setting really changes. */
export function useComparisonSetup({ race, variants }: ResultsProps): ComparisonSetup {
  const t = useTranslate();
  const { run } = useLab();
  const { name, describeSize } = useProblem();
  const { runs, budget, title } = useLabState((state) => state.page);
  const { seed, dimensions } = run.engine.settings;
  const text = JSON.stringify(
    variants.map((variant, k) => ({
      name: race.titles[k],
      settings: withBudget(settingsWith(run.given, variant), budget),
    })),
  );
  return {
    swarms: useMemo(() => JSON.parse(text) as ComparedSwarm[], [text]),
    seeds: useMemo(() => seedsFrom(seed, runs), [seed, runs]),
    title: title || t('Swarms compared on {problem}', { problem: name }),
    smallPrint: t(
      '{runs, plural, one {# run} other {# runs}} of each on {problem} ({size}), with {budget, number} evaluations per run',
      {
        runs,
        problem: name,
        size: describeSize?.(dimensions) ?? msg('{dimensions}-D', { dimensions }),
        budget,
      },
    ),
  };
}

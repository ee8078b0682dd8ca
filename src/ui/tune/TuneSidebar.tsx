import { useKindView } from '../explore/problemViews/kinds.ts';
import { msg } from '../../locales/message.ts';
import { useEffect, type ReactNode } from 'react';
import { benchmarks } from '../../catalogue/problems/list.ts';
import { PEDERSEN } from '../../experiments/tune/pedersen.ts';
import type { Plan } from '../../experiments/tune/plan.ts';
import { editOrNotify, matchesPreset } from '../../lab/edits.ts';
import { pageSettings } from '../../scene/pageSettings.ts';
import { keysOf } from '../../experiments/tune/planOf.ts';
import { SharedProblem } from '../compare/CompareSidebar.tsx';
import { useLab, useLabState, useShows, useTranslate } from '../context.ts';
import { Control } from '../controls/Control.tsx';
import { Fold } from '../controls/Fold.tsx';
import { LabControl } from '../controls/LabControl.tsx';
import { PageControl } from '../controls/PageControl.tsx';
import { Select } from '../controls/Select.tsx';
import RuleControls from '../explore/workbench/rule/RuleControls.tsx';
import { AlgorithmPicker } from '../explore/sidebar/AlgorithmPicker.tsx';
import { TopologyPicker } from '../explore/sidebar/TopologyPicker.tsx';

function AxisControls({ plan }: { plan: Plan | null }): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const page = useLabState((state) => state.page);
  const unused = useLabState((state) => state.unused);
  const options = pageSettings.across.type.options!.filter(
    ({ id }) => keysOf(id, unused).length > 0,
  );
  const hasUnusedAxis = [page.across, page.up].some(
    (id) => !options.some((option) => option.id === id),
  );
  // A plan replaces only a default axis. One that was chosen for another algorithm is replaced here,
  // by this algorithm's own settings, which come last in the list.
  const [across, up] = options
    .filter(({ id }) => id !== 'phi')
    .slice(-2)
    .map(({ id }) => id);
  useEffect(() => {
    if (hasUnusedAxis && up) void lab.set({ across, up, acrossRange: 'auto', upRange: 'auto' });
  }, [lab, hasUnusedAxis, across, up]);

  return (['across', 'up'] as const).map((name, k) => {
    const [declared, rangeKey] = [pageSettings[name], `${name}Range` as const];
    const other = name === 'up' ? 'across' : 'up';
    // Choosing what the other axis has swaps the two.
    const choose = (id: unknown): void =>
      void lab.set({
        [name]: id,
        [rangeKey]: 'auto',
        ...(id === page[other] && { [other]: page[name], [`${other}Range`]: page[rangeKey] }),
      });
    return (
      <div className="stack" key={name} role="group" aria-label={t(declared.label)}>
        <Control
          declared={{ ...declared, type: { ...declared.type, options } }}
          value={page[name]}
          onChange={choose}
        />
        <Control
          declared={pageSettings[rangeKey]}
          value={plan ? [plan.axes[k].from, plan.axes[k].to] : page[rangeKey]}
          onChange={(range) => void lab.set({ [rangeKey]: range })}
        />
      </div>
    );
  });
}

function BenchmarkTicks(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const ticked = useLabState((state) => state.page.benchmarks);
  const dimensions = useLabState((state) => state.settings.dimensions);
  const fitting = benchmarks.filter(
    ({ id, minDimensions = 1, maxDimensions = Infinity }) =>
      ticked.includes(id) || (dimensions >= minDimensions && dimensions <= maxDimensions),
  );
  return (
    <fieldset className="ticks">
      <legend className="note">{t(pageSettings.benchmarks.help)}</legend>
      {fitting.map(({ id, name }) => (
        <label key={id}>
          <input
            type="checkbox"
            checked={ticked.includes(id)}
            onChange={({ target }) =>
              void lab.set({
                benchmarks: target.checked ? [...ticked, id] : ticked.filter((one) => one !== id),
              })
            }
          />
          {t(name)}
        </label>
      ))}
    </fieldset>
  );
}

function PedersenPicker(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const current = useLabState(({ settings }) =>
    PEDERSEN.findIndex((preset) => matchesPreset(settings, preset)),
  );
  const options = PEDERSEN.map(({ dimensions, budget }, k) => ({
    id: String(k),
    name: msg('{dimensions}-D, {budget, number} evaluations', { dimensions, budget }),
  }));
  const chosen = PEDERSEN[current]?.settings;
  function choose(id: string): void {
    const { dimensions, budget, settings } = PEDERSEN[Number(id)];
    void lab.set({ budget, autorun: false });
    editOrNotify(lab, { algorithm: 'basic', ...settings, dimensions });
  }
  return (
    <>
      <p className="note">
        {t(
          'Tuned by Pedersen (2010). Each brings the random numbers per vector that it needs, and may lie far outside the stable region.',
        )}
      </p>
      <Select
        aria-label={t('Pedersen’s tuned presets')}
        options={current < 0 ? [{ id: '-1', name: msg('Choose…') }, ...options] : options}
        value={String(current)}
        onChange={choose}
      />
      {chosen && (
        <p className="note">
          {t('ω {omega}, φp {phiP}, φg {phiG}, {particles} particles.', {
            omega: chosen.omega!,
            phiP: chosen.phiP!,
            phiG: chosen.phiG!,
            particles: chosen.particles!,
          })}
        </p>
      )}
    </>
  );
}

export function TuneSidebar({ plan }: { plan: Plan | null }): ReactNode {
  const t = useTranslate();
  const shows = useShows();
  const { isLandscape } = useKindView();
  return (
    <section className="sidebar" aria-label={t('Settings')}>
      <SharedProblem />
      {shows('algorithm') && <AlgorithmPicker />}
      {shows('rule') && <RuleControls />}
      {shows('experiment') && (
        <>
          <h2>{t('The map')}</h2>
          <AxisControls plan={plan} />
          <PageControl id="repeats" />
          <PageControl id="budget" />
          <div className="folds">
            <Fold title={t('Detail, averaging and swarm')}>
              <PageControl id="cells" />
              <PageControl id="aggregate" />
              {shows('topology') && <TopologyPicker />}
              {(['particles', 'randomness', 'walls', 'seed'] as const).map((key) => (
                <LabControl key={key} id={key} />
              ))}
            </Fold>
            {isLandscape && (
              <Fold title={t('Several benchmarks at once')}>
                <BenchmarkTicks />
              </Fold>
            )}
            {isLandscape && (
              <Fold title={t('Pedersen’s presets')}>
                <PedersenPicker />
              </Fold>
            )}
          </div>
        </>
      )}
    </section>
  );
}

import { sceneOf } from '../../../scene/scene.ts';
import type { ReactNode } from 'react';
import { algorithmById } from '../../../catalogue/algorithms/list.ts';
import { engineSettings, type SettingKey } from '../../../scene/settings/all.ts';
import type { Part } from '../../../core/settings/part.ts';
import { topologyById } from '../../../catalogue/topologies/list.ts';
import { formatNumber } from '../../../render/format.ts';
import {
  chosenControls,
  useHasFewControls,
  useLab,
  useLabState,
  useProblem,
  useShows,
  useTranslate,
} from '../../context.ts';
import { Button } from '../../controls/Button.tsx';
import { Fold } from '../../controls/Fold.tsx';
import { LabControl } from '../../controls/LabControl.tsx';
import { AlgorithmPicker } from './AlgorithmPicker.tsx';
import { BOX_KEYS, LANDSCAPE_KEYS, RULE_KEYS } from './folds.ts';
import { LayerSwitches } from './LayerSwitches.tsx';
import { PresetPicker } from './PresetPicker.tsx';
import { ProblemPicker } from './ProblemPicker.tsx';
import { TopologyPicker } from './TopologyPicker.tsx';
import { TypesetProblem } from './TypesetProblem.tsx';

const keysOf = ({ settings }: Part): SettingKey[] => Object.keys(settings ?? {}) as SettingKey[];

const controlsFor = (keys: readonly SettingKey[]): ReactNode =>
  keys.map((key) => <LabControl key={key} id={key} />);

function Inertia(): ReactNode {
  const t = useTranslate();
  const note = useLabState(({ settings: { omegaEnd }, readout: { coefficients } }) =>
    omegaEnd === null || !coefficients
      ? undefined
      : t('Now {inertia}, on its way to {finalInertia}.', {
          inertia: formatNumber(coefficients.omega, 2),
          finalInertia: formatNumber(omegaEnd),
        }),
  );
  return <LabControl id="omega" note={note} />;
}

export function Sidebar(): ReactNode {
  const t = useTranslate();
  const shows = useShows();
  const isFew = useHasFewControls();
  const hasEditor = useLabState((state) => state.settings.formula !== null) && shows('formula');
  const hasInstances = useProblem().settings !== undefined;
  const algorithm = algorithmById(useLabState((state) => state.settings.algorithm));
  const topology = topologyById(useLabState((state) => state.settings.topology));
  const prominent = keysOf(algorithm).filter((key) => engineSettings[key].role);
  const ruleKeys = [...keysOf(algorithm).filter((key) => !prominent.includes(key)), ...RULE_KEYS];
  const lab = useLab();
  const isWhole = useLabState(
    (state) => chosenControls(state) === null && state.page.view === 'explore',
  );
  const compare = (): void => lab.visit('compare', sceneOf({ ...lab.run.given, autoplay: true }));
  const section = (title: string, content: ReactNode): ReactNode =>
    isFew ? content : <Fold title={title}>{content}</Fold>;
  return (
    <section className="sidebar" aria-label={t('Settings')}>
      <ProblemPicker />
      {shows('algorithm') && <AlgorithmPicker />}
      {shows('presets') && <PresetPicker />}
      {prominent.map((key) =>
        key === 'omega' ? <Inertia key={key} /> : <LabControl key={key} id={key} />,
      )}
      {shows('topology') && <TopologyPicker />}
      {controlsFor(keysOf(topology))}
      <LabControl id="particles" />
      <div className="folds">
        {shows('layers') && section(t('Layers'), <LayerSwitches />)}
        {shows(...BOX_KEYS) &&
          !hasEditor &&
          !hasInstances &&
          section(
            t('Formula, dimensions and box'),
            <>
              {!isFew && <TypesetProblem />}
              {controlsFor(BOX_KEYS)}
            </>,
          )}
        {shows(...ruleKeys) && section(t('Rule, walls, start and stopping'), controlsFor(ruleKeys))}
        {shows(...LANDSCAPE_KEYS) &&
          section(t('Shift, rotate, noise'), controlsFor(LANDSCAPE_KEYS))}
      </div>
      {isWhole && (
        <Button appearance="quiet" label={t('Compare this swarm with others')} onClick={compare} />
      )}
    </section>
  );
}

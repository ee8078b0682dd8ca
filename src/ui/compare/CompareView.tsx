import { resultOf } from '../../core/settings/result.ts';
import { useMemo, useRef, type ReactNode } from 'react';
import { variantsOf } from '../../scene/variants.ts';
import { Race } from '../../lab/Race.ts';
import { pageSettings, type PageSettings } from '../../scene/pageSettings.ts';
import { biasScene, openingScene } from '../../lab/openingScenes.ts';
import type { Scene } from '../../scene/scene.ts';
import { useLab, useLabState, useShows, useTranslate } from '../context.ts';
import { Button } from '../controls/Button.tsx';
import { Tabs } from '../controls/Tabs.tsx';
import { Transport } from '../explore/Transport.tsx';
import { Boundary } from '../shell/Boundary.tsx';
import { BiasResults } from './BiasResults.tsx';
import { CompareSidebar } from './CompareSidebar.tsx';
import { Lanes } from './Lanes.tsx';
import { SeedResults } from './SeedResults.tsx';

export default function CompareView(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const shows = useShows();
  const swarms = useLabState((state) => state.page.swarms);
  const experiment = useLabState((state) => state.page.experiment);
  const title = useLabState((state) => state.page.title);
  const settings = useLabState((state) => state.settings);
  const record = useLabState(() => lab.run.record);
  const variants = useMemo(
    () => variantsOf({ swarms, experiment }, settings),
    [swarms, experiment, settings],
  );
  const { value: race, error } = useMemo(
    () => resultOf(() => new Race(lab, variants)),
    // oxlint-disable-next-line react/exhaustive-deps -- a race replays the record, which it reads from the lab
    [lab, variants, record],
  );
  const leftAt = useRef<Partial<Record<PageSettings['experiment'], Scene>>>({});
  const hasSidebar = shows('problem', 'experiment', 'swarms');

  /** Each experiment keeps its own scene. One that is opened for the first time gets a scene that suits it, unless the swarms are the user's. */
  function ask(question: PageSettings['experiment']): void {
    if (question === experiment) return;
    const here = lab.scene();
    const fresh =
      swarms !== 'auto'
        ? { ...here, page: { ...here.page, experiment: question, autorun: false } }
        : question === 'bias'
          ? biasScene()
          : openingScene('compare');
    leftAt.current[experiment] = here;
    lab.visit('compare', leftAt.current[question] ?? fresh);
  }

  return (
    <div className="experiment-view" data-sidebar={hasSidebar}>
      {hasSidebar && <CompareSidebar variants={variants} titles={race?.titles ?? []} />}
      <section className="bench" aria-label={t('The swarms, compared')}>
        {title && <h2 className="scene-title">{title}</h2>}
        {error ? (
          <div className="panel failed" role="alert">
            <p>
              {t('One of the swarms cannot run here.')} {t(error.description)}
            </p>
            <Button
              label={t('Use the usual swarms')}
              onClick={() => void lab.set({ swarms: 'auto' })}
            />
          </div>
        ) : (
          <>
            <Boundary failureText={t('The swarms could not be shown.')}>
              <Lanes race={race} />
            </Boundary>
            <Transport />
            <Tabs
              label={t('Experiments')}
              options={shows('experiment') ? pageSettings.experiment.type.options! : []}
              value={experiment}
              onChange={(id) => ask(id as typeof experiment)}
            >
              <Boundary failureText={t('The experiment could not be shown.')}>
                {experiment === 'bias' ? (
                  <BiasResults {...{ race, variants }} />
                ) : (
                  <SeedResults {...{ race, variants }} />
                )}
              </Boundary>
            </Tabs>
          </>
        )}
      </section>
    </div>
  );
}
